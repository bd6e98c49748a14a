using static MixinRouting.Tests.HierarchyAssert;

namespace MixinRouting.Tests;

public class SweepTests
{
    [Fact]
    public void Sweeps_find_all_distances_in_both_directions() =>
        HierarchyGraphs.Awkward(40).Check(count: 100, property: graph =>
        {
            var sweep = new HierarchySweep(Build(graph));
            foreach (int[] nodes in Enumerable.Range(0, graph.NodeCount).Prepend(0).Chunk(HierarchySweep.LaneCount))
            {
                sweep.SweepFrom(nodes);
                AssertLanes(graph, nodes, sweep);
                sweep.SweepTo(nodes);
                AssertLanes(graph.Reversed(), nodes, sweep);
            }
        });

    [Theory]
    [InlineData(1, 40)]
    [InlineData(40, 1)]
    [InlineData(17, 33)]
    [InlineData(33, 17)]
    [InlineData(70, 130)]
    [InlineData(260, 261)]
    [InlineData(261, 260)]
    public void Tables_hold_the_distance_of_every_pair(int rowCount, int columnCount) =>
        HierarchyGraphs.Awkward(70).Check(count: 30, property: graph =>
        {
            var random = new Random(graph.ArcCount);
            int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)];
            var (sources, targets) = (random.GetItems(nodes, rowCount), random.GetItems(nodes, columnCount));
            var table = Build(graph).FindTable(sources, targets);
            for (int row = 0; row < rowCount; row++)
            {
                var distances = BellmanFord.From(graph, sources[row]);
                AssertAnswers(
                    [.. targets.Select(target => distances[target])],
                    column => table[row, column],
                    () => table.Row(row).ToArray());
            }
        });

    [Theory]
    [InlineData(int.MaxValue - 2)]
    [InlineData(int.MaxValue - 1)]
    [InlineData(int.MaxValue)]
    [InlineData(int.MaxValue + 1L)]
    public void A_large_table_tells_a_long_route_from_an_overflow_and_from_no_route(long length)
    {
        // The middle node is the highest, so neither the climb nor the descent is too long by itself.
        const int Half = int.MaxValue / 2;
        var graph = TestGraphs.Of(3, (0, 1, Half), (1, 2, (int)(length - Half)));
        int[] nodes = [.. Enumerable.Range(0, 40).Select(position => position % 3)];
        var table = Build(graph, new() { Order = [0, 2, 1] }).FindTable(nodes, nodes);
        Assert.Null(table[2, 0]);
        AssertAnswers([.. nodes.Select(node => BellmanFord.From(graph, 0)[node])], column => table[0, column], Row);

        int[] Row() => table.Row(0).ToArray();
    }

    [Fact]
    public void A_table_may_be_empty()
    {
        var hierarchy = Build(TestGraphs.Of(2, (0, 1, 1)));
        Assert.Equal(0, hierarchy.FindTable([], [1]).Sources.Length);
        Assert.Equal(0, hierarchy.FindTable([0], []).Row(0).Length);
        Assert.Equal(0, Build(TestGraphs.Of(0)).FindTable([], []).Targets.Length);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        var hierarchy = Build(TestGraphs.Of(2, (0, 1, 1)));
        var sweep = new HierarchySweep(hierarchy);
        Assert.Throws<ArgumentOutOfRangeException>("lane", () => sweep.Distance(0, 0));
        Assert.Throws<ArgumentOutOfRangeException>("sources", () => sweep.SweepFrom(new int[17]));
        Assert.Throws<ArgumentOutOfRangeException>("targets", () => sweep.SweepTo(2));
        Assert.Throws<ArgumentOutOfRangeException>("targets", () => hierarchy.FindTable([0], [-1]));
        Assert.Throws<ArgumentOutOfRangeException>("column", () => hierarchy.FindTable([0, 1], [1])[0, 1]);
        Assert.Throws<ArgumentOutOfRangeException>("row", () => hierarchy.FindTable([0], [1])[1, 0]);
        Assert.Contains(
            "50000 sources",
            Assert.Throws<ArgumentException>(() => hierarchy.FindTable(new int[50_000], new int[50_000])).Message);
        Assert.Throws<OperationCanceledException>(() => hierarchy.FindTable([0], [1], new(canceled: true)));
    }

    private static void AssertLanes(Graph<int> graph, int[] starts, HierarchySweep sweep)
    {
        for (int lane = 0; lane < starts.Length; lane++)
        {
            AssertAnswers(BellmanFord.From(graph, starts[lane]), node => sweep.Distance(lane, node), () =>
            {
                var copy = new int[graph.NodeCount];
                sweep.CopyDistancesTo(lane, copy);
                return copy;
            });
        }
    }

    private static void AssertAnswers(long?[] expected, Func<int, int?> one, Func<int[]> all)
    {
        int tooFar = Array.FindIndex(expected, distance => distance >= int.MaxValue - 1);
        if (tooFar < 0)
        {
            Assert.Equal(Array.ConvertAll(expected, Saturated), all());
        }
        else
        {
            Assert.Throws<OverflowException>(() => all());
            Assert.Throws<OverflowException>(() => one(tooFar));
        }

        int[] answerable = [.. Enumerable.Range(0, expected.Length).Where(i => !(expected[i] >= int.MaxValue - 1))];
        Assert.Equal(answerable.Select(i => expected[i]), answerable.Select(i => (long?)one(i)));
    }
}
