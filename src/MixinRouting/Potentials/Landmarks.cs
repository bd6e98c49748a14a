using System.Runtime.CompilerServices;
using MixinRouting.Potentials;

namespace MixinRouting;

/// <summary>
/// A* on bounds from the triangle inequality with a few landmarks (ALT). It needs no coordinates, and stays exact together
/// with filters and penalties, on every weight type.
/// </summary>
[Aspect(Level = GraphLevel.Top, IndexWeights = IndexWeights.RoundedDown)]
public struct Landmarks : IUsesIndex<LandmarkIndex>, IPotential<int>, IBackwardPotential<int>
{
    private LandmarkTable _table;

    /// <inheritdoc/>
    public void Attach(LandmarkIndex index)
    {
        ArgumentNullException.ThrowIfNull(index);
        _table = index.Table;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int LowerBound(int node, int target) => _table.LowerBound(node, target);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int LowerBoundFromSource(int node, int source) => _table.LowerBound(source, node);
}
