using CsCheck;

namespace MixinRouting.Tests;

public sealed class GridMapTests
{
    [Fact]
    public void A_cell_has_exactly_the_arcs_that_the_moves_allow() => GridReference.Small.Check(test =>
    {
        var reference = test.Build();
        AssertArcs(reference);
        for (int change = 0; change < 10; change++)
        {
            reference.Toggle(reference.AnyCell());
            reference.SetCost(reference.AnyCell(), 0.1 + reference.Random.Next(4));
        }

        AssertArcs(reference);
    });

    [Fact]
    public void The_lowest_cost_follows_each_change() => GridReference.Small.Check(test =>
    {
        var reference = test.Build();
        for (int change = 0; change < 60; change++)
        {
            reference.SetCost(reference.AnyCell(), 0.25 * reference.Random.Next(1, 4 + change));

            Assert.Equal(reference.Cells.Min(reference.Grid.CostOf), reference.Grid.MinCost);
        }
    });

    [Theory]
    [InlineData(1, 70)]
    [InlineData(3, 5)]
    [InlineData(63, 65)]
    [InlineData(64, 64)]
    [InlineData(4097, 3)]
    public void Node_ids_count_the_cells_row_by_row(int width, int height)
    {
        var grid = new GridMap(width, height);
        var nodes = Enumerable.Range(0, width * height).ToList();

        Assert.Equal(nodes.Count, grid.NodeCount);
        Assert.Equal(nodes.Select(node => new GridCell(node % width, node / width)), nodes.Select(grid.KeyOf));
        Assert.Equal(nodes, nodes.Select(node => grid.NodeOf(grid.KeyOf(node))));
    }

    [Fact]
    public void The_row_of_a_node_is_right_up_to_the_largest_grid() => Gen.Select(Gen.Int[0, 28], Gen.Int).Check(test =>
    {
        const int NodeCount = 1 << 28;
        int width = new Random(test.Item2).Next(1 << test.Item1) + 1;
        int lastRow = (NodeCount - 1) / width * width;
        foreach (int node in new[] { 0, width - 1, Math.Max(lastRow - 1, 0), lastRow, NodeCount - 1 })
        {
            Assert.Equal(new(node % width, node / width), new Grids.CellNumbering(width).CellOf(node));
        }
    });

    [Fact]
    public void Only_a_real_change_changes_the_version()
    {
        var grid = new GridMap(3, 3);
        long VersionAfter(Action change)
        {
            change();
            return grid.Version;
        }

        Assert.Equal(0, VersionAfter(() => grid.SetOpen((1, 1), true)));
        Assert.Equal(0, VersionAfter(() => grid.SetCost((1, 1), 1)));
        Assert.Equal(1, VersionAfter(() => grid.SetOpen((1, 1), false)));
        Assert.Equal(2, VersionAfter(() => grid.SetCost((1, 1), 5)));
        Assert.Equal(3, VersionAfter(() => grid.SetOpen((1, 1), true)));
        Assert.Equal(5, grid.CostOf((1, 1)));
    }

    [Fact]
    public void Text_rows_run_from_top_to_bottom()
    {
        var plain = GridMap.FromRows([".#~", "T.."]);
        var wooded = GridMap.FromRows([".#~", "T.."], GridMoves.Four, closed: "T~");
        static string Closed(GridMap grid) =>
            string.Join(' ', Enumerable.Range(0, grid.NodeCount).Select(grid.KeyOf).Where(cell => !grid.IsOpen(cell)));

        Assert.Equal((3, 2, GridMoves.Eight, "1:0"), (plain.Width, plain.Height, plain.Moves, Closed(plain)));
        Assert.Equal((GridMoves.Four, "2:0 0:1"), (wooded.Moves, Closed(wooded)));
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(4, 0)]
    [InlineData(0, -1)]
    [InlineData(0, 3)]
    [InlineData(int.MinValue, int.MaxValue)]
    public void A_cell_outside_is_named(int x, int y)
    {
        var grid = new GridMap(4, 3);
        var search = new GridSearches.Octile(GridSearches.Octile.Prepare(grid));
        Action[] uses =
        [
            () => grid.IsOpen((x, y)), () => grid.SetOpen((x, y), false), () => grid.CostOf((x, y)),
            () => grid.SetCost((x, y), 2), () => grid.NodeOf((x, y)),
            () => search.FindDistance((x, y), (0, 0)), () => search.FindRoute((0, 0), (x, y)),
        ];

        string expected = FormattableString.Invariant($"Cell {x}:{y} is outside the grid, whose cells are 0:0 to 3:2.");
        Assert.False(grid.Contains((x, y)));
        Assert.All(uses, use => Assert.StartsWith(expected, Assert.Throws<ArgumentOutOfRangeException>(use).Message));
    }

    [Fact]
    public void Ids_that_do_not_exist_are_refused()
    {
        var grid = new GridMap(2, 2);
        Action[] uses =
        [
            () => grid.KeyOf(-1), () => grid.KeyOf(4), () => grid.KeyOfArc(-1), () => grid.KeyOfArc(38), () => grid.KeyOfArc(4),
            () => grid.AddOutgoingArcs(4, new()), () => grid.AddIncomingArcs(-1, new()),
        ];

        Assert.All(uses, use => Assert.Throws<ArgumentOutOfRangeException>(use));
    }

    [Theory]
    [InlineData(0, 5)]
    [InlineData(5, -1)]
    [InlineData(16_385, 16_384)]
    [InlineData(65_536, 65_536)]
    public void A_bad_size_is_named(int width, int height) => Assert.StartsWith(
        FormattableString.Invariant($"A grid cannot be {width} cells wide and {height} high."),
        Assert.Throws<ArgumentOutOfRangeException>(() => new GridMap(width, height)).Message);

    [Fact]
    public void Unknown_moves_are_refused() => Assert.Throws<ArgumentOutOfRangeException>(() => new GridMap(1, 1, (GridMoves)8));

    [Fact]
    public void A_carriage_return_is_not_a_cell() => Assert.Equal(3, GridMap.FromRows("...\r\n###\r\n...".Split('\n')).Width);

    [Theory]
    [InlineData("A grid needs at least one row")]
    [InlineData("A grid needs at least one row", "", "")]
    [InlineData("Row 2 has 1 cells, but row 0 has 2.", "..", "..", ".")]
    [InlineData("Row 0 is null.", new[] { null, ".." })]
    [InlineData("Row 0 has a line break", "...\n###")]
    [InlineData("Row 1 has an emoji", "..", "🌲")]
    public void Bad_rows_are_named(string expected, params string[] rows) =>
        Assert.StartsWith(expected, Assert.Throws<ArgumentException>(() => GridMap.FromRows(rows)).Message);

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.MaxValue)]
    [InlineData(double.Epsilon)]
    public void A_bad_cost_is_named_and_changes_nothing(double cost)
    {
        var grid = new GridMap(2, 2);

        var error = Assert.Throws<ArgumentOutOfRangeException>(() => grid.SetCost((1, 0), cost));

        Assert.StartsWith(FormattableString.Invariant($"Cell 1:0 cannot cost {cost}."), error.Message);
        Assert.Equal((1, 1, 0), (grid.CostOf((1, 0)), grid.MinCost, grid.Version));
    }

    private static void AssertArcs(GridReference reference)
    {
        var grid = reference.Grid;
        var outgoing = new List<(GridStep Step, int Id, double Weight)>();
        var incoming = new List<(GridStep Step, int Id, double Weight)>();
        foreach (var cell in reference.Cells)
        {
            var leaving = new ArcList<double>();
            var entering = new ArcList<double>();
            grid.AddOutgoingArcs(grid.NodeOf(cell), leaving);
            grid.AddIncomingArcs(grid.NodeOf(cell), entering);
            foreach (var (head, id, weight) in leaving.Arcs)
            {
                outgoing.Add((new(cell, grid.KeyOf(head)), id, weight));
            }

            foreach (var (tail, id, weight) in entering.Arcs)
            {
                incoming.Add((new(grid.KeyOf(tail), cell), id, weight));
            }
        }

        int allowedCount = reference.Cells.Sum(
            cell => GridReference.Around(cell).Count(next => double.IsFinite(reference.CostOf(cell, next))));
        Assert.Equal(allowedCount, outgoing.DistinctBy(arc => arc.Step).Count());
        Assert.True(outgoing.OrderBy(arc => arc.Id).SequenceEqual(incoming.OrderBy(arc => arc.Id)));
        foreach (var (step, id, weight) in outgoing)
        {
            Assert.Equal(step, grid.KeyOfArc(id));
            GridReference.AssertNear(reference.CostOf(step.From, step.To), weight);
        }
    }
}
