using MixinRouting.Grids;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// A rectangle of square cells, each open or closed, such as a game's map. Search it with <c>[Search&lt;GridMap, double&gt;]</c>.
/// A step costs its length, 1 or √2, times the cost of the cell that it enters.
/// </summary>
/// <remarks>
/// Cells can open, close and change their costs between queries, and no search needs to be prepared again. Any number of threads
/// may search a grid while nobody changes it.
/// </remarks>
public sealed partial class GridMap
{
    // Each cell has eight arc ids, and all of them must fit in an int.
    private const int MaxCellCount = 1 << 28;

    // Beside a larger cost, the rounding of a double would swallow the difference between a straight and a diagonal step.
    private const double MinCellCost = 1e-12;
    private const double MaxCellCost = 1e12;

    private readonly bool[] _isOpen;

    // For each open cell, the directions in which it has an open neighbour. A closed cell has none. This decides a cell's arcs.
    private readonly byte[] _openNeighbors;
    private readonly ArcPatterns _outgoing;
    private readonly ArcPatterns _incoming;

    // This is null until a cell gets a cost of its own.
    private CellCosts? _costs;

    // This is null until a search with jump points is prepared.
    private JumpFinder? _jumpFinder;
    private long _version;

    /// <summary>Creates a grid whose cells are all open and cost 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is below 1, or there would be more than 2^28 cells.</exception>
    public GridMap(int width, int height, GridMoves moves = GridMoves.Eight)
        : this(width, height, moves, static _ => true)
    {
    }

    private GridMap(int width, int height, GridMoves moves, Func<GridCell, bool> isOpen)
    {
        RequireShape(width, height, moves);
        Width = width;
        Height = height;
        Moves = moves;
        Numbering = new(width);
        _outgoing = new(moves, StepOut);
        _incoming = new(moves, StepIn);
        _isOpen = new bool[width * height];
        _openNeighbors = new byte[width * height];
        for (int node = 0; node < NodeCount; node++)
        {
            _isOpen[node] = isOpen(Numbering.CellOf(node));
        }

        for (int node = 0; node < NodeCount; node++)
        {
            _openNeighbors[node] = FindOpenNeighbors(Numbering.CellOf(node));
        }
    }

    /// <summary>The number of columns.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>The steps that routes may take.</summary>
    public GridMoves Moves { get; }

    /// <summary>The lowest cost of any cell, open or closed. A potential of your own can multiply a length by it.</summary>
    public double MinCost { get; private set; } = 1;

    internal CellNumbering Numbering { get; }

    internal bool HasEvenCosts => _costs?.AreEven ?? true;

    /// <summary>Creates a grid by asking once for each cell whether it is open. Later answers do not change the grid.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is below 1, or there would be more than 2^28 cells.</exception>
    public static GridMap From(int width, int height, Func<GridCell, bool> isOpen, GridMoves moves = GridMoves.Eight)
    {
        ArgumentNullException.ThrowIfNull(isOpen);
        return new(width, height, moves, isOpen);
    }

    /// <summary>Creates a grid from a picture in text, with a character for each cell.</summary>
    /// <param name="rows">The rows from top to bottom. They must be equally long, but for a carriage return at the end.</param>
    /// <param name="moves">The steps that routes may take.</param>
    /// <param name="closed">The characters that stand for closed cells. All others stand for open ones.</param>
    /// <exception cref="ArgumentException">
    /// There are no cells, the rows differ in length, or a character cannot be a cell.
    /// </exception>
    public static GridMap FromRows(IReadOnlyList<string> rows, GridMoves moves = GridMoves.Eight, string closed = "#")
    {
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentNullException.ThrowIfNull(closed);
        string[] cells = TextRows.CellsOf(rows);
        bool IsOpen(GridCell cell) => !closed.Contains(cells[cell.Y][cell.X], StringComparison.Ordinal);

        return new(cells[0].Length, cells.Length, moves, IsOpen);
    }

    /// <summary>Whether a cell lies inside the grid.</summary>
    public bool Contains(GridCell cell) => (uint)cell.X < (uint)Width && (uint)cell.Y < (uint)Height;

    /// <summary>Whether routes may use a cell.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cell is outside the grid.</exception>
    public bool IsOpen(GridCell cell) => _isOpen[CheckedNodeOf(cell)];

    /// <summary>Opens or closes a cell, in constant time. No route begins at a closed cell, ends there or passes it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cell is outside the grid.</exception>
    public void SetOpen(GridCell cell, bool isOpen)
    {
        int node = CheckedNodeOf(cell);
        if (_isOpen[node] == isOpen)
        {
            return;
        }

        _version++;
        _isOpen[node] = isOpen;

        // Every step that enters the cell, leaves it or passes its corner begins at the cell or at a neighbour.
        Refresh(cell);
        for (int direction = 0; direction < Compass.Count; direction++)
        {
            Refresh(Compass.Neighbor(cell, direction));
        }
    }

    /// <summary>The cost of a straight step into a cell. It is 1 unless you have set it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cell is outside the grid.</exception>
    public double CostOf(GridCell cell)
    {
        int node = CheckedNodeOf(cell);
        return _costs?[node] ?? 1;
    }

    /// <summary>
    /// Sets the cost of a straight step into a cell. A diagonal step costs √2 times as much. The cell keeps its cost while it is
    /// closed. The first cost other than 1 makes the grid take 16 more bytes for each cell.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The cell is outside the grid, or the cost is not from 1e-12 to 1e12.
    /// </exception>
    public void SetCost(GridCell cell, double cost)
    {
        if (cost is not (>= MinCellCost and <= MaxCellCost))
        {
            throw new ArgumentOutOfRangeException(
                nameof(cost),
                Invariant($"Cell {cell} cannot cost {cost}. A cost must be a positive number from 1e-12 to 1e12. ")
                + "To close a cell, call SetOpen.");
        }

        if (CostOf(cell) == cost)
        {
            return;
        }

        _costs ??= new(NodeCount);
        _version++;
        _costs.Set(CheckedNodeOf(cell), cost);
        MinCost = _costs.Minimum;
    }

    /// <summary>Several threads may prepare searches at once, and all must get the one finder that is kept up to date.</summary>
    internal JumpFinder RequireJumpFinder() =>
        LazyInitializer.EnsureInitialized(ref _jumpFinder, () => new(this, _openNeighbors));

    private static void RequireShape(int width, int height, GridMoves moves)
    {
        if (width < 1 || height < 1 || (long)width * height > MaxCellCount)
        {
            throw new ArgumentOutOfRangeException(
                width is < 1 or > MaxCellCount ? nameof(width) : nameof(height),
                Invariant($"A grid cannot be {width} cells wide and {height} high. ")
                + Invariant($"Each side must be 1 or more, and there can be at most {MaxCellCount} cells."));
        }

        if (moves is < GridMoves.Eight or > GridMoves.Four)
        {
            throw new ArgumentOutOfRangeException(nameof(moves), $"{moves} is not a value of {nameof(GridMoves)}.");
        }
    }

    private void Refresh(GridCell cell)
    {
        if (Contains(cell))
        {
            _openNeighbors[Numbering.NodeOf(cell)] = FindOpenNeighbors(cell);
            _jumpFinder?.Refresh(cell);
        }
    }

    private byte FindOpenNeighbors(GridCell cell)
    {
        if (!_isOpen[Numbering.NodeOf(cell)])
        {
            return 0;
        }

        int directions = 0;
        for (int direction = 0; direction < Compass.Count; direction++)
        {
            var neighbor = Compass.Neighbor(cell, direction);
            bool isOpen = Contains(neighbor) && _isOpen[Numbering.NodeOf(neighbor)];
            directions |= (isOpen ? 1 : 0) << direction;
        }

        return (byte)directions;
    }
}
