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
    private Adjacency<int> _upward;
    private Adjacency<int> _downward;

    /// <inheritdoc/>
    public readonly bool AveragesPotentials => false;

    /// <inheritdoc/>
    public void Attach(ContractionHierarchy index)
    {
        ArgumentNullException.ThrowIfNull(index);
        (_upward, _downward) = (index.Upward, index.Downward);
    }

    /// <summary>Chooses the side with the smaller key. The sides meet at a route's highest node, so each must reach its length.</summary>
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryChooseSide<TWeight>(TWeight forwardKey, TWeight backwardKey, TWeight shortest, out Side side)
        where TWeight : unmanaged, INumber<TWeight>
    {
        side = forwardKey <= backwardKey ? Side.Forward : Side.Backward;
        return forwardKey < shortest || backwardKey < shortest;
    }

    /// <summary>Whether a higher node offers a shorter way to this one, by an arc that its side does not follow.</summary>
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Stalls(int node, int distance, Side side, ReadOnlySpan<int> labels)
    {
        foreach (ref readonly var arc in side == Side.Forward ? _downward[node] : _upward[node])
        {
            if (labels[arc.Neighbor] < distance - arc.Weight)
            {
                return true;
            }
        }

        return false;
    }
}
