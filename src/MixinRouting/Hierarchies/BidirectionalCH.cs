using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// Searches a <see cref="ContractionHierarchy"/> upward from both ends, with stall-on-demand. It needs the arcs as they were
/// prepared; beside filters, penalties and walk states use <see cref="CHPotential"/>.
/// </summary>
[Aspect]
[Alternative<CHPotential>]
[PrefersQueue<QuaternaryHeap<int>>]
public struct BidirectionalCH : IShortcutLayer<ContractionHierarchy>, IUsesIndex<ContractionHierarchy>, IMeetingRule, IStallRule<int>
{
    private Adjacency<int> _forwardStallArcs;
    private Adjacency<int> _backwardStallArcs;
    private bool _tookForward;

    /// <inheritdoc/>
    public readonly bool AveragesPotentials => false;

    /// <inheritdoc/>
    public void Attach(ContractionHierarchy index)
    {
        ArgumentNullException.ThrowIfNull(index);

        // Where the two are alike, a side reads the arcs that it is about to scan anyway, and saves a cache miss.
        (_forwardStallArcs, _backwardStallArcs) = index.IsSymmetric ? (index.Upward, index.Downward) : (index.Downward, index.Upward);
    }

    /// <summary>Lets the sides take turns. They meet at a route's highest node, so each must go on up to the route's length.</summary>
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryChooseSide<TWeight>(TWeight forwardKey, TWeight backwardKey, TWeight shortest, out Side side)
        where TWeight : unmanaged, INumber<TWeight>
    {
        // Taking the smaller key settles hardly fewer nodes, and the processor cannot predict it.
        bool isBackwardOpen = backwardKey < shortest;
        _tookForward = forwardKey < shortest && !(_tookForward && isBackwardOpen);
        side = _tookForward ? Side.Forward : Side.Backward;
        return _tookForward || isBackwardOpen;
    }

    /// <summary>Whether a higher node offers a shorter way to this one, by an arc that its side does not follow.</summary>
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Stalls(int node, int distance, Side side, ReadOnlySpan<int> labels)
    {
        foreach (ref readonly var arc in side == Side.Forward ? _forwardStallArcs[node] : _backwardStallArcs[node])
        {
            if (labels[arc.Neighbor] < distance - arc.Weight)
            {
                return true;
            }
        }

        return false;
    }
}
