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
    private long _tableBytes;

    /// <summary>Refuses what can be refused before the hierarchy is built.</summary>
    public TransitBuilder(Graph<int> graph, Preparation preparation)
    {
        (_graph, _options, _preparation) = (graph, preparation.Setting<TransitNodeOptions>() ?? new(), preparation);
        if (_options.Filter == LocalityFilter.Radius && graph.CoordinateSystem == CoordinateSystem.None)
        {
            throw new InvalidOperationException(
                $"The radius filter needs coordinates, but the graph has none. Use the filter {LocalityFilter.SearchSpaces}.");
        }

        _sizes = _options.SizesFor(graph.NodeCount);
        long entryCount = (long)_sizes[0] * _sizes[0];
        Reserve(Invariant($"The table of {_sizes[0]:N0} transit nodes would need"), 4 * entryCount, entryCount);
        Hierarchy = preparation.Require<ContractionHierarchy>(graph);
    }

    public ContractionHierarchy Hierarchy { get; }

    public TransitLevel[] BuildLevels()
    {
        int[] ranksNearby = TransitSet.RanksNearby(Hierarchy);
        TransitLevel[] levels = [];
        foreach (int size in _sizes)
        {
            levels = [.. levels, BuildLevel(new(ranksNearby, size), levels)];
        }

        return levels;
    }

    private TransitLevel BuildLevel(TransitSet set, TransitLevel[] above)
    {
        TransitTable table = above.Length == 0
            ? DenseTransitTable.Build(Hierarchy, set, _preparation)
            : BuildSparseTable(set, above);
        var newFilter = FilterFactory(set);
        var progress = new StageProgress(
            _preparation.Report, Invariant($"Finding access nodes on level {above.Length + 1}"), 2L * Hierarchy.NodeCount);
        var forward = BuildRecords(Hierarchy.Upward, set, Between, newFilter, progress);
        var backward = BuildRecords(Hierarchy.Downward, set, (from, to) => Between(to, from), newFilter, progress);
        return new(set, table, _options.Filter, forward, backward);

        int Between(int from, int to) =>
            table[from, to] is var held && (held != Saturating.Infinity || above.Length == 0)
                ? held
                : TransitLevels.OverTransitNodes(
                    above, Hierarchy.NodesByRank[set.Ranks[from]], Hierarchy.NodesByRank[set.Ranks[to]]);
    }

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
        var progress = new StageProgress(_preparation.Report, Invariant($"Filling the table of level {above.Length + 1}"), set.Count);
        long entryCount = 0;
        var workers = new Workers<SparseRowSweep>(
            _preparation.MaxThreads, () => new(Hierarchy, above, set, descending), _preparation.CancellationToken);
        workers.Run(set.Count, (id, sweep) =>
        {
            rows[id] = sweep.RowOf(id);
            long rowBytes = (long)SparseTransitTable.BytesPerEntry * rows[id].Length;
            Reserve("The transit nodes' tables would need at least", rowBytes, Interlocked.Add(ref entryCount, rows[id].Length));
            progress.Advance(1);
        });
        return SparseTransitTable.Of(rows);
    }

    private NodeRecords BuildRecords(
        Adjacency<int> arcs, TransitSet set, Func<int, int, int> between, Func<Adjacency<int>, ILocalityWords> newFilter,
        StageProgress progress)
    {
        var (accessNodes, filterWords) = (new TransitDistance[arcs.NodeCount][], new int[arcs.NodeCount][]);
        var workers = new Workers<Scratch>(
            _preparation.MaxThreads, () => new(new(arcs, set, between), newFilter(arcs)), _preparation.CancellationToken);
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
    }

    /// <summary>The transit nodes, and then all other ranks, each in a later wave than its higher neighbours.</summary>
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

    private void Reserve(string need, long bytes, long entriesInTable)
    {
        const string Option = $"{nameof(TransitNodeOptions)}.{nameof(TransitNodeOptions.MaxTableBytes)}";
        long total = Interlocked.Add(ref _tableBytes, bytes);
        TableSizeException.ThrowIfOverLimit(need, total, _options.MaxTableBytes, Option);
        TableSizeException.ThrowIfTooLong(need, total, entriesInTable);
    }

    private sealed record Scratch(AccessNodeFinder Finder, ILocalityWords Filter);
}
