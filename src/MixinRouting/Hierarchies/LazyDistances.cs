using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// The distances between one end and any other nodes, each computed when first asked for. A node's distance is the least of its
/// label in the end's upward search and, over its arcs to higher nodes, the arc's weight plus that node's distance.
/// </summary>
/// <param name="hierarchy">The hierarchy.</param>
/// <param name="nodeArcs">The arcs by which the other nodes climb.</param>
/// <param name="endArcs">The arcs by which the end climbs.</param>
internal sealed class LazyDistances(ContractionHierarchy hierarchy, Adjacency<int> nodeArcs, Adjacency<int> endArcs)
{
    private const int Infinity = int.MaxValue;

    // A final distance is stored as it is; a label that is only an upper bound so far, as its complement.
    private const int Untouched = ~Infinity;

    private readonly List<int> _touched = [];
    private QuaternaryHeap<int> _queue = new();
    private int[] _labels = [];
    private (int Rank, int Slot, int Best)[] _suspended = new (int, int, int)[64];
    private int _end = -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Between(int node, int end)
    {
        if (end != _end)
        {
            SearchFrom(end);
        }

        int rank = hierarchy.Ranks[node];
        int label = _labels[rank];
        return label >= 0 ? label : Resolve(rank);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SearchFrom(int end)
    {
        int start = hierarchy.Ranks[end];
        Reset();
        var labels = _labels;
        labels[start] = ~0;

        // All arcs lead to higher ranks, so taking nodes by rank finishes each before it is read, and queues it only once.
        for (_queue.Push(start, start); _queue.TryPop(out _, out int rank);)
        {
            _touched.Add(rank);
            int distance = ~labels[rank];
            foreach (ref readonly var arc in endArcs[rank])
            {
                ref int label = ref labels[arc.Neighbor];
                if (label == Untouched)
                {
                    _queue.Push(arc.Neighbor, arc.Neighbor);
                }

                label = Math.Max(label, ~Distances.Add(distance, arc.Weight));
            }
        }

        _end = end;
    }

    private void Reset()
    {
        // One-directional searches never ask for the backward potential, so its labels wait for the first use.
        if (_labels.Length == 0)
        {
            _labels = GC.AllocateUninitializedArray<int>(hierarchy.NodeCount);
            Array.Fill(_labels, Untouched);
        }

        foreach (int rank in _touched)
        {
            _labels[rank] = Untouched;
        }

        _touched.Clear();
    }

    /// <summary>A depth-first search upward, with its own stack because a hierarchy can be as deep as it has nodes.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Resolve(int rank)
    {
        var labels = _labels;
        var firstSlots = nodeArcs.FirstSlots;
        var arcs = nodeArcs.AllArcs;
        int depth = 0;
        int slot = firstSlots[rank];
        int best = ~labels[rank];
        while (true)
        {
            for (int end = firstSlots[rank + 1]; slot < end; slot++)
            {
                ref readonly var arc = ref arcs[slot];
                int label = labels[arc.Neighbor];
                if (label >= 0)
                {
                    best = Math.Min(best, label == Infinity ? Infinity : Distances.Add(label, arc.Weight));
                    continue;
                }

                if (depth == _suspended.Length)
                {
                    Array.Resize(ref _suspended, 2 * depth);
                }

                _suspended[depth++] = (rank, slot, best);
                (rank, best) = (arc.Neighbor, ~label);
                (slot, end) = (firstSlots[rank] - 1, firstSlots[rank + 1]);
            }

            labels[rank] = best;
            _touched.Add(rank);
            if (depth == 0)
            {
                return best;
            }

            (rank, slot, best) = _suspended[--depth];
        }
    }
}
