using System.Runtime.CompilerServices;
using MixinRouting.Grids;

namespace MixinRouting;

/// <summary>
/// A* on a <see cref="GridMap"/> with eight neighbours. The bound is the cost of the route if no cell were closed and all had the
/// grid's lowest cost, so it stays exact whatever changes. Ties are broken toward the target.
/// </summary>
[Aspect]
public struct OctileDistance : IUsesIndex<GridMap>, IPotential<double>, IBackwardPotential<double>
{
    private GridMap _grid;

    /// <inheritdoc/>
    public void Attach(GridMap index)
    {
        ArgumentNullException.ThrowIfNull(index);
        _grid = index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly double IPotential<double>.LowerBound(int node, int target) => Bound(node, target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly double IBackwardPotential<double>.LowerBoundFromSource(int node, int source) => Bound(node, source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Bound(int node, int end) =>
        _grid.MinCost * Compass.OctileLength(_grid.Numbering.CellOf(node), _grid.Numbering.CellOf(end));
}
