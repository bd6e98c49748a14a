using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Emitting;
using MixinRouting.Generators.Reading;

namespace MixinRouting.Generators.Tests.Rules;

/// <summary>No rule is mere caution: with the loop emitted in spite of it, each refused search gives a wrong distance.</summary>
public class CounterexampleTests
{
    private const string Aspects = """
        [Aspect] struct CloseFirst : IArcFilter { public bool Allows(int arc) => arc != 0; }
        [Aspect] struct FreeLast : IArcWeight<int> { public int Weight(int arc, int stored) => arc == 2 ? 0 : stored; }
        [Aspect] struct Tiring : ITimedArcPenalty<int> { public int Penalty(int arc, int arrival) => arrival; }
        [Aspect] struct Gate<T> : ITimedArcPenalty<int>
        {
            public int Penalty(int arc, int arrival) => arc == 2 && arrival < 9 ? 9 - arrival : 0;
        }
        [Aspect] struct StopAtOne : IStopRule<int> { public bool Stops(int node, int distance) => node == 1; }
        [Aspect] struct LongToll : IArcPenalty<long> { public long Penalty(int arc) => 4; }
        [Aspect] struct Both : IPotential<int>, IArcFilter
        {
            public int LowerBound(int n, int t) => 0;
            public bool Allows(int arc) => arc != 0;
        }
        [Aspect] record struct Flat(int Amount) : IArcPenalty<int> { public int Penalty(int arc) => Amount; }
        [Aspect] struct InputStall : IStallRule<int>, IUsesIndex<DistanceMatrix>
        {
            private Stall _rule;
            public void Attach(DistanceMatrix index) => _rule.Attach(index);
            public bool Stalls(int node, int distance, Side side, System.ReadOnlySpan<int> labels) =>
                _rule.Stalls(node, distance, side, labels);
        }
        """;

    // Each graph is tails, heads and weights. The query is from node 0 to node 2.
    [Theory]
    [InlineData("MXR001", "CloseFirst", "TightArcs", "[0, 0], [2, 2], [1, 5]", 5, null)]
    [InlineData("MXR002", "FreeLast", "ExactBound", "[0, 0, 1], [2, 1, 2], [5, 1, 10]", 1, 5)]
    [InlineData("MXR003", "Tiring", "Bidirectional", "[0, 1], [1, 2], [1, 1]", 3, 2)]
    [InlineData("MXR004", "CloseFirst", "TurnRestrictions<ArcBridging>", "[0, 1, 1, 4], [1, 2, 3, 1], [1, 1, 1, 1]", null, 2)]
    [InlineData("MXR005", "StopAtOne", "ExactBound", "[0, 0], [1, 2], [1, 5]", null, 5)]
    [InlineData("MXR006", "Gate<int>", "Gate<long>", "[0, 0, 1], [1, 1, 2], [1, 9, 1]", 10, 18)]
    [InlineData("MXR010", "LongToll", "Counting", "[0], [2], [1]", 5, 1)]
    [InlineData("MXR011", "InputStall", "Express", "[0, 1, 4], [1, 2, 3], [5, 5, 0]", 10, null)]
    public async Task The_refused_search_is_wrong(string id, string first, string second, string arcs, int? right, int? wrong)
    {
        string rules = second.StartsWith("Turn", StringComparison.Ordinal)
            ? ", new TurnRulesBuilder(graph).BanTurn(0, 2).Build()"
            : "";
        var project = ProjectOf(
            $"[Search, Mixin<{first}>, Mixin<{second}>] partial struct S;", $"new S(S.Prepare(graph{rules}))", arcs);
        Assert.Equal(id, Assert.Single(await project.DiagnoseAsync()).Id);

        var compilation = project.Parse();
        var search = SearchReader.Read(compilation.GetTypeByMetadataName("S"), compilation, default);
        var plan = new SearchPlan(search, refusal: null, project.ParseOptions.LanguageVersion);
        var forced = CSharpSyntaxTree.ParseText(SearchEmitter.Emit(plan), project.ParseOptions);
        Assert.Equal(wrong, project.Run(compilation.AddSyntaxTrees(forced)));
        Assert.NotEqual(right, wrong);
    }

    [Fact]
    public async Task A_dropped_hook_lets_a_route_use_a_closed_arc()
    {
        var project = ProjectOf(
            "[Search] partial struct S<[Mixin] T> where T : struct, IPotential<int>;",
            "new S<Both>(S<Both>.Prepare(graph))",
            "[0, 0], [2, 2], [1, 5]");
        Assert.Equal("MXR012", Assert.Single(await project.DiagnoseAsync()).Id);
        Assert.Equal(1, project.Run(WithoutRunTimeChecks(project.Generate())));
    }

    [Fact]
    public async Task Omitted_data_is_silently_zero()
    {
        var project = ProjectOf(
            "[Search] partial struct S<[Mixin] T> where T : struct, IArcPenalty<int>;",
            "new S<Flat>(S<Flat>.Prepare(graph))",
            "[0], [2], [1]");
        Assert.Equal("MXR014", Assert.Single(await project.DiagnoseAsync()).Id);
        Assert.Equal(1, project.Run(WithoutRunTimeChecks(project.Generate())));
    }

    /// <summary>An open search checks its type arguments again when it runs, which would hide the wrong answer.</summary>
    private static Compilation WithoutRunTimeChecks(Compilation compilation)
    {
        var generated = compilation.SyntaxTrees.Last();
        string code = Regex.Replace(generated.ToString(), @"openMixins\.[^;]*;", "");
        code = Regex.Replace(code, @"global::MixinRouting\.Runtime\.OpenMixins\.CreateWithoutData<T>", "new");
        return compilation.ReplaceSyntaxTree(generated, CSharpSyntaxTree.ParseText(code, (CSharpParseOptions)generated.Options));
    }

    private static TestProject ProjectOf(string declaration, string construction, string arcs) => new(Aspects, $$"""
        {{declaration}}
        public static class Program
        {
            public static int? Run()
            {
                var graph = Graph.FromArcs<int>(5, {{arcs}});
                return {{construction}}.FindDistance(0, 2);
            }
        }
        """);
}
