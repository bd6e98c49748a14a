using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Graphs;

/// <summary>
/// A layout of arcs in which each node has a row of four (known as ELLPACK). A search finds a row from the node's id alone,
/// whereas compressed sparse rows make it wait for an offset first.
/// </summary>
/// <remarks>
/// A short row is filled up with loops of zero weight, which improve no label. The last one has the node's degree minus four as
/// its id. A node with more than four arcs has them behind all rows. The last entry of its row then holds their position as its
/// neighbour, and their number plus <see cref="LongRowMark"/> as its id.
/// </remarks>
internal static class ArcRows
{
    public const int Width = 4;

    private const int LongRowMark = int.MinValue;

    // A long row costs a wrong guess and a cache miss, so rows pay only if at most one node in this many has one.
    private const int NodesForLongRow = 8;

    /// <summary>The number of entries that these arcs take as rows, or null if rows do not suit them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int? LengthFor<TWeight>(Adjacency<TWeight> adjacency)
        where TWeight : struct
    {
        long length = (long)Width * adjacency.NodeCount;
        int longRowCount = 0;
        for (int node = 0; node < adjacency.NodeCount; node++)
        {
            int degree = adjacency[node].Length;
            if (degree == Width && adjacency[node][^1].Id < 0)
            {
                // A layer may choose its own ids, and this one would be taken for a mark.
                return null;
            }

            if (degree > Width)
            {
                length += degree;
                longRowCount++;
            }
        }

        bool suits = longRowCount <= adjacency.NodeCount / NodesForLongRow && length <= Array.MaxLength;
        return suits ? (int)length : null;
    }

    /// <summary>Lays the arcs out in rows, between the nodes' new ids.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static AdjacentArc<TWeight>[] Of<TWeight>(Adjacency<TWeight> adjacency, int length, int[] oldIds, int[] newIds)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var rows = GC.AllocateUninitializedArray<AdjacentArc<TWeight>>(length);
        int nextLongRow = Width * oldIds.Length;
        for (int node = 0; node < oldIds.Length; node++)
        {
            var arcs = adjacency[oldIds[node]];
            int position = Width * node;
            for (int column = 0; column < Width; column++)
            {
                rows[position + column] = new(node, arcs.Length - Width, TWeight.Zero);
            }

            if (arcs.Length > Width)
            {
                rows[position + Width - 1] = new(nextLongRow, LongRowMark + arcs.Length, TWeight.Zero);
                position = nextLongRow;
                nextLongRow += arcs.Length;
            }

            foreach (var arc in arcs)
            {
                rows[position] = arc with { Neighbor = newIds[arc.Neighbor] };
                position++;
            }
        }

        return rows;
    }

    /// <summary>Whether a node has more arcs than its row holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLong<TWeight>(AdjacentArc<TWeight>[] rows, int node)
        where TWeight : struct =>
        LastOfRow(rows, node).Id < -Width;

    /// <summary>The first of the four entries in a node's row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref AdjacentArc<TWeight> StartOfRow<TWeight>(AdjacentArc<TWeight>[] rows, int node)
        where TWeight : struct =>
        ref Unsafe.Subtract(ref LastOfRow(rows, node), Width - 1);

    /// <summary>A node's arcs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<AdjacentArc<TWeight>> Row<TWeight>(AdjacentArc<TWeight>[] rows, int node)
        where TWeight : struct
    {
        ref var last = ref LastOfRow(rows, node);
        if (IsLong(rows, node))
        {
            return MemoryMarshal.CreateReadOnlySpan(ref rows[last.Neighbor], last.Id - LongRowMark);
        }

        // The shift spreads the sign bit, so that only a negative id shortens the row. A branch would be hard to predict.
        int degree = Width + (last.Id & (last.Id >> 31));
        return MemoryMarshal.CreateReadOnlySpan(ref StartOfRow(rows, node), degree);
    }

    /// <summary>Asks the processor to start loading a node's row, which may straddle two cache lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch<TWeight>(AdjacentArc<TWeight>[] rows, int node)
        where TWeight : struct =>
        CacheHints.PrefetchEnds(ref Unchecked.At(rows, (uint)(Width * node)), Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref AdjacentArc<TWeight> LastOfRow<TWeight>(AdjacentArc<TWeight>[] rows, int node)
        where TWeight : struct =>
        ref rows[(Width * node) + Width - 1];
}
