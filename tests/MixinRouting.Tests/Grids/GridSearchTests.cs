using static MixinRouting.Tests.GridSearches;

namespace MixinRouting.Tests;

/// <summary>What holds for every search on a grid, with or without jump points.</summary>
public sealed class GridSearchTests
{
    [Fact]
    public void Routes_are_shortest_on_small_grids_that_change() =>
        GridReference.Small.Check(test => AssertRoutesBetweenChanges(test, targetCount: 12), count: 300);

    [Fact]
    public void Routes_are_shortest_where_a_side_is_near_a_multiple_of_64() =>
        GridReference.Long.Check(test => AssertRoutesBetweenChanges(test, targetCount: 4), count: 120);

    [Fact]
    public void Routes_are_shortest_where_both_sides_are_near_64() =>
        GridReference.Large.Check(test => AssertRoutesBetweenChanges(test, targetCount: 4), count: 20);

    [Theory]
    [InlineData(1)]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(127)]
    [InlineData(128)]
    [InlineData(129)]
    public void Each_cell_of_a_single_row_or_column_can_block_it(int length)
    {
        foreach (var moves in Enum.GetValues<GridMoves>())
        {
            AssertEachCellBlocks(new GridMap(length, 1, moves));
            AssertEachCellBlocks(new GridMap(1, length, moves));
        }
    }

    [Fact]
    public void No_route_begins_or_ends_at_a_closed_cell()
    {
        var grid = GridMap.FromRows(["...", ".#.", "..."], GridMoves.Four);
        int closed = grid.NodeOf((1, 1));
        foreach (var search in All(grid))
        {
            Assert.Null(search.FindDistance(0, closed));
            Assert.Null(search.FindDistance(closed, 0));
            Assert.Null(search.FindDistance(closed, closed));
            Assert.False(search.FindRoute(closed, closed).Found);
            Assert.Equal([0], search.FindRoute(0, 0).Nodes);
        }
    }

    [Fact]
    public void The_best_of_several_sources_and_targets_is_found() => GridReference.Small.Check(test =>
    {
        var reference = test.Build();
        var grid = reference.Grid;
        Endpoint<double> AnyEnd(int _) => new(grid.NodeOf(reference.AnyCell()), reference.Random.Next(4) * 0.75);
        Endpoint<double>[] sources = [.. Enumerable.Range(0, 4).Select(AnyEnd)];
        Endpoint<double>[] targets = [.. Enumerable.Range(0, 3).Select(AnyEnd)];
        var totals =
            from source in sources
            let distances = reference.DistancesFrom(grid.KeyOf(source.Node))
            from target in targets
            select source.Offset + distances.GetValueOrDefault(grid.KeyOf(target.Node), double.PositiveInfinity) + target.Offset;
        double expected = totals.Min();
        foreach (var search in All(grid))
        {
            var route = search.FindRoute(sources, targets);

            GridReference.AssertNear(expected, search.FindDistance(sources, targets));
            GridReference.AssertNear(expected, route.Found ? TotalOf(route) : null);
        }

        double TotalOf(Route<double> route) =>
            sources.Where(source => source.Node == route.Nodes[0]).Min(source => source.Offset)
            + route.Arcs.Select(grid.KeyOfArc).Sum(step => reference.CostOf(step.From, step.To))
            + targets.Where(target => target.Node == route.Nodes[^1]).Min(target => target.Offset);
    });

    [Fact]
    public void Warm_queries_and_changes_allocate_nothing()
    {
        var grid = new GridReference(70, 70, GridMoves.Eight, closedShare: 0.1, seed: 1).Grid;
        var (source, target) = (new GridCell(1, 1), new GridCell(68, 60));
        grid.SetOpen(source, true);
        grid.SetOpen(target, true);
        var stepping = new Octile(Octile.Prepare(grid));
        var jumping = new OctileJumps(OctileJumps.Prepare(grid));
        var cells = new List<GridCell>();
        long Round()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            grid.SetOpen((30, 30), !grid.IsOpen((30, 30)));
            stepping.FindDistance(source, target);
            stepping.FindNodes(source, target, cells);
            jumping.FindDistance(source, target);
            jumping.FindNodes(source, target, cells);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Round();
        Round();

        Assert.Equal(0, Enumerable.Range(0, 3).Min(_ => Round()));
        Assert.Equal(jumping.FindRoute(source, target).Nodes, cells);
        Assert.Equal(target, cells[^1]);
    }

    private static void AssertRoutesBetweenChanges(GridReference.Case test, int targetCount)
    {
        var reference = test.Build();
        var searches = All(reference.Grid);
        for (int round = 0; round < 3; round++)
        {
            reference.AssertRoutes(targetCount, searches);
            for (int change = 0; change < 4; change++)
            {
                reference.Toggle(reference.AnyCell());
            }
        }
    }

    private static void AssertEachCellBlocks(GridMap line)
    {
        var searches = All(line);
        int last = line.NodeCount - 1;
        for (int node = 0; node <= last; node++)
        {
            line.SetOpen(line.KeyOf(node), false);
            Assert.All(searches, search => Assert.Null(search.FindDistance(0, last) ?? search.FindDistance(last, 0)));
            line.SetOpen(line.KeyOf(node), true);
        }

        Assert.All(searches, search => Assert.Equal(last, search.FindDistance(last, 0)));
        Assert.All(searches, search => Assert.Equal(Enumerable.Range(0, line.NodeCount), search.FindRoute(0, last).Nodes));
    }
}
