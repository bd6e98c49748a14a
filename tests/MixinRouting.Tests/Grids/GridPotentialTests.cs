using static MixinRouting.Tests.GridSearches;

namespace MixinRouting.Tests;

public sealed partial class GridPotentialTests
{
    [Fact]
    public void Routes_are_shortest_while_costs_rise_and_fall() => GridReference.Small.Check(test =>
    {
        var reference = test.Build();
        var searches = Stepping(reference.Grid);
        foreach (double highest in new[] { 9, 0.5, 0.01, 300 })
        {
            foreach (var cell in reference.Cells.Where(_ => reference.Random.Next(3) > 0))
            {
                reference.SetCost(cell, highest * (1 - reference.Random.NextDouble()));
            }

            reference.Toggle(reference.AnyCell());
            reference.AssertRoutes(targetCount: 6, searches);
        }
    });

    [Fact]
    public void A_filter_and_a_penalty_see_the_steps() => GridReference.Small.Check(test =>
    {
        var reference = test.Build();
        var grid = reference.Grid;
        reference.Surcharge = (from, to) => Ledges.Allows(new(from, to)) ? Wind.Penalty(new(from, to)) : double.PositiveInfinity;

        reference.AssertRoutes(targetCount: 30, new Windy(Windy.Prepare(grid)), new WindyBothWays(WindyBothWays.Prepare(grid)));
    });

    [Theory]
    [InlineData(GridMoves.Eight, 1)]
    [InlineData(GridMoves.Eight, 2.5)]
    [InlineData(GridMoves.Four, 1)]
    [InlineData(GridMoves.Four, 0.25)]
    public void In_the_open_only_the_route_is_settled(GridMoves moves, double cost)
    {
        var reference = new GridReference(200, 150, moves, closedShare: 0, seed: 1);
        var grid = reference.Grid;
        Array.ForEach(reference.Cells, cell => grid.SetCost(cell, cost));
        var octile = new Octile(Octile.Prepare(grid));
        var straight = moves == GridMoves.Four ? new Straight(Straight.Prepare(grid)) : default;
        for (int query = 0; query < 100; query++)
        {
            var (source, target) = (reference.AnyCell(), reference.AnyCell());

            var route = moves == GridMoves.Four ? straight.FindRoute(source, target) : octile.FindRoute(source, target);

            var counting = moves == GridMoves.Four ? straight.Counting : octile.Counting;
            Assert.Equal(route.Nodes.Length, counting.SettledNodes);
        }
    }

    [Theory]
    [InlineData(GridMoves.Eight)]
    [InlineData(GridMoves.EightPastOneCorner)]
    [InlineData(GridMoves.EightPastTwoCorners)]
    public void Manhattan_distance_refuses_diagonal_steps(GridMoves moves)
    {
        var error = Assert.Throws<ArgumentException>(() => Straight.Prepare(new GridMap(3, 3, moves)));

        Assert.Contains("Use OctileDistance", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_aspect_from_another_search_gets_the_grid_of_its_new_one()
    {
        var dear = new GridMap(7, 3);
        Array.ForEach([.. Enumerable.Range(0, dear.NodeCount)], node => dear.SetCost(dear.KeyOf(node), 50));
        var reference = new GridReference(12, 12, GridMoves.Eight, closedShare: 0.2, seed: 3);
        var other = new OctileJumps(OctileJumps.Prepare(dear));
        var search = new OctileJumps(OctileJumps.Prepare(reference.Grid))
        {
            OctileDistance = other.OctileDistance,
            JumpPoints = other.JumpPoints,
        };

        reference.AssertRoutes(targetCount: 144, search);
    }

    [Aspect]
    internal struct Ledges : IUsesIndex<GridMap>, IArcFilter
    {
        private GridMap _grid;

        public static bool Allows(GridStep step) => step.To.Y >= step.From.Y || step.From.X % 3 == 0;

        public void Attach(GridMap index) => _grid = index;

        public readonly bool Allows(int arc) => Allows(_grid.KeyOfArc(arc));
    }

    [Aspect]
    internal struct Wind : IUsesIndex<GridMap>, IArcPenalty<double>
    {
        private GridMap _grid;

        public static double Penalty(GridStep step) => step.To.X < step.From.X ? 0.3 * step.To.Y : 0;

        public void Attach(GridMap index) => _grid = index;

        public readonly double Penalty(int arc) => Penalty(_grid.KeyOfArc(arc));
    }

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<Ledges>, Mixin<Wind>]
    internal partial struct Windy;

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<Ledges>, Mixin<Wind>, Mixin<Bidirectional>]
    internal partial struct WindyBothWays;
}
