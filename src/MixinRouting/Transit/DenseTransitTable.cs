using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MixinRouting.Hierarchies.Sweeping;
using MixinRouting.OracleTables;
using MixinRouting.Primitives;

namespace MixinRouting.Transit;

/// <summary>The top level's table, which holds every pair.</summary>
internal sealed class DenseTransitTable(int count, int[] distances) : TransitTable
{
    private const int RowsPerTask = 256;

    public override long SizeInBytes => 4L * distances.Length;

    public override int this[int from, int to] => distances[(from * count) + to];

    public static DenseTransitTable Build(ContractionHierarchy hierarchy, TransitSet set, Preparation preparation)
    {
        int[] distances = GC.AllocateUninitializedArray<int>(set.Count * set.Count);
        var progress = new StageProgress(preparation.Report, "Filling the top table", set.Count);
        var workers = new Workers<TransitSet>(
            preparation.MaxThreads, () => set, preparation.CancellationToken);
        int taskCount = (set.Count + RowsPerTask - 1) / RowsPerTask;
        workers.Run(taskCount, (task, _) =>
        {
            int first = task * RowsPerTask;
            var sources = set.Ranks.Slice(first, Math.Min(RowsPerTask, set.Count - first));
            ManyToMany.Distances(hierarchy, sources, set.Ranks, preparation.CancellationToken).CopyTo(distances, first * set.Count);
            progress.Advance(sources.Length);
        });
        return new(set.Count, distances);
    }

    public static DenseTransitTable Read(IndexReader reader, int count) =>
        new(count, reader.ReadArrayInRange((long)count * count, 0, Saturating.Infinity));

    public override void Write(IndexWriter writer) => writer.WriteArray<int>(distances);

    public override int Shortest(ReadOnlySpan<TransitDistance> entries, ReadOnlySpan<TransitDistance> exits, int bound)
    {
        // Four rows at a time: no branch depends on an entry, and many cache misses overlap. Where fewer are left, the last one
        // repeats. The ids were checked when they were built or read.
        var shortest = Vector128.Create((uint)bound);
        for (int first = 0, last = entries.Length - 1; first <= last; first += 4)
        {
            var (a, b) = (entries[first], entries[Math.Min(first + 1, last)]);
            var (c, d) = (entries[Math.Min(first + 2, last)], entries[Math.Min(first + 3, last)]);
            ref int rowA = ref RowOf(a), rowB = ref RowOf(b), rowC = ref RowOf(c), rowD = ref RowOf(d);
            var rests = Vector128.Create((uint)Saturating.Infinity);
            foreach (var (id, distance) in exits)
            {
                var between = Vector128.Create(
                    Unsafe.Add(ref rowA, id), Unsafe.Add(ref rowB, id), Unsafe.Add(ref rowC, id), Unsafe.Add(ref rowD, id));
                rests = Vector128.Min(rests, Saturating.Extend(between.AsUInt32(), Vector128.Create((uint)distance)));
            }

            var toEntries = Vector128.Create(a.Distance, b.Distance, c.Distance, d.Distance).AsUInt32();
            shortest = Vector128.Min(shortest, Saturating.Extend(rests, toEntries));
        }

        return (int)MinPlus.SmallestLane(shortest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int RowOf(TransitDistance entry) =>
        ref Unchecked.At(distances, (uint)(entry.Id * count));
}
