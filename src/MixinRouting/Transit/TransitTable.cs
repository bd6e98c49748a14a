using MixinRouting.Primitives;

namespace MixinRouting.Transit;

/// <summary>Distances between the transit nodes of one level, by their ids.</summary>
internal abstract class TransitTable
{
    public abstract long SizeInBytes { get; }

    /// <summary>The exact distance, or infinity if the table does not hold the pair.</summary>
    public abstract int this[int from, int to] { get; }

    /// <summary>
    /// The shortest way from a source's access nodes through the table to a target's, or a bound if that is less.
    /// </summary>
    public abstract int Shortest(ReadOnlySpan<TransitDistance> entries, ReadOnlySpan<TransitDistance> exits, int bound);

    public abstract void Write(IndexWriter writer);

    /// <summary>The two access nodes that give <see cref="Shortest"/>.</summary>
    public (int Entry, int Exit) BestPair(ReadOnlySpan<TransitDistance> entries, ReadOnlySpan<TransitDistance> exits)
    {
        (int Distance, int Entry, int Exit) best = (Saturating.Infinity, 0, 0);
        foreach (var entry in entries)
        {
            foreach (var exit in exits)
            {
                int distance = Saturating.Join(entry.Distance, Saturating.Join(this[entry.Id, exit.Id], exit.Distance));
                best = distance < best.Distance ? (distance, entry.Id, exit.Id) : best;
            }
        }

        return (best.Entry, best.Exit);
    }
}
