namespace MixinRouting.Generators.Tests.Generating;

/// <summary>
/// Which searches get the queries that version 1.0 did not have, and that those never displace a user's member.
/// </summary>
public class FurtherQueryTests
{
    private const string Line = """
        class Line : IGraph<int>, IKeyMap<KEY, string?>
        {
            public int NodeCount => 9;
            public void AddOutgoingArcs(int node, ArcList<int> arcs) => arcs.Add((node + 1) % 9, node, 1);
            public int NodeOf(KEY key) => (int)key;
            public KEY KeyOf(int node) => (KEY)node;
            public string? KeyOfArc(int arc) => null;
        }
        enum Stop { First, Second, Third }
        [Search<Line, int>] partial struct S;
        """;

    [Fact]
    public async Task A_member_or_an_aspect_keeps_a_query_s_name() => Assert.Equal("mine 1 0 True", await new TestProject("""
        [Aspect] public struct BeginRoute : IStartObserver { public int Count; public void OnStart() => Count++; }
        [Search, Mixin<BeginRoute>]
        public partial struct S
        {
            public string FindClosest(int source, int target) => "mine";
            public static S Create() => new(Prepare(Graph.FromArcs<int>(1, [], [], [])));
            public int Aspects => 0;
        }
        public static class Program
        {
            public static string Run()
            {
                var search = S.Create();
                bool found = ((IExploringSearch<int>)search).FindClosest(0, 0, node => 0).Found;
                return $"{search.FindClosest(0, 0)} {search.BeginRoute.Count} {search.Aspects} {found}";
            }
        }
        """).RunAsync());

    [Theory]
    [InlineData("[Aspect] struct A : IWalkState<int> { STATE }", "True True")]
    [InlineData("[Aspect] struct A : IWalkState<int>, IStartObserver { STATE public void OnStart() { } }", "True False")]
    [InlineData("[Aspect] struct A : INodePruner { PRUNER }", "True True")]
    [InlineData("[Aspect(Effects = Effects.ChangesArcs)] struct A : INodePruner { PRUNER }", "False False")]
    public async Task A_search_offers_only_the_queries_that_it_keeps_exact(string aspect, string exploresAndFindsTies)
    {
        string source = aspect
            .Replace("STATE", "public bool TryAdvance(ref int state, int arc, out int cost) => (cost = 0) == 0;")
            .Replace("PRUNER", "public bool PrunesNode(int node, int source, int target) => false;");
        Assert.Equal(exploresAndFindsTies, await new TestProject(source, """
            [Search, Mixin<A>] partial struct S;
            public static class Program
            {
                static object Search => default(S);
                public static string Run() => $"{Search is IExploringSearch<int>} {Search is ITiedRouteSearch<int>}";
            }
            """).RunAsync());
    }

    [Fact]
    public async Task A_graph_with_keys_is_asked_in_them() => Assert.Equal(
        "2 via First → Second → Third",
        await new TestProject(Line.Replace("KEY", "Stop"), """
            public static class Program
            {
                public static string Run() => new S(S.Prepare(new())).FindRoute(Stop.First, Stop.Third).ToString();
            }
            """).RunAsync());

    [Fact]
    public Task Keys_that_could_be_taken_for_ids_are_refused() => new TestProject(Line.Replace("KEY", "long")).AssertReportsAsync(
        "MXR102 at S: 'S' cannot be a search: its graph's keys are numbers, which a query could not tell from node ids; "
        + "wrap them in a record struct");
}
