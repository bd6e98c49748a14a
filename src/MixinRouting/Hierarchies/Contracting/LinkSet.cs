using System.Runtime.CompilerServices;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>Collects one node's links. It finds the link to a neighbour in constant time, however many there are.</summary>
internal sealed class LinkSet(int nodeCount)
{
    // By neighbour, the index of its link. The array is never cleared: an index is valid only if the link there has that
    // neighbour.
    private readonly int[] _indexes = new int[nodeCount];
    private NeighborLink[] _links = new NeighborLink[16];
    private int _count;

    public ReadOnlySpan<NeighborLink> Links => _links.AsSpan(0, _count);

    public void Clear() => _count = 0;

    /// <summary>The link to a neighbour, which is added without arcs if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref NeighborLink To(int neighbor)
    {
        int index = _indexes[neighbor];
        if (index < _count && _links[index].Neighbor == neighbor)
        {
            return ref _links[index];
        }

        return ref Add(new(neighbor));
    }

    /// <summary>Adds a link to a neighbour that has none yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref NeighborLink Add(scoped in NeighborLink link)
    {
        if (_count == _links.Length)
        {
            Array.Resize(ref _links, 2 * _count);
        }

        int index = _count;
        _count++;
        _indexes[link.Neighbor] = index;
        _links[index] = link;
        return ref _links[index];
    }
}
