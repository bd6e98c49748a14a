using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;
using MixinRouting.Transit.Filters;

namespace MixinRouting.Transit;

/// <summary>
/// Each node's record, for one level and one direction. A record holds the node's access nodes, which are the transit nodes that
/// it climbs to first, and what the locality filter knows of the node. A query needs both, so they lie side by side in an array
/// of integers, the words: first the number of access nodes, then the id and the distance of each, and then the filter's words.
/// </summary>
/// <param name="starts">By node, where its record starts. One more entry marks the end.</param>
/// <param name="words">All records.</param>
internal readonly struct NodeRecords(int[] starts, int[] words)
{
    private const int CountWords = 1;
    private const int WordsPerAccessNode = 2;

    public long SizeInBytes => 4L * (starts.Length + (long)words.Length);

    /// <summary>Lays out by node what was computed by rank.</summary>
    public static NodeRecords Pack(ReadOnlySpan<int> ranks, TransitDistance[][] accessNodes, int[][] filterWords)
    {
        long accessNodeCount = accessNodes.Sum(ofNode => (long)ofNode.Length);
        long filterWordCount = filterWords.Sum(ofNode => (long)ofNode.Length);
        long wordCount = (CountWords * ranks.Length) + (WordsPerAccessNode * accessNodeCount) + filterWordCount;
        TableSizeException.ThrowIfTooLong("The access nodes would need", sizeof(int) * wordCount, wordCount);

        var starts = new int[ranks.Length + 1];
        var words = new int[wordCount];
        for (int node = 0; node < ranks.Length; node++)
        {
            int rank = ranks[node];
            words[starts[node]] = accessNodes[rank].Length;

            int accessStart = starts[node] + CountWords;
            var accessWords = MemoryMarshal.Cast<TransitDistance, int>(accessNodes[rank].AsSpan());
            accessWords.CopyTo(words.AsSpan(accessStart));

            int filterStart = accessStart + accessWords.Length;
            filterWords[rank].CopyTo(words, filterStart);
            starts[node + 1] = filterStart + filterWords[rank].Length;
        }

        return new(starts, words);
    }

    /// <summary>Reads records, and checks all that queries rely on without checking it again.</summary>
    public static NodeRecords Read(IndexReader reader, int nodeCount, int transitCount, LocalityFilter filter)
    {
        int[] starts = reader.ReadOffsets(nodeCount);
        int[] words = reader.ReadArray<int>(starts[^1]);
        var records = new NodeRecords(starts, words);
        for (int node = 0; node < nodeCount; node++)
        {
            int length = starts[node + 1] - starts[node];
            int maxAccessNodes = (length - CountWords) / WordsPerAccessNode;
            reader.Require(length > 0 && (uint)words[starts[node]] <= maxAccessNodes, "access nodes exceed their record");
            if (filter == LocalityFilter.Radius)
            {
                reader.Require(records.FilterWords(node).Length == RadiusFilter.WordCount, "a circle is incomplete");
            }

            foreach (var (id, distance) in records.AccessNodes(node))
            {
                bool isInRange = (uint)id < transitCount && (uint)distance < Saturating.Infinity;
                reader.Require(isInRange, "an access node or its distance is out of range");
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
    public ReadOnlySpan<TransitDistance> AccessNodes(int node)
    {
        int start = starts[node];
        int accessNodeCount = words[start];
        var accessWords = words.AsSpan(start + CountWords, WordsPerAccessNode * accessNodeCount);
        return MemoryMarshal.Cast<int, TransitDistance>(accessWords);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> FilterWords(int node)
    {
        int start = starts[node];
        int accessNodeCount = words[start];
        int filterStart = start + CountWords + (WordsPerAccessNode * accessNodeCount);
        return words.AsSpan(filterStart, starts[node + 1] - filterStart);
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
