using MixinRouting.Primitives;

namespace MixinRouting.Transit;

/// <summary>Distances between the transit nodes of one level, by their ids.</summary>
internal abstract class TransitTable
{
    public abstract long SizeInBytes { get; }

    /// <summary>The exact distance, or infinity if the table does not hold the pair.</summary>
    public abstract int this[int from, int to] { get; }

    /// <summary>
    /// The smallest sum of an entry's distance, the table's distance from that entry to an exit, and the exit's distance.
    /// </summary>
    /// <param name="entries">The source's access nodes, by ascending id.</param>
    /// <param name="exits">The target's access nodes, by ascending id.</param>
    /// <param name="bound">The result if no sum is smaller.</param>
    public abstract int Shortest(ReadOnlySpan<TransitDistance> entries, ReadOnlySpan<TransitDistance> exits, int bound);

    public abstract void Write(IndexWriter writer);

    /// <summary>The ids of the entry and the exit that give the sum of <see cref="Shortest"/>.</summary>
    public (int Entry, int Exit) BestPair(ReadOnlySpan<TransitDistance> entries, ReadOnlySpan<TransitDistance> exits)
    {
        (int Distance, int Entry, int Exit) best = (Saturating.Infinity, 0, 0);
        foreach (var entry in entries)
        {
            foreach (var exit in exits)
            {
                int entryToTarget = Saturating.Join(this[entry.Id, exit.Id], exit.Distance);
                int distance = Saturating.Join(entry.Distance, entryToTarget);
                if (distance < best.Distance)
                {
                    best = (distance, entry.Id, exit.Id);
                }
            }
        }

        return (best.Entry, best.Exit);
    }
}
