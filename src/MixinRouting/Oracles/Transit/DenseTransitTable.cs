using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting;

/// <summary>The top level's table, which holds every pair.</summary>
internal sealed class DenseTransitTable(int count, int[] distances) : TransitTable
{
    private const int RowsPerTask = 256;

    public override long SizeInBytes => 4L * distances.Length;

    public override int this[int from, int to] => distances[(from * count) + to];

    public static DenseTransitTable Build(ContractionHierarchy hierarchy, TransitSet set, Preparation preparation)
    {
        int[] distances = GC.AllocateUninitializedArray<int>(set.Count * set.Count);
        var progress = new StageProgress(preparation, "Filling the top table", set.Count);
        new OracleWorkers<TransitSet>(preparation, () => set).Run((set.Count + RowsPerTask - 1) / RowsPerTask, (task, _) =>
        {
            int first = task * RowsPerTask;
            var sources = set.Ranks.Slice(first, Math.Min(RowsPerTask, set.Count - first));
            ManyToMany.Distances(hierarchy, sources, set.Ranks, preparation.CancellationToken).CopyTo(distances, first * set.Count);
            progress.Advance(sources.Length);
        });
        return new(set.Count, distances);
    }

    public static DenseTransitTable Read(IndexReader reader, int count) =>
        new(count, reader.ReadArrayInRange((long)count * count, 0, MinPlus.Infinity));

    public override void Write(IndexWriter writer) => writer.WriteArray<int>(distances);

    public override int Shortest(ReadOnlySpan<TransitDistance> entries, ReadOnlySpan<TransitDistance> exits)
    {
        // No branch depends on an entry, so all their cache misses overlap. The ids were checked when they were built or read.
        long shortest = long.MaxValue;
        foreach (var entry in entries)
        {
            ref int row = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(distances), entry.Id * count);
            foreach (var exit in exits)
            {
                long excess = (long)entry.Distance + exit.Distance + Unsafe.Add(ref row, exit.Id) - shortest;
                shortest += excess & (excess >> 63);
            }
        }

        return shortest < MinPlus.Overflow ? (int)shortest : BestPair(entries, exits).Distance;
    }
}
