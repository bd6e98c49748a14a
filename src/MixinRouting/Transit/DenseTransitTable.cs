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
    private const int RowsPerVector = 4;

    public override long SizeInBytes => 4L * distances.Length;

    public override int this[int from, int to] => distances[(from * count) + to];

    public static DenseTransitTable Build(ContractionHierarchy hierarchy, TransitSet set, Preparation preparation)
    {
        int[] distances = GC.AllocateUninitializedArray<int>(set.Count * set.Count);
        var progress = new StageProgress(preparation.Report, "Filling the top table", set.Count);
        var workers = new Workers<TransitSet>(preparation.MaxThreads, () => set, preparation.CancellationToken);
        int taskCount = (set.Count + RowsPerTask - 1) / RowsPerTask;
        workers.Run(taskCount, (task, _) =>
        {
            int first = task * RowsPerTask;
            var sources = set.Ranks.Slice(first, Math.Min(RowsPerTask, set.Count - first));
            int[] rows = ManyToMany.Distances(hierarchy, sources, set.Ranks, preparation.CancellationToken);
            rows.CopyTo(distances, first * set.Count);
            progress.Advance(sources.Length);
        });
        return new(set.Count, distances);
    }

    public static DenseTransitTable Read(IndexReader reader, int count) =>
        new(count, reader.ReadArrayInRange((long)count * count, 0, Saturating.Infinity));

    public override void Write(IndexWriter writer) => writer.WriteArray<int>(distances);

    public override int Shortest(ReadOnlySpan<TransitDistance> entries, ReadOnlySpan<TransitDistance> exits, int bound)
    {
        // Each lane of a vector handles one entry and its row. No branch depends on a distance, so many cache misses overlap.
        // Where fewer than four entries are left, the last one repeats, which does not change a minimum.
        var shortest = Vector128.Create((uint)bound);
        int last = entries.Length - 1;
        for (int first = 0; first <= last; first += RowsPerVector)
        {
            var entryA = entries[first];
            var entryB = entries[Math.Min(first + 1, last)];
            var entryC = entries[Math.Min(first + 2, last)];
            var entryD = entries[Math.Min(first + 3, last)];
            ref int rowA = ref RowOf(entryA);
            ref int rowB = ref RowOf(entryB);
            ref int rowC = ref RowOf(entryC);
            ref int rowD = ref RowOf(entryD);

            // These reads need no bounds checks, because all ids were checked when they were built or loaded.
            var entriesToTarget = Vector128.Create((uint)Saturating.Infinity);
            foreach (var (exit, exitToTarget) in exits)
            {
                var entriesToExit = Vector128.Create(
                    Unsafe.Add(ref rowA, exit),
                    Unsafe.Add(ref rowB, exit),
                    Unsafe.Add(ref rowC, exit),
                    Unsafe.Add(ref rowD, exit));
                var overExit = Saturating.Extend(entriesToExit.AsUInt32(), Vector128.Create((uint)exitToTarget));
                entriesToTarget = Vector128.Min(entriesToTarget, overExit);
            }

            var sourceToEntries = Vector128.Create(entryA.Distance, entryB.Distance, entryC.Distance, entryD.Distance);
            shortest = Vector128.Min(shortest, Saturating.Extend(entriesToTarget, sourceToEntries.AsUInt32()));
        }

        return (int)MinPlus.SmallestLane(shortest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int RowOf(TransitDistance entry) => ref Unchecked.At(distances, (uint)(entry.Id * count));
}
