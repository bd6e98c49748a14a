using System.Runtime.CompilerServices;

namespace MixinRouting.Containers;

/// <summary>The nodes whose arcs have containers: a bit for each node, or no memory at all if every node has them.</summary>
internal readonly struct NodeSet(ulong[]? words)
{
    public long SizeInBytes => 8L * (words?.Length ?? 0);

    public static NodeSet Of(int nodeCount, IEnumerable<int> nodes)
    {
        var words = new ulong[WordCount(nodeCount)];
        foreach (int node in nodes)
        {
            words[node >> 6] |= 1UL << node;
        }

        return new(words);
    }

    public static NodeSet Read(IndexReader reader, int nodeCount)
    {
        ulong[] words = reader.ReadArray<ulong>();
        reader.Require(words.Length == 0 || words.Length == WordCount(nodeCount), "the set of nodes has the wrong size");
        return new(words.Length == 0 ? null : words);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int node) => words is null || ((words[node >> 6] >> node) & 1) != 0;

    public void Write(IndexWriter writer) => writer.WriteArray<ulong>(words);

    private static int WordCount(int nodeCount) => (nodeCount + 63) / 64;
}
