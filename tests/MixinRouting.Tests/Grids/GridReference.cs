using CsCheck;

namespace MixinRouting.Tests;

/// <summary>
/// A grid in plain arrays, with the real square root and a textbook Dijkstra. It shares no code with <see cref="GridMap"/>, and
/// makes each change to both.
/// </summary>
internal sealed class GridReference
{
    private static readonly double[] ClosedShares = [0, 0.003, 0.02, 0.1, 0.2, 0.3, 0.45];

    private readonly bool[,] _isOpen;
    private readonly double[,] _costs;

    public GridReference(int width, int height, GridMoves moves, double closedShare, int seed)
    {
        Random = new(seed);
        _isOpen = new bool[width, height];
        _costs = new double[width, height];
        Cells = [.. from y in Enumerable.Range(0, height) from x in Enumerable.Range(0, width) select new GridCell(x, y)];
        foreach (var (x, y) in Cells)
        {
            _isOpen[x, y] = Random.NextDouble() >= closedShare;
            _costs[x, y] = 1;
        }

        Grid = GridMap.From(width, height, IsOpen, moves);
    }

    /// <summary>Grids of up to 12 by 12 cells, from empty to nearly full.</summary>
    public static Gen<Case> Small { get; } = Cases(Gen.Select(Gen.Int[1, 12], Gen.Int[1, 12]));

    /// <summary>Grids with one side near a multiple of 64, and the other one from 1 to 8.</summary>
    public static Gen<Case> Long { get; } = Cases(
        from words in Gen.Int[1, 3]
        from excess in Gen.Int[-2, 2]
        from shortSide in Gen.Int[0, 3].Select(exponent => 1 << exponent)
        from isWide in Gen.Bool
        select isWide ? ((64 * words) + excess, shortSide) : (shortSide, (64 * words) + excess));

    /// <summary>Grids with both sides near 64, which leaves room for long diagonals.</summary>
    public static Gen<Case> Large { get; } = Cases(Gen.Select(Gen.Int[62, 66], Gen.Int[62, 66]));

    public GridMap Grid { get; }

    public Random Random { get; }

    public GridCell[] Cells { get; }

    /// <summary>What a search's own aspects add to a step, or infinity if they forbid it.</summary>
    public Func<GridCell, GridCell, double> Surcharge { get; set; } = (_, _) => 0;

    public static void AssertNear(double expected, double? actual)
    {
        Assert.Equal(double.IsFinite(expected), actual.HasValue);
        if (actual is { } distance)
        {
            Assert.Equal(expected, distance, tolerance: 1e-10 * expected);
        }
    }

    public bool IsOpen(GridCell cell) =>
        cell.X >= 0 && cell.Y >= 0 && cell.X < _isOpen.GetLength(0) && cell.Y < _isOpen.GetLength(1) && _isOpen[cell.X, cell.Y];

    public GridCell AnyCell() => Cells[Random.Next(Cells.Length)];

    public void Toggle(GridCell cell)
    {
        _isOpen[cell.X, cell.Y] = !_isOpen[cell.X, cell.Y];
        Grid.SetOpen(cell, _isOpen[cell.X, cell.Y]);
    }

    public void SetCost(GridCell cell, double cost)
    {
        _costs[cell.X, cell.Y] = cost;
        Grid.SetCost(cell, cost);
    }

    /// <summary>The cost of a step, or infinity if it is not allowed.</summary>
    public double CostOf(GridCell from, GridCell to)
    {
        int across = Math.Abs(to.X - from.X);
        int down = Math.Abs(to.Y - from.Y);
        if (!IsOpen(from) || !IsOpen(to) || Math.Max(across, down) != 1)
        {
            return double.PositiveInfinity;
        }

        int closedCorners = (IsOpen((from.X, to.Y)) ? 0 : 1) + (IsOpen((to.X, from.Y)) ? 0 : 1);
        bool isAllowed = across + down == 1 || Grid.Moves switch
        {
            GridMoves.Eight => closedCorners == 0,
            GridMoves.EightPastOneCorner => closedCorners <= 1,
            GridMoves.EightPastTwoCorners => true,
            _ => false,
        };
        return isAllowed ? (Math.Sqrt(across + down) * _costs[to.X, to.Y]) + Surcharge(from, to) : double.PositiveInfinity;
    }

    public static IEnumerable<GridCell> Around(GridCell cell) =>
        Enumerable.Range(0, 9).Select(place => new GridCell(cell.X + (place % 3) - 1, cell.Y + (place / 3) - 1));

    /// <summary>The distances of the cells that a source reaches. A closed source reaches none.</summary>
    public Dictionary<GridCell, double> DistancesFrom(GridCell source)
    {
        var distances = new Dictionary<GridCell, double>();
        var queue = new PriorityQueue<GridCell, double>(IsOpen(source) ? [(source, 0)] : []);
        while (queue.TryDequeue(out var cell, out double distance))
        {
            if (distances.TryAdd(cell, distance))
            {
                foreach (var next in Around(cell).Where(next => !distances.ContainsKey(next)))
                {
                    if (CostOf(cell, next) is < double.PositiveInfinity and var cost)
                    {
                        queue.Enqueue(next, distance + cost);
                    }
                }
            }
        }

        return distances;
    }

    /// <summary>Checks the routes from a random cell to some others. Either end may be closed.</summary>
    public void AssertRoutes(int targetCount, params ISearch<double>[] searches)
    {
        var source = AnyCell();
        var distances = DistancesFrom(source);
        var targets = Cells.Length <= targetCount ? Cells : Random.GetItems(Cells, targetCount);
        foreach (var target in targets)
        {
            double expected = distances.GetValueOrDefault(target, double.PositiveInfinity);
            foreach (var search in searches)
            {
                AssertNear(expected, search.FindDistance(Grid.NodeOf(source), Grid.NodeOf(target)));
                AssertRoute(source, target, expected, search.FindRoute(Grid.NodeOf(source), Grid.NodeOf(target)).WithKeys(Grid));
            }
        }
    }

    public void AssertRoute(GridCell source, GridCell target, double expected, Route<GridCell, GridStep, double> route)
    {
        AssertNear(expected, route.Found ? route.Distance : null);
        if (route.Found)
        {
            GridStep[] steps = [.. route.Nodes.Zip(route.Nodes[1..], (from, to) => new GridStep(from, to))];
            Assert.Equal((source, target), (route.Nodes[0], route.Nodes[^1]));
            Assert.True(steps.AsSpan().SequenceEqual(route.Arcs));
            AssertNear(steps.Sum(step => CostOf(step.From, step.To)), route.Distance);
        }
    }

    private static Gen<Case> Cases(Gen<(int Width, int Height)> sizes) =>
        from size in sizes
        from moves in Gen.Enum<GridMoves>()
        from closedShare in Gen.Int[0, ClosedShares.Length - 1].Select(index => ClosedShares[index])
        from seed in Gen.Int
        select new Case(size.Width, size.Height, moves, closedShare, seed);

    /// <summary>All that decides a random grid, so that a failing case can be built anew while it shrinks.</summary>
    public sealed record Case(int Width, int Height, GridMoves Moves, double ClosedShare, int Seed)
    {
        public GridReference Build() => new(Width, Height, Moves, ClosedShare, Seed);
    }
}
