using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Runtime;

/// <summary>For generated code: the input nodes whose distances are final, and the nearest of several targets among them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SettledNodes<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int None = -1;

    private readonly Dictionary<int, TWeight> _targetOffsets = [];
    private int[] _nodes = [];
    private int _count;
    private NodeCopy? _copy;

    // By node: one more than its label once it is settled. Before that 0, or AwaitedTarget.
    private const int AwaitedTarget = -1;
    private int[] _marks = [];

    internal SettledNodes()
    {
    }

    /// <summary>No label beyond this distance is of use: it is the radius, or the best total to a target so far.</summary>
    public TWeight Limit { get; private set; }

    /// <summary>The nodes in the search's own memory, which the next query overwrites.</summary>
    internal ReadOnlySpan<int> Nodes => _nodes.AsSpan(0, _count);

    /// <summary>The label of the target that gave <see cref="Limit"/>, or -1.</summary>
    internal int NearestTargetLabel { get; private set; }

    /// <summary>Records a node's final label. Returns false if it has one already, from another walk state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(int node, int label, TWeight distance)
    {
        ref int mark = ref _marks[node];
        if (mark != 0)
        {
            if (mark != AwaitedTarget)
            {
                return false;
            }

            ReachTarget(node, label, distance);
        }

        mark = label + 1;
        _nodes[_count++] = node;
        return true;
    }

    /// <summary>
    /// A copy of <see cref="Nodes"/> for users. A span cannot tell that it is outdated, so it must never change.
    /// </summary>
    internal ReadOnlySpan<int> LastingNodes(long queryNumber)
    {
        var copy = _copy;
        if (copy?.QueryNumber != queryNumber)
        {
            _copy = copy = new(queryNumber, Nodes.ToArray());
        }

        return copy.Nodes;
    }

    /// <summary>A node's final label, or -1.</summary>
    internal int LabelOf(int node) => node < _marks.Length ? Math.Max(None, _marks[node] - 1) : None;

    internal void Restart(TWeight radius, ReadOnlySpan<Endpoint<TWeight>> targets)
    {
        foreach (int node in Nodes)
        {
            _marks[node] = 0;
        }

        foreach (int node in _targetOffsets.Keys)
        {
            _marks[node] = 0;
        }

        _targetOffsets.Clear();
        _copy = null;
        (_count, Limit, NearestTargetLabel) = (0, radius, None);
        foreach (var (node, offset) in targets)
        {
            _targetOffsets[node] = _targetOffsets.TryGetValue(node, out var other) ? TWeight.Min(offset, other) : offset;
            _marks[node] = AwaitedTarget;
        }
    }

    internal void EnsureCapacity(int nodeCount)
    {
        if (nodeCount > _marks.Length)
        {
            int capacity = Math.Max(nodeCount, (int)Math.Min(2L * _marks.Length, Graph.MaxCount));
            Array.Resize(ref _nodes, capacity);
            Array.Resize(ref _marks, capacity);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReachTarget(int node, int label, TWeight distance)
    {
        var total = Distances.Add(distance, _targetOffsets[node]);
        if (total < Limit)
        {
            (Limit, NearestTargetLabel) = (total, label);
        }
    }

    /// <summary>
    /// A late reader on another thread may store a copy during the next query. The query's number tells it apart.
    /// </summary>
    private sealed record NodeCopy(long QueryNumber, int[] Nodes);
}
