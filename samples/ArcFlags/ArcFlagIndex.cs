using MixinRouting;

namespace ArcFlags;

/// <summary>
/// Divides the nodes into 64 regions, and gives each arc a flag for each region. A flag is set if a shortest path into that
/// region may begin with the arc.
/// </summary>
public sealed partial class ArcFlagIndex(ulong fingerprint, int[] regions, ulong[] flags)
    : IStorableIndex<ArcFlagIndex, Graph<int>>
{
    private const int RegionsPerSide = 8;
    private const int RegionCount = RegionsPerSide * RegionsPerSide;

    public static string Kind => "samples/arc-flags";

    public long SizeInBytes => (4L * regions.Length) + (8L * flags.Length);

    public bool LeadsTowards(int arc, int target) => (flags[arc] & (1UL << regions[target])) != 0;

    public static ArcFlagIndex Build(Graph<int> graph, Preparation preparation)
    {
        int[] regions = Partition(graph);
        var flags = new ulong[graph.ArcCount];
        var entries = new SortedSet<int>();
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            int head = graph.Heads[arc];
            flags[arc] = 1UL << regions[head];
            if (regions[graph.Tails[arc]] != regions[head])
            {
                entries.Add(head);
            }
        }

        // Every path into a region passes one of its entries. With long weights, no distance to an entry can overflow.
        long[] weights = Array.ConvertAll(graph.Weights.ToArray(), weight => (long)weight);
        var search = new BackwardSearch(BackwardSearch.Prepare(graph.WithWeights<long>(weights).Reversed()));
        var distances = new long[graph.NodeCount];
        foreach (var (doneCount, entry) in entries.Index())
        {
            preparation.Report("Setting arc flags", (double)doneCount / entries.Count);
            search.FindAll(entry, preparation.CancellationToken).CopyDistancesTo(distances);
            for (int arc = 0; arc < graph.ArcCount; arc++)
            {
                // Comparing distances, and not following the search's tree, keeps all tied paths, as a pruner must.
                long rest = distances[graph.Heads[arc]];
                if (rest != Distances.Infinity<long>() && weights[arc] + rest == distances[graph.Tails[arc]])
                {
                    flags[arc] |= 1UL << regions[entry];
                }
            }
        }

        preparation.Report("Setting arc flags", 1);
        return new(graph.Fingerprint, regions, flags);
    }

    // The regions are saved with the flags, so other coordinates would do no harm.
    public bool Fits(Graph<int> graph, Preparation preparation) => graph.Fingerprint == fingerprint;

    public void Write(IndexWriter writer)
    {
        writer.WriteArray<int>(regions);
        writer.WriteArray<ulong>(flags);
    }

    public static ArcFlagIndex Read(IndexReader reader, Graph<int> graph, Preparation preparation)
    {
        int[] regions = reader.ReadArrayInRange(graph.NodeCount, min: 0, max: RegionCount - 1);
        ulong[] flags = reader.ReadArray<ulong>(graph.ArcCount);
        return new(graph.Fingerprint, regions, flags);
    }

    /// <summary>Cuts the nodes into columns of equal size, and each column into regions of equal size.</summary>
    private static int[] Partition(Graph graph)
    {
        if (graph.CoordinateSystem == CoordinateSystem.None)
        {
            throw new ArgumentException("Arc flags need coordinates. Add them with WithCoordinates.", nameof(graph));
        }

        int regionSize = (graph.NodeCount / RegionCount) + 1;
        var byRegion = Enumerable.Range(0, graph.NodeCount)
            .OrderBy(node => graph.Coordinates[node].X)
            .Chunk(RegionsPerSide * regionSize)
            .SelectMany(column => column.OrderBy(node => graph.Coordinates[node].Y));
        var regions = new int[graph.NodeCount];
        foreach (var (position, node) in byRegion.Index())
        {
            regions[node] = position / regionSize;
        }

        return regions;
    }

    [Search<Graph<long>, long>]
    private partial struct BackwardSearch;
}
