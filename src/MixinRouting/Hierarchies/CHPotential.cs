using System.Runtime.CompilerServices;
using MixinRouting.Hierarchies;

namespace MixinRouting;

/// <summary>
/// Steers a search by the exact distances of the prepared graph, which it reads from a <see cref="ContractionHierarchy"/> as they
/// are needed (Strasser and Zeitz's CH-Potentials). Filters, penalties and walk states need no new preparation.
/// </summary>
[Aspect(Level = GraphLevel.Rewritten, IndexWeights = IndexWeights.RoundedDown)]
public struct CHPotential : IPotential<int>, IBackwardPotential<int>, IUsesIndex<ContractionHierarchy>
{
    private LazyDistances _toTarget;
    private LazyDistances _fromSource;

    /// <inheritdoc/>
    public void Attach(ContractionHierarchy index)
    {
        ArgumentNullException.ThrowIfNull(index);
        _toTarget = new(index, index.UpwardInCells, index.Downward);
        _fromSource = new(index, index.DownwardInCells, index.Upward);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int LowerBound(int node, int target) => _toTarget.Between(node, target);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int LowerBoundFromSource(int node, int source) => _fromSource.Between(node, source);

    /// <summary>
    /// Makes the copies of the arcs that queries read, so that they count as preparation, in time and in memory.
    /// </summary>
    readonly void IUsesIndex<ContractionHierarchy>.OnPrepared(ContractionHierarchy index, Preparation preparation)
    {
        _ = index.UpwardInCells.Value;
        if (preparation.RunsBackward)
        {
            _ = index.DownwardInCells.Value;
        }
    }
}
