using MixinRouting.Primitives;
using MixinRouting.Transit.Filters;
using static System.FormattableString;

namespace MixinRouting.Transit.Building;

/// <summary>Builds the levels from the top down, since each table leaves out what the levels above it give.</summary>
internal sealed class TransitBuilder
{
    private const int RanksPerTask = 256;

    private readonly Graph<int> _graph;
    private readonly TransitNodeOptions _options;
    private readonly Preparation _preparation;
    private readonly int[] _sizes;

    // The size of all tables so far. Several threads add to it.
    private long _tableBytes;

    /// <summary>
    /// Checks the options and the size of the top table first, so that a refusal does not wait for the hierarchy.
    /// </summary>
    public TransitBuilder(Graph<int> graph, Preparation preparation)
    {
        _graph = graph;
        _options = preparation.Setting<TransitNodeOptions>() ?? new();
        _preparation = preparation;
        if (_options.Filter == LocalityFilter.Radius && graph.CoordinateSystem == CoordinateSystem.None)
        {
            throw new InvalidOperationException(
                $"The radius filter needs coordinates, but the graph has none. Use the filter {LocalityFilter.SearchSpaces}.");
        }

        _sizes = _options.SizesFor(graph.NodeCount);
        long entryCount = (long)_sizes[0] * _sizes[0];
        Reserve(Invariant($"The table of {_sizes[0]:N0} transit nodes would need"), sizeof(int) * entryCount, entryCount);
        Hierarchy = preparation.Require<ContractionHierarchy>(graph);
    }

    public ContractionHierarchy Hierarchy { get; }

    public TransitLevel[] BuildLevels()
    {
        int[] ranksNearby = TransitSet.RanksNearby(Hierarchy);
        TransitLevel[] levels = [];
        foreach (int size in _sizes)
        {
            var level = BuildLevel(new TransitSet(ranksNearby, size), above: levels);
            levels = [.. levels, level];
        }

        return levels;
    }

    private TransitLevel BuildLevel(TransitSet set, TransitLevel[] above)
    {
        TransitTable table = above.Length == 0
            ? DenseTransitTable.Build(Hierarchy, set, _preparation)
            : BuildSparseTable(set, above);
        var newFilter = FilterFactory(set);
        string stage = Invariant($"Finding access nodes on level {above.Length + 1}");
        var progress = new StageProgress(_preparation.Report, stage, 2L * Hierarchy.NodeCount);
        var forward = BuildRecords(Hierarchy.Upward, set, Between, newFilter, progress);
        var backward = BuildRecords(Hierarchy.Downward, set, (from, to) => Between(to, from), newFilter, progress);
        return new(set, table, _options.Filter, forward, backward);

        // The exact distance between two transit nodes. If a sparse table leaves the pair out, the levels above give it.
        int Between(int from, int to)
        {
            int distance = table[from, to];
            if (distance != Saturating.Infinity || above.Length == 0)
            {
                return distance;
            }

            int source = Hierarchy.NodesByRank[set.Ranks[from]];
            int target = Hierarchy.NodesByRank[set.Ranks[to]];
            return TransitLevels.OverTransitNodes(above, source, target);
        }
    }

    /// <summary>
    /// Computes what all threads and both directions share, and returns a function that makes one thread's filter.
    /// </summary>
    private Func<Adjacency<int>, ILocalityWords> FilterFactory(TransitSet set)
    {
        if (_options.Filter == LocalityFilter.Radius)
        {
            var positions = RadiusFilter.PositionsByRank(_graph, Hierarchy);
            return arcs => new RadiusFilter(arcs, set, positions);
        }

        int[] cells = SearchSpaceFilter.CellsByRank(Hierarchy, set);
        return arcs => new SearchSpaceFilter(arcs, set, cells);
    }

    private SparseTransitTable BuildSparseTable(TransitSet set, TransitLevel[] above)
    {
        var rows = new TransitDistance[set.Count][];
        var descending = SparseRowSweep.DescendingArcs(Hierarchy, set);
        string stage = Invariant($"Filling the table of level {above.Length + 1}");
        var progress = new StageProgress(_preparation.Report, stage, set.Count);
        long entryCount = 0;
        var workers = new Workers<SparseRowSweep>(
            _preparation.MaxThreads, () => new(Hierarchy, above, set, descending), _preparation.CancellationToken);
        workers.Run(set.Count, (id, sweep) =>
        {
            rows[id] = sweep.RowOf(id);
            long rowBytes = (long)SparseTransitTable.BytesPerEntry * rows[id].Length;
            long entriesSoFar = Interlocked.Add(ref entryCount, rows[id].Length);
            Reserve("The transit nodes' tables would need at least", rowBytes, entriesSoFar);
            progress.Advance(1);
        });
        return SparseTransitTable.Of(rows);
    }

    /// <summary>Finds each node's access nodes and filter words in one direction, from those of its higher neighbours.</summary>
    private NodeRecords BuildRecords(
        Adjacency<int> arcs, TransitSet set, Func<int, int, int> between, Func<Adjacency<int>, ILocalityWords> newFilter,
        StageProgress progress)
    {
        var accessNodes = new TransitDistance[arcs.NodeCount][];
        var filterWords = new int[arcs.NodeCount][];
        var workers = new Workers<Scratch>(_preparation.MaxThreads, NewScratch, _preparation.CancellationToken);
        foreach (var wave in Waves(arcs, set))
        {
            int[][] tasks = [.. wave.Chunk(RanksPerTask)];
            workers.Run(tasks.Length, (task, scratch) =>
            {
                foreach (int rank in tasks[task])
                {
                    accessNodes[rank] = scratch.Finder.Of(rank, accessNodes);
                    filterWords[rank] = scratch.Filter.Of(rank, filterWords);
                }

                progress.Advance(tasks[task].Length);
            });
        }

        return NodeRecords.Pack(Hierarchy.Ranks, accessNodes, filterWords);

        Scratch NewScratch() => new(new AccessNodeFinder(arcs, set, between), newFilter(arcs));
    }

    /// <summary>
    /// Groups the ranks into waves that threads can handle at the same time. The transit nodes are in the first wave, and any
    /// other rank is in a later one than its higher neighbours.
    /// </summary>
    private static IEnumerable<IEnumerable<int>> Waves(Adjacency<int> arcs, TransitSet set)
    {
        var depths = new int[arcs.NodeCount];
        for (int rank = set.FirstRank - 1; rank >= 0; rank--)
        {
            foreach (var arc in arcs[rank])
            {
                depths[rank] = Math.Max(depths[rank], depths[arc.Neighbor] + 1);
            }
        }

        return Enumerable.Range(0, depths.Length).GroupBy(rank => depths[rank]).OrderBy(wave => wave.Key);
    }

    /// <summary>
    /// Counts some bytes toward the tables' size, and throws if that passes the limit or one table gets too long.
    /// </summary>
    private void Reserve(string need, long bytes, long entriesInTable)
    {
        const string Option = $"{nameof(TransitNodeOptions)}.{nameof(TransitNodeOptions.MaxTableBytes)}";
        long total = Interlocked.Add(ref _tableBytes, bytes);
        TableSizeException.ThrowIfOverLimit(need, total, _options.MaxTableBytes, Option);
        TableSizeException.ThrowIfTooLong(need, total, entriesInTable);
    }

    private sealed record Scratch(AccessNodeFinder Finder, ILocalityWords Filter);
}
