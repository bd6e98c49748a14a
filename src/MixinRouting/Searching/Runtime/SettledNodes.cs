using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: the input nodes whose distances are final. In a query with several targets, it also tracks the nearest of
/// them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SettledNodes<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int None = -1;
    private const int Unsettled = 0;
    private const int AwaitedTarget = -1;

    private readonly Dictionary<int, TWeight> _targetOffsets = [];
    private int[] _nodes = [];
    private int _count;
    private NodeCopy? _copy;

    // The mark of a settled node is its label plus one. Any other node's mark is Unsettled, or AwaitedTarget for a target.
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
        if (mark != Unsettled)
        {
            if (mark != AwaitedTarget)
            {
                return false;
            }

            ReachTarget(node, label, distance);
        }

        mark = label + 1;
        int position = _count;
        _nodes[position] = node;
        _count = position + 1;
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
            copy = new(queryNumber, Nodes.ToArray());
            _copy = copy;
        }

        return copy.Nodes;
    }

    /// <summary>A node's final label, or -1.</summary>
    internal int LabelOf(int node) => node < _marks.Length ? Math.Max(None, _marks[node] - 1) : None;

    internal void Restart(TWeight radius, ReadOnlySpan<Endpoint<TWeight>> targets)
    {
        foreach (int node in Nodes)
        {
            _marks[node] = Unsettled;
        }

        foreach (int node in _targetOffsets.Keys)
        {
            _marks[node] = Unsettled;
        }

        _targetOffsets.Clear();
        _copy = null;
        _count = 0;
        Limit = radius;
        NearestTargetLabel = None;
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
            Limit = total;
            NearestTargetLabel = label;
        }
    }

    /// <summary>
    /// A copy of the nodes, with the number of its query. Another thread that still reads an old tree may store its copy during
    /// the next query, and the number shows that this copy is outdated.
    /// </summary>
    private sealed record NodeCopy(long QueryNumber, int[] Nodes);
}
