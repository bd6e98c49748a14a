using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using MixinRouting.Graphs;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>The adjacency lists of a graph in one direction, stored as compressed sparse rows (CSR). It is immutable.</summary>
/// <remarks>
/// Take one from <see cref="Graph{TWeight}.Outgoing"/> or <see cref="Graph{TWeight}.Incoming"/>. To choose the arc ids
/// yourself, use an <see cref="AdjacencyBuilder{TWeight}"/>.
/// </remarks>
public readonly struct Adjacency<TWeight>
    where TWeight : struct
{
    private const int HalfCacheLineBytes = 32;

    private readonly int[] _offsets;
    private readonly AdjacentArc<TWeight>[] _arcs;

    /// <summary>
    /// Keeps both arrays. The offsets must ascend from 0 to the number of arcs, because the arcs are read without range checks.
    /// </summary>
    internal Adjacency(int[] offsets, AdjacentArc<TWeight>[] arcs)
    {
        _offsets = offsets;
        _arcs = arcs;
    }

    /// <summary>The number of nodes. It is 0 for the default value.</summary>
    public int NodeCount => _offsets is null ? 0 : _offsets.Length - 1;

    /// <summary>
    /// Where each node's arcs begin in <see cref="Arcs"/>. One more entry at the end holds the number of arcs.
    /// </summary>
    public ReadOnlySpan<int> Offsets => _offsets;

    /// <summary>The arcs of all nodes, one node after the other.</summary>
    public ReadOnlySpan<AdjacentArc<TWeight>> Arcs => _arcs;

    /// <summary>The memory that the offsets and the arcs take.</summary>
    public long SizeInBytes =>
        ((long)sizeof(int) * Offsets.Length) + ((long)Unsafe.SizeOf<AdjacentArc<TWeight>>() * Arcs.Length);

    /// <summary>The arcs at a node.</summary>
    public ReadOnlySpan<AdjacentArc<TWeight>> this[int node]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int first = _offsets[node];
            int count = _offsets[node + 1] - first;
            return MemoryMarshal.CreateReadOnlySpan(ref Unchecked.At(_arcs, (uint)first), count);
        }
    }

    /// <summary>Asks the processor to start loading a node's arcs, which a search will scan a little later.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(int node)
    {
        // A prefetch cannot fault, so it is harmless if the collector moves the array meanwhile.
        if (Sse.IsSupported)
        {
            // The few arcs of a typical node often straddle two cache lines.
            byte* first = (byte*)Unsafe.AsPointer(ref Unchecked.At(_arcs, (uint)_offsets[node]));
            Sse.Prefetch0(first);
            Sse.Prefetch0(first + HalfCacheLineBytes);
        }
    }

    /// <summary>Whether at least a row of arcs follows a node's own, so that a loop may read past them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool HasRowAfter(int node) => _offsets[node + 1] <= _arcs.Length - ArcRows.Width;

    /// <summary>
    /// Groups arcs by one end with a stable counting sort, so that each node's arcs keep the order of their ids.
    /// </summary>
    internal static Adjacency<TWeight> GroupBy(int nodeCount, int[] ends, int[] neighbors, TWeight[] weights)
    {
        var offsets = new int[nodeCount + 1];
        foreach (int end in ends)
        {
            offsets[end]++;
        }

        for (int node = 1; node <= nodeCount; node++)
        {
            offsets[node] += offsets[node - 1];
        }

        // Each offset is the end of its node's arcs here. Filling the arcs from the back moves it down to their start.
        var arcs = GC.AllocateUninitializedArray<AdjacentArc<TWeight>>(ends.Length);
        for (int arc = ends.Length - 1; arc >= 0; arc--)
        {
            ref int offset = ref offsets[ends[arc]];
            offset--;
            arcs[offset] = new(neighbors[arc], arc, weights[arc]);
        }

        return new(offsets, arcs);
    }
}
