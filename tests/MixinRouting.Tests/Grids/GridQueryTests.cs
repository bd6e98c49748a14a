using System.Numerics;
using static MixinRouting.Tests.GridSearches;

namespace MixinRouting.Tests;

/// <summary>The queries that pause, enumerate, come close and list ties, on grids.</summary>
public sealed class GridQueryTests
{
    [Fact]
    public void A_paused_query_answers_for_the_grid_as_it_is_at_the_end() => GridReference.Small.Check(test =>
    {
        var reference = test.Build();
        var grid = reference.Grid;
        foreach (var search in All(grid).Cast<IResumableSearch<double>>())
        {
            var (source, target) = (reference.AnyCell(), reference.AnyCell());
            var query = search.BeginRoute(grid.NodeOf(source), grid.NodeOf(target));
            for (int frame = 0; !query.Advance(reference.Random.Next(1, 4)); frame++)
            {
                if (frame is 1 or 4)
                {
                    reference.Toggle(reference.AnyCell());
                }
            }

            double expected = reference.DistancesFrom(source).GetValueOrDefault(target, double.PositiveInfinity);
            reference.AssertRoute(source, target, expected, query.Route.WithKeys(grid));
        }
    });

    [Fact]
    public void Every_reachable_cell_is_enumerated_nearest_first() => GridReference.Small.Check(test =>
    {
        var reference = test.Build();
        var grid = reference.Grid;
        var source = reference.AnyCell();
        var distances = reference.DistancesFrom(source);
        foreach (var search in All(grid).Cast<IExploringSearch<double>>())
        {
            var nearest = search.EnumerateNearest(grid.NodeOf(source)).ToList();

            Assert.Equal(distances.Keys.Select(grid.NodeOf).Order(), nearest.Select(next => next.Node).Order());
            Assert.True(nearest.SequenceEqual(nearest.OrderBy(next => next.Distance)));
            nearest.ForEach(next => GridReference.AssertNear(distances[grid.KeyOf(next.Node)], next.Distance));
        }
    });

    [Fact]
    public void The_closest_route_ends_at_the_reachable_cell_with_the_smallest_gap() => GridReference.Small.Check(test =>
    {
        var reference = test.Build();
        var grid = reference.Grid;
        var (source, target) = (reference.AnyCell(), reference.AnyCell());
        var distances = reference.DistancesFrom(source);
        int Gap(GridCell cell) => ((cell.X - target.X) * (cell.X - target.X)) + ((cell.Y - target.Y) * (cell.Y - target.Y));
        foreach (var search in All(grid).Cast<IExploringSearch<double>>())
        {
            var route = search.FindClosest(grid.NodeOf(source), grid.NodeOf(target)).WithKeys(grid);

            Assert.Equal(reference.IsOpen(source), route.Found);
            if (route.Found)
            {
                int smallestGap = distances.Keys.Min(Gap);
                double shortest = distances.Where(reached => Gap(reached.Key) == smallestGap).Min(reached => reached.Value);
                Assert.Equal(smallestGap, Gap(route.Nodes[^1]));
                reference.AssertRoute(source, route.Nodes[^1], shortest, route);
            }
        }
    });

    [Fact]
    public void All_tied_routes_are_counted_and_listed() => GridReference.Small.Check(test =>
    {
        var reference = test.Build();
        var grid = reference.Grid;
        var (source, target) = (reference.AnyCell(), reference.AnyCell());
        AssertTies(reference, source, target, All(grid));

        // Tenths are not exact in binary, so these routes tie only up to rounding.
        Array.ForEach(reference.Cells, cell => reference.SetCost(cell, 0.1 * reference.Random.Next(1, 4)));
        AssertTies(reference, source, target, Stepping(grid));
    });

    [Fact]
    public void The_ties_across_an_open_grid_are_a_binomial_coefficient()
    {
        var search = new StraightJumps(StraightJumps.Prepare(new GridMap(41, 41, GridMoves.Four)));
        static BigInteger Factorial(int n) => n == 0 ? 1 : n * Factorial(n - 1);

        Assert.Equal(Factorial(80) / Factorial(40) / Factorial(40), search.FindTiedRoutes((0, 0), (40, 40)).CountRoutes());
    }

    private static void AssertTies(GridReference reference, GridCell source, GridCell target, ISearch<double>[] searches)
    {
        const int MaxListed = 10;
        var grid = reference.Grid;
        var distances = reference.DistancesFrom(source);
        var counts = new Dictionary<GridCell, long>();
        foreach (var (cell, distance) in distances.OrderBy(reached => reached.Value))
        {
            bool IsTight(GridCell before) => distances[before] + reference.CostOf(before, cell) < distance + 1e-9;
            counts[cell] = cell == source ? 1 : GridReference.Around(cell).Where(counts.ContainsKey).Where(IsTight).Sum(CountOf);
        }

        foreach (var search in searches.Cast<ITiedRouteSearch<double>>())
        {
            var ties = search.FindTiedRoutes(grid.NodeOf(source), grid.NodeOf(target)).Select(route => route.WithKeys(grid));
            var listed = ties.Take(MaxListed).ToList();

            Assert.Equal(CountOf(target), ties.CountRoutes());
            Assert.Equal(Math.Min(CountOf(target), MaxListed), listed.DistinctBy(route => string.Join(' ', route.Nodes)).Count());
            listed.ForEach(route => reference.AssertRoute(source, target, distances[target], route));
        }

        long CountOf(GridCell cell) => counts.GetValueOrDefault(cell);
    }
}
