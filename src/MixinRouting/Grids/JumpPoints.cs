using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using MixinRouting.Grids;

namespace MixinRouting;

/// <summary>
/// Jump point search on a <see cref="GridMap"/> whose cells all cost the same. It passes over open ground in long jumps, and
/// settles only the cells at which a route may have to turn. Routes still list every cell. Add <see cref="OctileDistance"/> or
/// <see cref="ManhattanDistance"/> to steer it toward the target.
/// </summary>
/// <remarks>
/// It works with all <see cref="GridMoves"/>, and cells may open and close between queries. <c>Prepare</c> refuses a grid with
/// uneven costs, and a query throws an <see cref="InvalidOperationException"/> if they have become uneven since.
/// </remarks>
[Aspect]
public struct JumpPoints : IUsesIndex<GridMap>, ISuccessorRule<double>
{
    private GridMap _grid;
    private JumpFinder _finder;

    /// <inheritdoc/>
    public void Attach(GridMap index)
    {
        ArgumentNullException.ThrowIfNull(index);
        _grid = index;
        _finder = index.RequireJumpFinder();
    }

    readonly void IUsesIndex<GridMap>.OnPrepared(GridMap index, Preparation preparation)
    {
        if (!index.HasEvenCosts)
        {
            throw new ArgumentException(DescribeUnevenCosts(index));
        }

        _ = index.RequireJumpFinder();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly void ISuccessorRule<double>.AddSuccessors(int node, int arrival, int target, ArcList<double> successors)
    {
        if (!_grid.HasEvenCosts)
        {
            ThrowUnevenCosts(_grid);
        }

        _finder.AddJumps(node, (uint)arrival < Compass.Count ? arrival : JumpRules.Start, target, successors);
    }

    readonly void ISuccessorRule<double>.Unpack(int node, int successor, int head, ArcList<double> arcs)
    {
        var from = _grid.KeyOf(node);
        var to = _grid.KeyOf(head);
        int across = to.X - from.X;
        int down = to.Y - from.Y;

        // The branching steps come first. The steps that remain are straight, and the successor's id is their direction.
        bool hasDiagonals = _grid.Moves != GridMoves.Four;
        int branchingSteps = hasDiagonals ? Math.Min(Math.Abs(across), Math.Abs(down)) : Math.Abs(down);
        int straightSteps = hasDiagonals ? Math.Abs(Math.Abs(across) - Math.Abs(down)) : Math.Abs(across);
        int turn = AddSteps(node, Compass.DirectionOf(hasDiagonals ? across : 0, down), branchingSteps, arcs);
        _ = AddSteps(turn, successor, straightSteps, arcs);
    }

    private static string DescribeUnevenCosts(GridMap grid)
    {
        var first = new GridCell(0, 0);
        var other = Enumerable.Range(0, grid.NodeCount).Select(grid.KeyOf).First(cell => grid.CostOf(cell) != grid.CostOf(first));
        return $"{nameof(JumpPoints)} needs even costs, but "
            + FormattableString.Invariant($"cell {first} costs {grid.CostOf(first)} and cell {other} costs {grid.CostOf(other)}. ")
            + $"Remove {nameof(JumpPoints)} from the search: the potentials work with any costs.";
    }

    [DoesNotReturn]
    private static void ThrowUnevenCosts(GridMap grid) => throw new InvalidOperationException(DescribeUnevenCosts(grid));

    /// <summary>Adds the arcs of some steps in one direction, and returns the node at which they end.</summary>
    private readonly int AddSteps(int node, int direction, int count, ArcList<double> arcs)
    {
        int offset = _grid.Numbering.OffsetOf(direction);
        double weight = Compass.LengthOf(direction) * _grid.MinCost;
        for (int step = 0; step < count; step++)
        {
            arcs.Add(node + offset, GridMap.ArcOf(node, direction), weight);
            node += offset;
        }

        return node;
    }
}
