using System.Runtime.CompilerServices;
using MixinRouting.Transit.Filters;

namespace MixinRouting.Transit;

/// <summary>One level of transit nodes. With the levels above it, it gives the shortest route that passes one of them.</summary>
/// <param name="Set">The transit nodes, which include those of the level above.</param>
/// <param name="Table">The distances between them.</param>
/// <param name="Filter">What the records' filter words mean.</param>
/// <param name="Forward">The records of nodes as sources.</param>
/// <param name="Backward">The records of nodes as targets.</param>
internal sealed record TransitLevel(
    TransitSet Set, TransitTable Table, LocalityFilter Filter, NodeRecords Forward, NodeRecords Backward)
{
    public long SizeInBytes => (8L * Set.Count) + Table.SizeInBytes + Forward.SizeInBytes + Backward.SizeInBytes;

    public static TransitLevel Read(IndexReader reader, TransitLevel? above, int[] ranksNearby, LocalityFilter filter)
    {
        var set = new TransitSet(ranksNearby, reader.ReadInRange(above is null ? 0 : above.Set.Count + 1, ranksNearby.Length));
        TransitTable table = above is null ? DenseTransitTable.Read(reader, set.Count) : SparseTransitTable.Read(reader, set.Count);
        var forward = NodeRecords.Read(reader, ranksNearby.Length, set.Count, filter);
        return new(set, table, filter, forward, NodeRecords.Read(reader, ranksNearby.Length, set.Count, filter));
    }

    public void Write(IndexWriter writer)
    {
        writer.Write(Set.Count);
        Table.Write(writer);
        Forward.Write(writer);
        Backward.Write(writer);
    }

    /// <summary>Whether all shortest routes of a pair may avoid this level's transit nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLocal(int source, int target) =>
        Filter == LocalityFilter.Radius
            ? RadiusFilter.Overlap(Forward.FilterWords(source), Backward.FilterWords(target))
            : SearchSpaceFilter.Overlap(Forward.FilterWords(source), Backward.FilterWords(target));

    /// <summary>The shortest way through this level's own table, or a bound if that is less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Shortest(int source, int target, int bound) =>
        Table.Shortest(Forward.AccessNodes(source), Backward.AccessNodes(target), bound);
}
