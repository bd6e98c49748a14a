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

        _finder.AddJumps(node, arrival < 0 ? JumpRules.Start : new JumpId(arrival).Last, target, successors);
    }

    readonly void ISuccessorRule<double>.Unpack(int node, int successor, int head, ArcList<double> arcs) =>
        _finder.Unpack(node, new(successor), head, arcs);

    private static string DescribeUnevenCosts(GridMap grid)
    {
        var cells = Enumerable.Range(0, grid.NodeCount).Select(grid.KeyOf);
        double firstCost = grid.CostOf((0, 0));
        var other = cells.First(cell => grid.CostOf(cell) != firstCost);
        return $"{nameof(JumpPoints)} needs even costs, but "
            + FormattableString.Invariant($"cell 0:0 costs {firstCost} and cell {other} costs {grid.CostOf(other)}. ")
            + $"Remove {nameof(JumpPoints)} from the search: the potentials work with any costs.";
    }

    [DoesNotReturn]
    private static void ThrowUnevenCosts(GridMap grid) => throw new InvalidOperationException(DescribeUnevenCosts(grid));
}
