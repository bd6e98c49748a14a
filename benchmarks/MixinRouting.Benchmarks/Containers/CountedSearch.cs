namespace MixinRouting.Benchmarks.Containers;

/// <summary>The work of some queries, as <see cref="Counting"/> sees it.</summary>
internal readonly record struct OperationCounts(
    long Queries, long DistanceSum, long SettledNodes, long ScannedArcs, long RelaxedArcs)
{
    public long Operations => SettledNodes + ScannedArcs;

    public static OperationCounts operator +(OperationCounts a, OperationCounts b) => new(
        a.Queries + b.Queries, a.DistanceSum + b.DistanceSum, a.SettledNodes + b.SettledNodes, a.ScannedArcs + b.ScannedArcs,
        a.RelaxedArcs + b.RelaxedArcs);
}

/// <summary>One method of the experiment: it prepares a graph and counts the work of a list of queries.</summary>
internal sealed partial record CountedSearch(
    string Name, Func<Graph<int>, PrepareOptions, Func<int, int, (int?, Counting)>> Prepare)
{
    /// <summary>Dijkstra's algorithm, then the paper's other six methods, then the shapes of its outlook.</summary>
    public static CountedSearch[] All { get; } =
    [
        Of("Dijkstra", (graph, _) => new Plain(Plain.Prepare(graph)), search => search.Counting),
        new("goal-directed", (graph, options) => GoalDirectedOn(graph).Prepare(graph, options)),
        With<BoundingBox>("box"),
        With<AngularSector>("sector"),
        With<TailDisk>("disk"),
        With<SectorDisk>("sector with disk"),
        With<SmallestDisk>("smallest disk"),
        With<ParallelRectangle>("parallel rectangle"),
        With<EnclosingEllipse>("ellipse"),
        With<ContainerIntersection<BoundingBox, AngularSector>>("box and sector"),
    ];

    public static OperationCounts Count(Func<int, int, (int?, Counting)> query, IEnumerable<(int Source, int Target)> pairs)
    {
        var counts = default(OperationCounts);
        foreach (var (source, target) in pairs)
        {
            var (distance, counting) = query(source, target);
            counts += new OperationCounts(1, distance ?? 0, counting.SettledNodes, counting.ScannedArcs, counting.RelaxedArcs);
        }

        return counts;
    }

    private static CountedSearch GoalDirectedOn(Graph graph) => graph.CoordinateSystem == CoordinateSystem.Geographic
        ? Of("on the Earth", (graph, _) => new GoalOnEarth(GoalOnEarth.Prepare(graph)), search => search.Counting)
        : Of("in the plane", (graph, _) => new Goal(Goal.Prepare(graph)), search => search.Counting);

    private static CountedSearch With<TContainer>(string name)
        where TContainer : unmanaged, IGeometricContainer<TContainer> =>
        Of(
            name,
            (graph, options) =>
                new Pruned<ContainerPruning<TContainer>>(Pruned<ContainerPruning<TContainer>>.Prepare(graph, options)),
            search => search.Counting);

    private static CountedSearch Of<TSearch>(
        string name, Func<Graph<int>, PrepareOptions, TSearch> create, Func<TSearch, Counting> countingOf)
        where TSearch : ISearch<int> =>
        new(name, (graph, options) =>
        {
            var search = create(graph, options);
            return (source, target) => (search.FindDistance(source, target), countingOf(search));
        });

    [Search, Mixin<Counting>]
    private partial struct Plain;

    [Search, Mixin<GoalDirected<Euclidean>>, Mixin<Counting>]
    private partial struct Goal;

    [Search, Mixin<GoalDirected<GreatCircle>>, Mixin<Counting>]
    private partial struct GoalOnEarth;

    [Search, Mixin<Counting>]
    private partial struct Pruned<[Mixin] TPruner>
        where TPruner : struct, IArcPruner;
}
