using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// Searches a <see cref="ContractionHierarchy"/> upward from both ends, with stall-on-demand. It needs the arcs as they were
/// prepared. If the search has filters, penalties or walk states, use <see cref="CHPotential"/>.
/// </summary>
[Aspect]
[Alternative<CHPotential>]
[PrefersQueue<QuaternaryHeap<int>>]
public struct BidirectionalCH
    : IShortcutLayer<ContractionHierarchy>, IUsesIndex<ContractionHierarchy>, IMeetingRule, IStallRule<int>
{
    // The arcs of about this many of the highest nodes stay in the processor's cache from one query to the next.
    private const int CachedNodeCount = 4096;
    private const int NodesForStalledNode = 10;

    private Adjacency<int> _forwardStallArcs;
    private Adjacency<int> _backwardStallArcs;
    private int _lowestStalledRank;
    private bool _tookForward;

    /// <inheritdoc/>
    public readonly bool AveragesPotentials => false;

    /// <inheritdoc/>
    public void Attach(ContractionHierarchy index)
    {
        ArgumentNullException.ThrowIfNull(index);

        // The forward side is stalled over downward arcs, and the backward side over upward ones. In a symmetric hierarchy both
        // lists are alike, so each side reads the one that it is about to scan anyway, and saves a cache miss.
        _forwardStallArcs = index.IsSymmetric ? index.Upward : index.Downward;
        _backwardStallArcs = index.IsSymmetric ? index.Downward : index.Upward;

        // Where the lists differ, a low node is stalled too rarely to pay for that cache miss.
        int stalledCount = Math.Max(CachedNodeCount, index.NodeCount / NodesForStalledNode);
        _lowestStalledRank = index.IsSymmetric ? 0 : index.NodeCount - stalledCount;
    }

    /// <summary>
    /// Lets the sides take turns. They meet at a route's highest node, which may lie anywhere along it, so each side must go on
    /// until its smallest key reaches the length of the shortest route found.
    /// </summary>
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryChooseSide<TWeight>(TWeight forwardKey, TWeight backwardKey, TWeight shortest, out Side side)
        where TWeight : unmanaged, INumber<TWeight>
    {
        // Choosing the side with the smaller key would settle hardly fewer nodes, and the processor could not predict the choice.
        if (forwardKey < shortest && !(_tookForward && backwardKey < shortest))
        {
            _tookForward = true;
            side = Side.Forward;
            return true;
        }

        _tookForward = false;
        side = Side.Backward;
        return backwardKey < shortest;
    }

    /// <summary>Whether a higher node offers a shorter way to this one, by an arc that its side does not follow.</summary>
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Stalls(int node, int distance, Side side, ReadOnlySpan<int> labels)
    {
        if (node < _lowestStalledRank)
        {
            return false;
        }

        var arcs = side == Side.Forward ? _forwardStallArcs[node] : _backwardStallArcs[node];
        foreach (ref readonly var arc in arcs)
        {
            // The weight is subtracted, because adding it to an infinite label would overflow.
            if (labels[arc.Neighbor] < distance - arc.Weight)
            {
                return true;
            }
        }

        return false;
    }
}
