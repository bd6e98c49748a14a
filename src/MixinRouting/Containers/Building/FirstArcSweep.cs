using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// A hierarchy sweep (PHAST) from a fan in each vector lane. The upward half runs at once. The downward half is lazy: it reaches
/// only the nodes that are asked for and those above them.
/// </summary>
internal sealed class FirstArcSweep(SweepNetwork network)
{
    private readonly Adjacency<int> _upward = network.Upward;
    private readonly Adjacency<int> _downward = network.Downward;
    private readonly FirstArcLabel[] _labels = new FirstArcLabel[network.Points.Length];
    private readonly int[] _stamps = new int[network.Points.Length];
    private readonly (int Node, int NextArc)[] _stack = new (int, int)[network.Points.Length];
    private readonly List<int> _postorder = [];

    // A node's stamp is this once its label is final, one less while it has only an upward label, and older otherwise.
    private int _finalStamp;

    public static int LaneCount => Vector<uint>.Count;

    public void Start(ReadOnlySpan<Fan> fans)
    {
        _finalStamp += 2;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly FirstArcLabel LabelOf(int node)
    {
        if (_stamps[node] != _finalStamp)
        {
            Finish(node);
        }

        return ref _labels[node];
    }

    /// <summary>One lane's first arcs towards a node whose label is final.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint FirstArcsTo(int node, int lane) =>
        Unsafe.Add(ref Unsafe.As<FirstArcLabel, uint>(ref _labels[node]), Vector<uint>.Count + lane);

    private void Seed(int node, int lane, int distance, uint arcs)
    {
        ExploreUpward(node);
        var seed = new FirstArcLabel(
            FirstArcLabel.Unreached.Distance.WithElement(lane, 0u), Vector<uint>.Zero.WithElement(lane, arcs));
        _labels[node] = _labels[node].Relaxed(seed, distance);
    }

    /// <summary>Clears the labels of the nodes above one, and lists each after all that are above it.</summary>
    private void ExploreUpward(int start)
    {
        int upwardStamp = _finalStamp - 1;
        if (_stamps[start] == upwardStamp)
        {
            return;
        }

        _stack[0] = (start, 0);
        for (int top = 0; top >= 0;)
        {
            var (node, next) = _stack[top];
            var arcs = _upward[node];
            while (next < arcs.Length && _stamps[arcs[next].Neighbor] == upwardStamp)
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
                (_stamps[node], _labels[node]) = (upwardStamp, FirstArcLabel.Unreached);
                _postorder.Add(node);
                top--;
            }
        }
    }

    /// <summary>Pulls labels down to a node, first finishing each higher node that it needs.</summary>
    private void Finish(int node)
    {
        var (labels, stamps, stack, downward, finalStamp) = (_labels, _stamps, _stack, _downward, _finalStamp);
        int top = 0, next = 0;
        var label = UpwardLabel(node);
        while (true)
        {
            var arcs = downward[node];
            for (; next < arcs.Length && stamps[arcs[next].Neighbor] == finalStamp; next++)
            {
                label = label.Relaxed(labels[arcs[next].Neighbor], arcs[next].Weight);
            }

            if (next < arcs.Length)
            {
                labels[node] = label;
                stack[top++] = (node, next);
                (node, next) = (arcs[next].Neighbor, 0);
                label = UpwardLabel(node);
                continue;
            }

            // Saturated sums cannot tell which arc is best, so all are kept: a query must find the route to report its overflow.
            label.Arcs |= Vector.Equals(label.Distance, new Vector<uint>(FirstArcLabel.Overflow));
            labels[node] = label;
            stamps[node] = finalStamp;
            if (top == 0)
            {
                return;
            }

            (node, next) = stack[--top];
            label = labels[node];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private FirstArcLabel UpwardLabel(int node) => _stamps[node] == _finalStamp - 1 ? _labels[node] : FirstArcLabel.Unreached;
}
