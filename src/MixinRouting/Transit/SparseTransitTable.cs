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

    public override int this[int from, int to] =>
        Row(from).BinarySearch(to) is >= 0 and var slot ? distances[rowStarts[from] + slot] : Saturating.Infinity;

    public static SparseTransitTable Of(TransitDistance[][] rows)
    {
        var rowStarts = new int[rows.Length + 1];
        for (int row = 0; row < rows.Length; row++)
        {
            rowStarts[row + 1] = rowStarts[row] + rows[row].Length;
        }

        var (columns, distances, slot) = (new int[rowStarts[^1]], new int[rowStarts[^1]], 0);
        foreach (var entry in rows.SelectMany(row => row))
        {
            (columns[slot], distances[slot++]) = entry;
        }

        return new(rowStarts, columns, distances);
    }

    public static SparseTransitTable Read(IndexReader reader, int count)
    {
        int[] rowStarts = reader.ReadOffsets(count);
        return new(
            rowStarts,
            reader.ReadArrayInRange(rowStarts[^1], 0, count - 1),
            reader.ReadArrayInRange(rowStarts[^1], 0, Saturating.Overflow));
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
            // Exits ascend as the row does, so each is sought only beyond the one before it.
            int slot = rowStarts[entry.Id], end = rowStarts[entry.Id + 1];
            foreach (var exit in exits)
            {
                int passed = columns.AsSpan(slot, end - slot).IndexOfAnyInRange(exit.Id, int.MaxValue);
                if (passed < 0)
                {
                    break;
                }

                slot += passed;
                if (columns[slot] == exit.Id)
                {
                    bound = Math.Min(bound, Distances.Add(Distances.Add(entry.Distance, exit.Distance), distances[slot]));
                }
            }
        }

        return bound;
    }

    private ReadOnlySpan<int> Row(int from) => columns.AsSpan(rowStarts[from], rowStarts[from + 1] - rowStarts[from]);
}
