using System.Runtime.CompilerServices;
using MixinRouting.Hierarchies.Sweeping;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies;

/// <summary>
/// The distances between one end and any other nodes, each computed when first asked for. A node's distance is the least of its
/// label in the end's upward search and, over its arcs to higher nodes, the arc's weight plus that node's distance.
/// </summary>
/// <param name="hierarchy">The hierarchy.</param>
/// <param name="nodeArcs">The arcs by which the other nodes climb.</param>
/// <param name="endArcs">The arcs by which the end climbs.</param>
internal sealed class LazyDistances(ContractionHierarchy hierarchy, Lazy<ClimbingArcs> nodeArcs, Adjacency<int> endArcs)
{
    // A final distance is stored as it is; a label that is only an upper bound so far, as its complement.
    private const int Untouched = ~Saturating.Infinity;

    private readonly List<int> _touched = [];
    private UpwardSearch? _endSearch;
    private ClimbingArcs? _nodeArcs;
    private int[] _labels = [];
    private (int Node, int Slot, long Best)[] _suspended = new (int, int, long)[64];
    private int _end = -1;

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

    /// <summary>A depth-first search upward, with its own stack because a hierarchy can be as deep as it has nodes.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Resolve(int node)
    {
        var (labels, firstSlots, arcs) = (_labels, _nodeArcs!.FirstSlots, _nodeArcs.Arcs);
        int depth = 0;
        int slot = firstSlots[node];
        long best = ~labels[node];
        while (true)
        {
            for (int end = firstSlots[node + 1]; slot < end; slot++)
            {
                var (neighbor, weight) = arcs[slot];
                int label = labels[neighbor];
                if (label >= 0)
                {
                    // Inside a loop the JIT would branch for a minimum, and this one is hard to predict.
                    long gain = (long)label + weight - best;
                    best += gain & (gain >> 63);
                    continue;
                }

                if (depth == _suspended.Length)
                {
                    Array.Resize(ref _suspended, 2 * depth);
                }

                _suspended[depth++] = (node, slot, best);
                (node, best) = (neighbor, ~label);
                (slot, end) = (firstSlots[node] - 1, firstSlots[node + 1]);
            }

            int distance = labels[node] = best == Saturating.Infinity && LeadsToEnd(node) ? Saturating.Overflow : (int)best;
            _touched.Add(node);
            if (depth == 0)
            {
                return distance;
            }

            (node, slot, best) = _suspended[--depth];
        }
    }

    /// <summary>Tells a node whose sums were all too large from one that has no route.</summary>
    private bool LeadsToEnd(int node)
    {
        foreach (var (neighbor, _) in _nodeArcs!.Arcs.AsSpan(_nodeArcs.FirstSlots[node].._nodeArcs.FirstSlots[node + 1]))
        {
            if (_labels[neighbor] != Saturating.Infinity)
            {
                return true;
            }
        }

        return false;
    }
}
