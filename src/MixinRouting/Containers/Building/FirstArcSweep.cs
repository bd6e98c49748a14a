using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Containers.Building;

/// <summary>
/// A hierarchy sweep (PHAST) from a fan in each vector lane. The upward half runs at once. The downward half runs only
/// in the cells that are opened. Nodes are named by their slots.
/// </summary>
internal sealed class FirstArcSweep(SweepNetwork network)
{
    private readonly Adjacency<int> _upward = network.Upward;
    private readonly Adjacency<int> _downward = network.Downward;
    private readonly FirstArcLabel[] _labels = new FirstArcLabel[network.Points.Length];
    private readonly int[] _stamps = new int[network.Points.Length];
    private readonly (int Node, int NextArc)[] _stack = new (int, int)[network.Points.Length];
    private readonly List<int> _postorder = [];

    // The stamp of the nodes that the upward half of this sweep has reached.
    private int _stamp;

    public static int LaneCount => Vector<uint>.Count;

    public ReadOnlySpan<FirstArcLabel> Labels => _labels;

    public void Start(ReadOnlySpan<Fan> fans)
    {
        _stamp++;
        _postorder.Clear();
        for (int lane = 0; lane < fans.Length; lane++)
        {
            // The origin's own label keeps a detour from looking shortest where the best first arc belongs to no fan.
            Seed(fans[lane].Origin, lane, 0, 0);
            var arcs = fans[lane].ArcsIn(network);
            for (int bit = 0; bit < arcs.Length; bit++)
            {
                Seed(arcs[bit].Neighbor, lane, arcs[bit].Weight, 1u << bit);
            }
        }

        for (int i = _postorder.Count - 1; i >= 0; i--)
        {
            var label = _labels[_postorder[i]];
            foreach (var arc in _upward[_postorder[i]])
            {
                ref var higher = ref _labels[arc.Neighbor];
                higher = higher.Relaxed(label, arc.Weight);
            }
        }
    }

    /// <summary>Finishes the labels of a cell's stretch. Those of its ancestors must be finished.</summary>
    public void Descend(int cell)
    {
        var (stamps, downward, stamp) = (_stamps, _downward, _stamp);
        ref var labels = ref MemoryMarshal.GetArrayDataReference(_labels);
        for (int node = network.Order.FirstSlots[cell], end = network.Order.FirstSlots[cell + 1]; node < end; node++)
        {
            var label = stamps[node] == stamp ? Unsafe.Add(ref labels, (uint)node) : FirstArcLabel.Unreached;
            foreach (ref readonly var arc in downward[node])
            {
                label = label.Relaxed(Unsafe.Add(ref labels, (uint)arc.Neighbor), arc.Weight);
            }

            // Saturated sums cannot tell which arc is best, so all are kept: a query must find the route to report its overflow.
            label.Arcs |= Vector.Equals(label.Distance, new Vector<uint>(FirstArcLabel.Overflow));
            Unsafe.Add(ref labels, (uint)node) = label;
        }
    }

    /// <summary>One lane's first arcs towards a node whose label is final.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint FirstArcsTo(int node, int lane) =>
        Unsafe.Add(ref Unsafe.As<FirstArcLabel, uint>(ref _labels[node]), Vector<uint>.Count + lane);

    private void Seed(int position, int lane, int distance, uint arcs)
    {
        int node = network.Order.SlotOfPosition[position];
        ExploreUpward(node);
        var seed = new FirstArcLabel(
            FirstArcLabel.Unreached.Distance.WithElement(lane, 0u), Vector<uint>.Zero.WithElement(lane, arcs));
        _labels[node] = _labels[node].Relaxed(seed, distance);
    }

    /// <summary>Clears the labels of the nodes above one, and lists each after all that are above it.</summary>
    private void ExploreUpward(int start)
    {
        if (_stamps[start] == _stamp)
        {
            return;
        }

        _stack[0] = (start, 0);
        for (int top = 0; top >= 0;)
        {
            var (node, next) = _stack[top];
            var arcs = _upward[node];
            while (next < arcs.Length && _stamps[arcs[next].Neighbor] == _stamp)
            {
                next++;
            }

            if (next < arcs.Length)
            {
                _stack[top++].NextArc = next + 1;
                _stack[top] = (arcs[next].Neighbor, 0);
            }
            else
            {
                (_stamps[node], _labels[node]) = (_stamp, FirstArcLabel.Unreached);
                _postorder.Add(node);
                top--;
            }
        }
    }
}
