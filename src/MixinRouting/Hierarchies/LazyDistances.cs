using System.Runtime.CompilerServices;
using MixinRouting.Hierarchies.Sweeping;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies;

/// <summary>
/// The distances between one end of a query, its source or its target, and any other nodes. Each is computed when it is first
/// asked for, and kept until the end changes.
/// </summary>
/// <remarks>
/// An upward search from the end gives each node that it reaches an upper bound. A node's distance is the minimum of that bound
/// and, for each of its arcs to a higher node, the arc's weight plus the higher node's distance.
/// </remarks>
/// <param name="hierarchy">The hierarchy.</param>
/// <param name="nodeArcs">The arcs by which the other nodes climb.</param>
/// <param name="endArcs">The arcs by which the end climbs.</param>
internal sealed class LazyDistances(ContractionHierarchy hierarchy, Lazy<ClimbingArcs> nodeArcs, Adjacency<int> endArcs)
{
    // A node's label is its distance once that is known. Until then it is negative: the bitwise complement of an upper bound.
    private const int Untouched = ~Saturating.Infinity;

    private readonly List<int> _touched = [];
    private UpwardSearch? _endSearch;
    private ClimbingArcs? _nodeArcs;
    private int[] _labels = [];

    // The stack of Resolve: each node that waits for a higher one, the arc at which it stopped, and its best distance so far.
    private (int Node, int Slot, long Best)[] _suspended = new (int, int, long)[64];
    private int _end = -1;

    /// <summary>The saturated distance between a node and an end, both in the input graph's ids.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Between(int node, int end)
    {
        if (end != _end)
        {
            SearchFrom(end);
        }

        int label = _labels[node];
        return label >= 0 ? label : Resolve(node);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SearchFrom(int end)
    {
        int start = hierarchy.Ranks[end];
        Reset();
        var nodes = hierarchy.NodesByRank;
        foreach (var (rank, distance) in _endSearch!.From(start))
        {
            _labels[nodes[rank]] = ~distance;
            _touched.Add(nodes[rank]);
        }

        _end = end;
    }

    private void Reset()
    {
        // One-directional searches never ask for the backward potential, so its memory waits for the first use.
        if (_nodeArcs is null)
        {
            _labels = GC.AllocateUninitializedArray<int>(hierarchy.NodeCount);
            Array.Fill(_labels, Untouched);
            _endSearch = new(endArcs, firstRank: 0, endRank: hierarchy.NodeCount);
            _nodeArcs = nodeArcs.Value;
        }

        var labels = _labels;
        foreach (int node in _touched)
        {
            labels[node] = Untouched;
        }

        _touched.Clear();
    }

    /// <summary>
    /// Computes a node's distance, and first those of all higher nodes that it needs. This depth-first search has its own stack,
    /// because a hierarchy can be as deep as it has nodes.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Resolve(int node)
    {
        var labels = _labels;
        var firstSlots = _nodeArcs!.FirstSlots;
        var arcs = _nodeArcs.Arcs;
        int depth = 0;
        int slot = firstSlots[node];
        long best = ~labels[node];
        while (true)
        {
            int endSlot = firstSlots[node + 1];
            while (slot < endSlot)
            {
                var (neighbor, weight) = arcs[slot];
                int label = labels[neighbor];
                if (label >= 0)
                {
                    // This is best = Math.Min(best, label + weight). Inside a loop the JIT would compile that to a branch, which
                    // is hard to predict. The shift spreads the sign bit, so the change is added only if it is negative.
                    long change = (long)label + weight - best;
                    best += change & (change >> 63);
                    slot++;
                    continue;
                }

                // The neighbour's distance is unknown. Go up to the neighbour, and come back to the same arc afterwards.
                if (depth == _suspended.Length)
                {
                    Array.Resize(ref _suspended, 2 * depth);
                }

                _suspended[depth] = (node, slot, best);
                depth++;
                node = neighbor;
                best = ~label;
                slot = firstSlots[node];
                endSlot = firstSlots[node + 1];
            }

            bool overflows = best == Saturating.Infinity && HasRouteOverNeighbor(node);
            int distance = overflows ? Saturating.Overflow : (int)best;
            labels[node] = distance;
            _touched.Add(node);
            if (depth == 0)
            {
                return distance;
            }

            depth--;
            (node, slot, best) = _suspended[depth];
        }
    }

    /// <summary>
    /// Whether a higher neighbour has a route to or from the end. If so, a node without a finite sum has routes that are too long
    /// for an <c>int</c>, which is not the same as having none.
    /// </summary>
    private bool HasRouteOverNeighbor(int node)
    {
        var firstSlots = _nodeArcs!.FirstSlots;
        foreach (var (neighbor, _) in _nodeArcs.Arcs.AsSpan(firstSlots[node]..firstSlots[node + 1]))
        {
            if (_labels[neighbor] != Saturating.Infinity)
            {
                return true;
            }
        }

        return false;
    }
}
