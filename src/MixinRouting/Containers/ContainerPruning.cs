using System.Runtime.CompilerServices;
using MixinRouting.Containers.Geometry;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>
/// Skips every arc whose container does not hold the target. It needs coordinates, but works with any weights. On a
/// hierarchy, the containers belong to the hierarchy's arcs.
/// </summary>
/// <typeparam name="TContainer"><see cref="BoundingBox"/>, another built-in shape, or your own.</typeparam>
[Aspect(Level = GraphLevel.Top)]
[Alternative<CHPotential>]
[PrefersQueue<QuaternaryHeap<int>>]
public struct ContainerPruning<TContainer> : IUsesIndex<ContainerIndex<TContainer>>, IArcPruner, IBackwardArcPruner
    where TContainer : unmanaged, IGeometricContainer<TContainer>
{
    private NodeGrid _grid;
    private BitSet? _coveredNodes;
    private Direction _forward;
    private Direction _backward;

    /// <inheritdoc/>
    public void Attach(ContainerIndex<TContainer> index)
    {
        ArgumentNullException.ThrowIfNull(index);
        _grid = index.Grid;
        _coveredNodes = index.CoveredNodes;
        _forward = new() { Containers = index.Forward, End = -1 };
        _backward = new() { Containers = index.Backward, End = -1 };
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool PrunesArc(int arc, int tail, int target) => Prunes(ref _forward, arc, tail, target);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool PrunesArcFromSource(int arc, int head, int source) => Prunes(ref _backward, arc, head, source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Prunes(ref Direction direction, int arc, int origin, int end)
    {
        if (end != direction.End)
        {
            direction.EndPoint = _grid[end];
            direction.End = end;
        }

        if (_coveredNodes is { } covered && !covered.Contains(origin))
        {
            return false;
        }

        var originPoint = TContainer.UsesOrigin ? _grid[origin] : default;
        return !direction.Containers[arc].Contains(originPoint, direction.EndPoint);
    }

    /// <summary>One side's containers, and the node that this side last searched for, with its place on the grid.</summary>
    private struct Direction
    {
        public TContainer[] Containers;
        public int End;
        public GridPoint EndPoint;
    }
}
