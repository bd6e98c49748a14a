using System.Runtime.CompilerServices;
using MixinRouting.Grids;

namespace MixinRouting;

/// <summary>
/// A* on a <see cref="GridMap"/> with four neighbours. The bound is the cost of the route if no cell were closed and all had the
/// grid's lowest cost, so it stays exact whatever changes. Ties are broken toward the target. <c>Prepare</c> refuses a grid with
/// diagonal steps, which needs <see cref="OctileDistance"/>.
/// </summary>
[Aspect]
public struct ManhattanDistance : IUsesIndex<GridMap>, IPotential<double>, IBackwardPotential<double>
{
    private GridMap _grid;

    /// <inheritdoc/>
    public void Attach(GridMap index)
    {
        ArgumentNullException.ThrowIfNull(index);
        RequireFourNeighbors(index);
        _grid = index;
    }

    readonly void IUsesIndex<GridMap>.OnPrepared(GridMap index, Preparation preparation) => RequireFourNeighbors(index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly double IPotential<double>.LowerBound(int node, int target) => Bound(node, target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly double IBackwardPotential<double>.LowerBoundFromSource(int node, int source) => Bound(node, source);

    private static void RequireFourNeighbors(GridMap grid)
    {
        if (grid.Moves != GridMoves.Four)
        {
            throw new ArgumentException(
                $"{nameof(ManhattanDistance)} overestimates on a grid with diagonal steps, so routes could be too long. "
                + $"Use {nameof(OctileDistance)}, or create the grid with {nameof(GridMoves)}.{nameof(GridMoves.Four)}.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Bound(int node, int end) =>
        _grid.MinCost * Compass.ManhattanLength(_grid.Numbering.CellOf(node), _grid.Numbering.CellOf(end));
}
