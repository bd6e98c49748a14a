using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;
using MixinRouting.Transit.Filters;

namespace MixinRouting.Transit;

/// <summary>A transit node, by its id on its level, and the distance between it and some other node.</summary>
internal readonly record struct TransitDistance(int Id, int Distance);

/// <summary>
/// For one level and one direction, each node's access nodes and what the locality filter knows of it. A query needs both, so they
/// lie side by side: the number of access nodes, those nodes, and then the filter's words.
/// </summary>
internal readonly struct NodeRecords(int[] starts, int[] words)
{
    public long SizeInBytes => 4L * (starts.Length + (long)words.Length);

    /// <summary>Lays out by node what was computed by rank.</summary>
    public static NodeRecords Pack(ReadOnlySpan<int> ranks, TransitDistance[][] accessNodes, int[][] filterWords)
    {
        long length = ranks.Length + accessNodes.Sum(nodes => 2L * nodes.Length) + filterWords.Sum(some => (long)some.Length);
        TableSizeException.ThrowIfTooLong("The access nodes would need", 4 * length, length);
        var (starts, words) = (new int[ranks.Length + 1], new int[length]);
        for (int node = 0; node < ranks.Length; node++)
        {
            var access = MemoryMarshal.Cast<TransitDistance, int>(accessNodes[ranks[node]].AsSpan());
            words[starts[node]] = access.Length / 2;
            access.CopyTo(words.AsSpan(starts[node] + 1));
            filterWords[ranks[node]].CopyTo(words, starts[node] + 1 + access.Length);
            starts[node + 1] = starts[node] + 1 + access.Length + filterWords[ranks[node]].Length;
        }

        return new(starts, words);
    }

    public static NodeRecords Read(IndexReader reader, int nodeCount, int transitCount, LocalityFilter filter)
    {
        int[] starts = reader.ReadOffsets(nodeCount);
        int[] words = reader.ReadArray<int>(starts[^1]);
        var records = new NodeRecords(starts, words);
        for (int node = 0; node < nodeCount; node++)
        {
            int length = starts[node + 1] - starts[node];
            reader.Require(length > 0 && (uint)words[starts[node]] <= (length - 1) / 2, "access nodes exceed their record");
            reader.Require(
                filter != LocalityFilter.Radius || records.FilterWords(node).Length == RadiusFilter.WordCount,
                "a circle is incomplete");
            foreach (var (id, distance) in records.AccessNodes(node))
            {
                reader.Require(
                    (uint)id < transitCount && (uint)distance < Saturating.Infinity, "an access node or its distance is out of range");
            }
        }

        return records;
    }

    public void Write(IndexWriter writer)
    {
        writer.WriteArray<int>(starts);
        writer.WriteArray<int>(words);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<TransitDistance> AccessNodes(int node) =>
        MemoryMarshal.Cast<int, TransitDistance>(words.AsSpan(starts[node] + 1, 2 * words[starts[node]]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> FilterWords(int node)
    {
        int start = starts[node] + 1 + (2 * words[starts[node]]);
        return words.AsSpan(start, starts[node + 1] - start);
    }

    /// <summary>The distance between a node and a transit node, or infinity if that is not one of its access nodes.</summary>
    public int AccessDistance(int node, int id)
    {
        foreach (var access in AccessNodes(node))
        {
            if (access.Id == id)
            {
                return access.Distance;
            }
        }

        return Saturating.Infinity;
    }
}
