namespace MixinRouting.Tests;

public partial class HierarchiesPageTests
{
    private readonly Graph<int> graph = TestGraphs.Of(4, (0, 1, 2), (1, 2, 2), (2, 3, 2), (0, 3, 9));

    [Search]
    [Mixin<BidirectionalCH>]
    public partial struct FastSearch;

    [Aspect]
    public readonly struct AvoidClosures(bool[] isClosed) : IArcFilter
    {
        public bool Allows(int arc) => !isClosed[arc];
    }

    [Search]
    [Mixin<CHPotential>, Mixin<AvoidClosures>]
    public partial struct DetourSearch;

    [Fact]
    public void Searches_share_one_hierarchy()
    {
        bool[] isClosed = [false, true, false, false];

        var prepared = FastSearch.Prepare(graph);
        Route<int> route = new FastSearch(prepared).FindRoute(0, 3);
        ContractionHierarchy hierarchy = prepared.Index<ContractionHierarchy>();

        var forDetours = DetourSearch.Prepare(graph, new() { Indexes = [hierarchy] });
        int? detour = new DetourSearch(forDetours, new AvoidClosures(isClosed)).FindDistance(0, 3);

        Assert.Equal([0, 1, 2], route.Arcs);
        Assert.Equal(9, detour);
    }

    [Fact]
    public void Tables_and_sweeps()
    {
        var prepared = FastSearch.Prepare(graph);

        DistanceTable table = prepared.FindTable(sources: [0, 1], targets: [2, 3]);
        int? fromOneToThree = table[1, 1];

        var sweep = new HierarchySweep(prepared.Index<ContractionHierarchy>());
        sweep.SweepTo(2, 3);
        int? fromZeroToThree = sweep.Distance(lane: 1, node: 0);

        Assert.Equal((4, 6), (fromOneToThree, fromZeroToThree));
    }

    [Fact]
    public void Rebuilding_in_the_old_order()
    {
        var hierarchy = ContractionHierarchy.Build(graph);
        int[] newWeights = [5, 5, 5, 9];

        var options = new ContractionOptions { Order = hierarchy.Order };
        var rebuilt = FastSearch.Prepare(graph.WithWeights<int>(newWeights), new() { Settings = [options] });

        Assert.Equal(9, new FastSearch(rebuilt).FindDistance(0, 3));
        Assert.Equal(hierarchy.Order, rebuilt.Index<ContractionHierarchy>().Order);
    }
}
