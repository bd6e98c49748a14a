using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;
using MixinRouting.Transit;
using MixinRouting.Transit.Building;

namespace MixinRouting;

/// <summary>
/// The tables of transit-node routing. The transit nodes are the highest nodes of a contraction hierarchy, and a node's access
/// nodes are those of them that it climbs to first. The index holds the distances between transit nodes, and between each node
/// and its access nodes. It answers all but local pairs, whose route may avoid the transit nodes, and serves any number of
/// threads at once. Mix in <see cref="TransitNodes"/> to answer the local pairs too.
/// </summary>
/// <remarks>
/// Ids are those of the graph that the index was built on. In a search with static turn rules that is the
/// <see cref="TurnLayer"/>, whose <see cref="TurnLayer.SourceNode"/> and <see cref="TurnLayer.TargetNode"/> translate yours. A
/// search with <see cref="TransitNodes"/> always takes your own ids.
/// </remarks>
public sealed class TransitNodeIndex : IStorableIndex<TransitNodeIndex, Graph<int>>, IAnswersQueries
{
    private readonly Graph<int> _graph;
    private readonly TransitLevel[] _levels;

    private TransitNodeIndex(Graph<int> graph, ContractionHierarchy hierarchy, TransitLevel[] levels)
    {
        _graph = graph;
        _levels = levels;
        Hierarchy = hierarchy;
    }

    /// <summary>The hierarchy that the transit nodes come from. Routes need it.</summary>
    public ContractionHierarchy Hierarchy { get; }

    /// <summary>The number of transit nodes on each level, from the top down.</summary>
    public IReadOnlyList<int> LevelSizes => Array.ConvertAll(_levels, level => level.Set.Count);

    /// <summary>The filter that the levels use.</summary>
    public LocalityFilter Filter => _levels[0].Filter;

    /// <inheritdoc/>
    public long SizeInBytes => _levels.Sum(level => level.SizeInBytes);

    IReadOnlyList<IIndex> IIndex.RequiredIndexes => [Hierarchy];

    static string IStorableIndex<TransitNodeIndex, Graph<int>>.Kind => "transit-nodes";

    internal ReadOnlySpan<TransitLevel> Levels => _levels;

    /// <summary>
    /// Builds the index, and its hierarchy unless one is supplied. It reads <see cref="TransitNodeOptions"/> from the settings.
    /// </summary>
    /// <exception cref="InvalidOperationException">The radius filter was chosen for a graph without coordinates.</exception>
    /// <exception cref="TableSizeException">The tables would exceed <see cref="TransitNodeOptions.MaxTableBytes"/>.</exception>
    public static TransitNodeIndex Build(
        Graph<int> graph, PrepareOptions? options = null, CancellationToken cancellationToken = default) =>
        Preparation.Build<TransitNodeIndex>(graph, options, cancellationToken);

    /// <summary>Whether every level's filter calls a pair local, so that only a search can answer it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    public bool IsLocal(int source, int target) => FirstFarLevel(source, target) == _levels.Length;

    /// <summary>Gives the distance, or null if there is no route. Returns false if the pair is local.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="OverflowException">The distance is too large for <c>int</c>.</exception>
    public bool TryFindDistance(int source, int target, out int? distance)
    {
        bool isAnswered = TryAnswer(source, target, arcs: null, out int saturated);
        distance = Distances.ToAnswer(saturated, source, target);
        return isAnswered;
    }

    /// <summary>Gives a shortest route, or the default route if there is none. Returns false if the pair is local.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="OverflowException">The distance is too large for <c>int</c>.</exception>
    public bool TryFindRoute(int source, int target, out Route<int> route)
    {
        var arcs = new List<int>();
        bool isAnswered = TryAnswer(source, target, arcs, out int saturated);
        route = Distances.ToAnswer(saturated, source, target) is { } distance
            ? Route<int>.Along(_graph, source, CollectionsMarshal.AsSpan(arcs), distance)
            : default;
        return isAnswered;
    }

    static TransitNodeIndex IIndex<TransitNodeIndex, Graph<int>>.Build(Graph<int> graph, Preparation preparation)
    {
        var builder = new TransitBuilder(graph, preparation);
        return new(graph, builder.Hierarchy, builder.BuildLevels());
    }

    // The radius filter keeps its own positions, so other coordinates do no harm.
    bool IIndex<TransitNodeIndex, Graph<int>>.Fits(Graph<int> graph, Preparation preparation) =>
        graph.Fingerprint == _graph.Fingerprint;

    void IStorableIndex.Write(IndexWriter writer)
    {
        writer.Write(FingerprintOf(Hierarchy));
        writer.Write((int)Filter);
        writer.Write(_levels.Length);
        Array.ForEach(_levels, level => level.Write(writer));
    }

    static TransitNodeIndex IStorableIndex<TransitNodeIndex, Graph<int>>.Read(
        IndexReader reader, Graph<int> graph, Preparation preparation)
    {
        var hierarchy = preparation.Require<ContractionHierarchy>(graph);
        if (reader.Read<ulong>() != FingerprintOf(hierarchy))
        {
            throw new IndexMismatchException(
                "The saved transit nodes come from another contraction hierarchy. Save and load the two together.");
        }

        var filter = (LocalityFilter)reader.ReadInRange(0, (int)LocalityFilter.Radius);
        int[] ranksNearby = TransitSet.RanksNearby(hierarchy);
        var levels = new List<TransitLevel>();
        int levelCount = reader.ReadInRange(1, Math.Max(1, graph.NodeCount));
        while (levels.Count < levelCount)
        {
            levels.Add(TransitLevel.Read(reader, above: levels.LastOrDefault(), ranksNearby, filter));
        }

        return new(graph, hierarchy, [.. levels]);
    }

    /// <summary>
    /// Gives the saturated distance, and appends the route if there is a list for it. Returns false if the pair is local.
    /// </summary>
    internal bool TryAnswer(int source, int target, List<int>? arcs, out int distance)
    {
        int firstFar = FirstFarLevel(source, target);
        if (firstFar == _levels.Length)
        {
            distance = Saturating.Infinity;
            return false;
        }

        var shortest = TransitLevels.Shortest(Levels[..(firstFar + 1)], source, target);
        distance = shortest.Distance;
        if (arcs is not null && distance < Saturating.Overflow)
        {
            TransitRoutes.Append(Hierarchy, shortest.Level, source, target, arcs);
        }

        return true;
    }

    /// <summary>Saved levels refer to ranks and distances of one hierarchy, which this hash identifies.</summary>
    private static ulong FingerprintOf(ContractionHierarchy hierarchy)
    {
        var hash = new XxHash3();
        hash.Append(MemoryMarshal.AsBytes(hierarchy.NodesByRank));
        for (int rank = 0; rank < hierarchy.NodeCount; rank++)
        {
            hash.Append(MemoryMarshal.AsBytes(hierarchy.Upward[rank]));
            hash.Append(MemoryMarshal.AsBytes(hierarchy.Downward[rank]));
        }

        return hash.GetCurrentHashAsUInt64();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstFarLevel(int source, int target)
    {
        NodeChecks.RequireNode(source, _graph.NodeCount);
        NodeChecks.RequireNode(target, _graph.NodeCount);
        return TransitLevels.FirstFar(_levels, source, target);
    }
}
