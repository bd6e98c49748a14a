using MixinRouting.Primitives;

namespace MixinRouting.Transit;

/// <summary>
/// A lower level's table. It holds only the pairs that have no shortest route over a transit node of the level above.
/// </summary>
/// <param name="rowStarts">Where each row starts in the other two arrays.</param>
/// <param name="columns">The ids of each row's targets, in ascending order.</param>
/// <param name="distances">The distances to them.</param>
internal sealed class SparseTransitTable(int[] rowStarts, int[] columns, int[] distances) : TransitTable
{
    public const int BytesPerEntry = 8;

    public override long SizeInBytes => (4L * rowStarts.Length) + ((long)BytesPerEntry * columns.Length);

    public override int this[int from, int to]
    {
        get
        {
            int indexInRow = Row(from).BinarySearch(to);
            return indexInRow >= 0 ? distances[rowStarts[from] + indexInRow] : Saturating.Infinity;
        }
    }

    public static SparseTransitTable Of(TransitDistance[][] rows)
    {
        var rowStarts = new int[rows.Length + 1];
        for (int row = 0; row < rows.Length; row++)
        {
            rowStarts[row + 1] = rowStarts[row] + rows[row].Length;
        }

        var columns = new int[rowStarts[^1]];
        var distances = new int[rowStarts[^1]];
        int slot = 0;
        foreach (var entry in rows.SelectMany(row => row))
        {
            columns[slot] = entry.Id;
            distances[slot] = entry.Distance;
            slot++;
        }

        return new(rowStarts, columns, distances);
    }

    public static SparseTransitTable Read(IndexReader reader, int count)
    {
        int[] rowStarts = reader.ReadOffsets(count);
        int[] columns = reader.ReadArrayInRange(rowStarts[^1], 0, count - 1);
        int[] distances = reader.ReadArrayInRange(rowStarts[^1], 0, Saturating.Overflow);
        return new(rowStarts, columns, distances);
    }

    public override void Write(IndexWriter writer)
    {
        writer.WriteArray<int>(rowStarts);
        writer.WriteArray<int>(columns);
        writer.WriteArray<int>(distances);
    }

    public override int Shortest(ReadOnlySpan<TransitDistance> entries, ReadOnlySpan<TransitDistance> exits, int bound)
    {
        foreach (var entry in entries)
        {
            // The exits are sorted by id, as the row is. So the search for each exit goes on from where the last one stopped.
            int slot = rowStarts[entry.Id];
            int end = rowStarts[entry.Id + 1];
            foreach (var exit in exits)
            {
                // This is a vectorised scan for the first column at or after the exit.
                int skipped = columns.AsSpan(slot, end - slot).IndexOfAnyInRange(exit.Id, int.MaxValue);
                if (skipped < 0)
                {
                    break;
                }

                slot += skipped;
                if (columns[slot] == exit.Id)
                {
                    int accessDistances = Distances.Add(entry.Distance, exit.Distance);
                    bound = Math.Min(bound, Distances.Add(accessDistances, distances[slot]));
                }
            }
        }

        return bound;
    }

    private ReadOnlySpan<int> Row(int from) => columns.AsSpan(rowStarts[from], rowStarts[from + 1] - rowStarts[from]);
}
