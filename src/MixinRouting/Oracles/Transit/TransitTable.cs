namespace MixinRouting;

/// <summary>Distances between the transit nodes of one level, by their ids.</summary>
internal abstract class TransitTable
{
    public abstract long SizeInBytes { get; }

    /// <summary>The exact distance, or infinity if the table does not hold the pair.</summary>
    public abstract int this[int from, int to] { get; }

    /// <summary>The shortest way from a source's access nodes through the table to a target's.</summary>
    public abstract int Shortest(ReadOnlySpan<TransitDistance> entries, ReadOnlySpan<TransitDistance> exits);

    public abstract void Write(IndexWriter writer);

    /// <summary>The same as <see cref="Shortest"/>, entry by entry, with the two access nodes that give it.</summary>
    public (int Distance, int Entry, int Exit) BestPair(ReadOnlySpan<TransitDistance> entries, ReadOnlySpan<TransitDistance> exits)
    {
        (int Distance, int Entry, int Exit) best = (MinPlus.Infinity, 0, 0);
        foreach (var entry in entries)
        {
            foreach (var exit in exits)
            {
                int distance = MinPlus.Join(entry.Distance, MinPlus.Join(this[entry.Id, exit.Id], exit.Distance));
                best = distance < best.Distance ? (distance, entry.Id, exit.Id) : best;
            }
        }

        return best;
    }
}
