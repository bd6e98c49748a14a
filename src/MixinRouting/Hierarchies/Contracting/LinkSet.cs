using System.Runtime.CompilerServices;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>One node's links while they are put together, found by neighbour in constant time even at a hub.</summary>
internal sealed class LinkSet(int nodeCount)
{
    // Never cleared: a position counts only if the link there has that neighbour.
    private readonly int[] _positions = new int[nodeCount];
    private NeighborLink[] _links = new NeighborLink[16];
    private int _count;

    public ReadOnlySpan<NeighborLink> Links => _links.AsSpan(0, _count);

    public void Clear() => _count = 0;

    /// <summary>The link to a neighbour, which is added without arcs if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref NeighborLink To(int neighbor)
    {
        int position = _positions[neighbor];
        return ref position < _count && _links[position].Neighbor == neighbor ? ref _links[position] : ref Add(new(neighbor));
    }

    /// <summary>Adds a link to a neighbour that has none yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref NeighborLink Add(scoped in NeighborLink link)
    {
        if (_count == _links.Length)
        {
            Array.Resize(ref _links, 2 * _count);
        }

        _positions[link.Neighbor] = _count;
        _links[_count] = link;
        return ref _links[_count++];
    }
}
