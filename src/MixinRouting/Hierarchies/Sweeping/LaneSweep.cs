using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// Sweeps a hierarchy from several starts at once (PHAST, by Delling, Goldberg, Nowatzyk and Werneck). Each start has a lane,
/// which is one element of the vector that is a node's label. First the labels climb from the starts along the upward arcs. Then
/// each node, from the top down, takes its label from its higher neighbours. It serves one thread.
/// </summary>
/// <remarks>
/// Nodes may have any numbering. The caller gives the order of the climb and of the descent, and may leave out the nodes that it
/// does not need.
/// </remarks>
internal sealed class LaneSweep<TLabel>
    where TLabel : unmanaged, ISweepLabel<TLabel>
{
    private const int CacheLineBytes = 64;

    private readonly int _nodeCount;
    private readonly long[] _buffer;
    private readonly int _alignedStart;

    public unsafe LaneSweep(int nodeCount)
    {
        _nodeCount = nodeCount;
        Climbed = new(nodeCount);

        // The buffer is pinned and has room to spare, so that the labels can begin at a cache line and stay there.
        long bytes = ((long)nodeCount * sizeof(TLabel)) + CacheLineBytes;
        _buffer = GC.AllocateUninitializedArray<long>(checked((int)(bytes / sizeof(long))), pinned: true);
        nint address = (nint)Unsafe.AsPointer(ref _buffer[0]);
        int bytesToNextLine = (int)(-address & (CacheLineBytes - 1));
        _alignedStart = bytesToNextLine / sizeof(long);
    }

    /// <summary>The nodes that have been seeded or climbed to in this sweep.</summary>
    public BitSet Climbed { get; }

    /// <summary>
    /// The labels by node. Those that this sweep has not reached or finished still hold an earlier sweep's values, which saves a
    /// pass to clear them.
    /// </summary>
    public Span<TLabel> Labels
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<long, TLabel>(ref _buffer[_alignedStart]), _nodeCount);
    }

    /// <summary>Begins a new sweep.</summary>
    public void Clear() => Climbed.Clear();

    /// <summary>Starts the climb at a node, by offering it a label plus a weight.</summary>
    public void Seed(int node, in TLabel label, int weight) => Offer(Labels, Climbed, node, label, weight);

    /// <summary>Passes a node's label up along its arcs. All climbed nodes below it must have done so before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ClimbFrom(int node, Adjacency<int> upward)
    {
        var labels = Labels;
        var climbed = Climbed;
        var label = labels[node];
        foreach (ref readonly var arc in upward[node])
        {
            Offer(labels, climbed, arc.Neighbor, label, arc.Weight);
        }
    }

    /// <summary>Finishes the labels of some nodes in turn. Each node's higher neighbours must be finished before it.</summary>
    /// <param name="nodes">The nodes.</param>
    /// <param name="downward">For each node, the arcs by which higher nodes reach it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Descend(ReadOnlySpan<int> nodes, Adjacency<int> downward)
    {
        var labels = LabelsFor(downward);
        var climbed = Climbed;
        foreach (int node in nodes)
        {
            Finish(labels, climbed, node, downward);
        }
    }

    /// <summary>Does the same for consecutive nodes, which is faster than reading them from a list.</summary>
    /// <param name="first">The first node.</param>
    /// <param name="end">The node before which to stop.</param>
    /// <param name="step">1 to count up, or -1 to count down.</param>
    /// <param name="downward">For each node, the arcs by which higher nodes reach it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Descend(int first, int end, int step, Adjacency<int> downward)
    {
        var labels = LabelsFor(downward);
        var climbed = Climbed;
        for (int node = first; node != end; node += step)
        {
            Finish(labels, climbed, node, downward);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<TLabel> LabelsFor(Adjacency<int> downward)
    {
        // An adjacency's neighbours are below its node count, so this one check covers the unchecked reads in Finish.
        ArgumentOutOfRangeException.ThrowIfNotEqual(downward.NodeCount, _nodeCount);
        return Labels;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Finish(Span<TLabel> labels, BitSet climbed, int node, Adjacency<int> downward)
    {
        var label = climbed.Contains(node) ? labels[node] : TLabel.Unreached;
        foreach (ref readonly var arc in downward[node])
        {
            ref var higher = ref Unsafe.Add(ref MemoryMarshal.GetReference(labels), (uint)arc.Neighbor);
            label = label.Relaxed(higher, arc.Weight);
        }

        labels[node] = label.Finished();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(Span<TLabel> labels, BitSet climbed, int node, in TLabel offer, int weight)
    {
        ref var label = ref labels[node];
        if (!climbed.Contains(node))
        {
            climbed.Add(node);
            label = TLabel.Unreached;
        }

        label = label.Relaxed(offer, weight);
    }
}
