using System.Runtime.CompilerServices;
using MixinRouting.Transit.Filters;

namespace MixinRouting.Transit;

/// <summary>
/// One level of transit nodes. Together with the levels above it, it gives the length of the shortest route that passes one of
/// its transit nodes.
/// </summary>
/// <param name="Set">The transit nodes, which include those of the level above.</param>
/// <param name="Table">The distances between them.</param>
/// <param name="Filter">What the records' filter words mean.</param>
/// <param name="Forward">The records of nodes as sources.</param>
/// <param name="Backward">The records of nodes as targets.</param>
internal sealed record TransitLevel(
    TransitSet Set, TransitTable Table, LocalityFilter Filter, NodeRecords Forward, NodeRecords Backward)
{
    public long SizeInBytes => (8L * Set.Count) + Table.SizeInBytes + Forward.SizeInBytes + Backward.SizeInBytes;

    /// <summary>Reads the level below a given one, or the top level if that is null.</summary>
    public static TransitLevel Read(IndexReader reader, TransitLevel? above, int[] ranksNearby, LocalityFilter filter)
    {
        int nodeCount = ranksNearby.Length;
        int minTransitCount = above is null ? 0 : above.Set.Count + 1;
        int transitCount = reader.ReadInRange(minTransitCount, nodeCount);
        TransitTable table = above is null
            ? DenseTransitTable.Read(reader, transitCount)
            : SparseTransitTable.Read(reader, transitCount);
        var forward = NodeRecords.Read(reader, nodeCount, transitCount, filter);
        var backward = NodeRecords.Read(reader, nodeCount, transitCount, filter);
        return new(new TransitSet(ranksNearby, transitCount), table, filter, forward, backward);
    }

    public void Write(IndexWriter writer)
    {
        writer.Write(Set.Count);
        Table.Write(writer);
        Forward.Write(writer);
        Backward.Write(writer);
    }

    /// <summary>
    /// Whether a pair is local: the filter cannot rule out that all its shortest routes avoid this level's transit nodes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLocal(int source, int target) =>
        Filter == LocalityFilter.Radius
            ? RadiusFilter.Overlap(Forward.FilterWords(source), Backward.FilterWords(target))
            : SearchSpaceFilter.Overlap(Forward.FilterWords(source), Backward.FilterWords(target));

    /// <summary>The length of the shortest route through this level's own table, or the given bound if that is less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Shortest(int source, int target, int bound) =>
        Table.Shortest(Forward.AccessNodes(source), Backward.AccessNodes(target), bound);
}
