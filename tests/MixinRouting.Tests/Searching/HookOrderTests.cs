namespace MixinRouting.Tests.Searching;

public partial class HookOrderTests
{
    private static readonly Graph<int> Path = TestGraphs.Of(4, (0, 1, 5), (1, 2, 5), (2, 3, 5));

    [Fact]
    public void Every_method_calls_the_hooks_in_the_same_order()
    {
        var log = new List<string>();
        var search = new Logged(Logged.Prepare(Path), new(log));
        Action[] queries =
        [
            () => search.FindDistance(0, 3),
            () => search.FindRoute(0, 3),
            () => search.FindRoute([new(0)], [new(2), new(3)]),
            () => search.FindAll(0),
            () => search.FindWithin(0, 99),
        ];
        foreach (var query in queries)
        {
            log.Clear();
            query();
            Assert.Equal(
                [
                    "start", "settle 0 at 0", "stop? 0", "filter", "walk", "scan", "weight 5", "penalty", "timed 1", "relax 1",
                    "settle 1 at 15", "stop? 1",
                ],
                log);
        }
    }

    [Fact]
    public void A_stop_rule_makes_its_node_the_last_one_found()
    {
        var search = new Logged(Logged.Prepare(Path), new([]));
        Assert.Equal([0, 1], search.FindAll(0).Nodes.ToArray());
        Assert.Equal(15, search.FindDistance(0, 1));
        Assert.Null(search.FindDistance(0, 2));
    }

    [Fact]
    public void The_order_of_mixins_does_not_even_change_the_rounding()
    {
        var graph = Path.WithWeights<double>([0.1, 0.1, 0.1]);
        Assert.NotEqual(0.1 + 0.2 + 2.2, 0.1 + 2.2 + 0.2);
        Assert.Equal(
            new SmallFirst(SmallFirst.Prepare(graph)).FindDistance(0, 1),
            new LargeFirst(LargeFirst.Prepare(graph)).FindDistance(0, 1));
    }

    [Aspect]
    private readonly struct Logger(List<string> log)
        : IStartObserver, ISettleObserver<int>, IStopRule<int>, IArcFilter, IWalkState<int>,
        IScanObserver, IArcWeight<int>, IArcPenalty<int>, ITimedArcPenalty<int>, IRelaxObserver
    {
        public void OnStart() => log.Add("start");

        public void OnSettle(int node, int distance, Side side) => log.Add($"settle {node} at {distance}");

        public bool Stops(int node, int distance) => Note($"stop? {node}", node == 1);

        public bool Allows(int arc) => Note("filter", true);

        public bool TryAdvance(ref int state, int arc, out int cost)
        {
            cost = 1;
            return Note("walk", true);
        }

        public void OnScan(int arc, Side side) => log.Add("scan");

        public int Weight(int arc, int storedWeight) => Note($"weight {storedWeight}", 2);

        public int Penalty(int arc) => Note("penalty", 4);

        public int Penalty(int arc, int arrival) => Note($"timed {arrival}", 8);

        public void OnRelax(int arc, int node, Side side) => log.Add($"relax {node}");

        private T Note<T>(string entry, T result)
        {
            log.Add(entry);
            return result;
        }
    }

    [Aspect]
    private readonly struct Small : IArcPenalty<double>
    {
        public double Penalty(int arc) => 0.2;
    }

    [Aspect]
    private readonly struct Large : IArcPenalty<double>
    {
        public double Penalty(int arc) => 2.2;
    }

    [Search, Mixin<Logger>]
    private partial struct Logged;

    [Search<Graph<double>, double>, Mixin<Small>, Mixin<Large>]
    private partial struct SmallFirst;

    [Search<Graph<double>, double>, Mixin<Large>, Mixin<Small>]
    private partial struct LargeFirst;
}
