using MixinRouting;

namespace ReleasedProgram;

/// <summary>The questions other than from one node to another.</summary>
internal static class Queries
{
    private static readonly Graph<int> Graph = Town.Graph;
    private static readonly int[] Nodes = [.. Enumerable.Range(0, Graph.NodeCount)];

    public static void CheckTrees()
    {
        var search = new PlainSearch(PlainSearch.Prepare(Graph));
        SearchTree<int> tree = search.FindAll(17);
        CheckTree(tree, 17, Reference.Plain);
        Expect.Equal(tree.Nodes.Length, search.Counting.SettledNodes, "The number of settled nodes");
        foreach (int node in tree.Nodes[1..])
        {
            Expect.Equal(tree.RouteTo(node).Arcs[^1], tree.ParentArcOf(node), $"The parent arc of {node}");
        }

        int nearCount = Nodes.Count(node => Reference.Plain.Distance(17, node) <= 80);
        Expect.Equal(nearCount, search.FindWithin(17, radius: 80).Nodes.Length, "The number of near nodes");

        TurnRules rules = Town.RulesFor(Graph);
        CheckTree(new SplitSearch(SplitSearch.Prepare(Graph, rules)).FindAll(17), 17, Reference.Legal);
        CheckTree(new ArcLabelSearch(ArcLabelSearch.Prepare(Graph), rules).FindAll(17), 17, Reference.Legal);
    }

    public static void CheckSeveralEndpoints()
    {
        Endpoint<int>[] sources = [new(0), new(17, Offset: 30)];
        Endpoint<int>[] targets = [new(90, Offset: 5), new(99), new(143)];
        int? least = (
            from source in sources
            from target in targets
            select source.Offset + Reference.Plain.Distance(source.Node, target.Node) + target.Offset).Min();

        ISearch<int>[] searches =
        [
            new PlainSearch(PlainSearch.Prepare(Graph)),
            new LandmarkSearch(LandmarkSearch.Prepare(Graph)),
            new HierarchySearch(HierarchySearch.Prepare(Graph)),
            new BoxSearch(BoxSearch.Prepare(Graph)),
            new SeparatorSearch(SeparatorSearch.Prepare(Graph)),
        ];
        foreach (ISearch<int> search in searches)
        {
            Expect.Equal(least, search.FindDistance(sources, targets), $"The least total of {search}");
            Expect.Equal(least, search.FindRoute(sources, targets).Distance, $"The best route of {search}");
        }
    }

    public static void CheckPool()
    {
        var prepared = HierarchySearch.Prepare(Graph);
        var pool = new SearchPool<HierarchySearch>(() => new HierarchySearch(prepared));
        using (var lease = pool.Rent())
        {
            Reference.Plain.Check(lease.Search);
        }

        int?[] distances = pool.RunBatch(Town.Pairs, (search, pair) => search.FindDistance(pair.Source, pair.Target));
        foreach (var ((source, target), distance) in Town.Pairs.Zip(distances))
        {
            Expect.Equal(Reference.Plain.Distance(source, target), distance, $"The batch from {source} to {target}");
        }
    }

    public static void CheckIndexesAlone()
    {
        var oracle = SeparatorHierarchy.Build(Graph);
        var legal = FastLegalSearch.Prepare(Graph, Town.RulesFor(Graph));
        DistanceTable table = legal.FindTable(sources: [17], targets: Nodes);

        // An index above a layer takes the layer's ids.
        SplitGraph split = legal.Index<SplitGraph>();
        var sweep = new HierarchySweep(legal.Index<ContractionHierarchy>());
        sweep.SweepFrom(split.SourceNode(17));

        foreach (int node in Nodes)
        {
            Reference.Plain.CheckRoute(oracle.FindRoute(17, node), 17, node, $"The oracle to {node}");
            Expect.Equal(Reference.Legal.Distance(17, node), table[0, node], $"The table to {node}");
            Expect.Equal(Reference.Legal.Distance(17, node), sweep.Distance(0, split.TargetNode(node)), $"The sweep to {node}");
        }
    }

    public static void CheckPathsAndCenters()
    {
        var graph = MixinRouting.Graph.FromArcs<int>(4, tails: [0, 0, 1, 1, 2], heads: [1, 2, 2, 3, 3], weights: [5, 6, 7, 8, 9]);
        var avoidsArcOne = new PathOptions { Filters = [new AvoidTolls([false, true, false, false, false])] };
        var paths = new KShortestPaths(graph, avoidsArcOne).FindLoopless(0, 3);
        Expect.Equal("13 21", string.Join(' ', paths.Select(path => path.Distance)), "The lengths of the paths");
        Expect.Equal(1, Centers.Find(graph.ToUndirected()).Centers[0].Node, "The centre");
    }

    private static void CheckTree(SearchTree<int> tree, int source, Reference reference)
    {
        foreach (int node in Nodes)
        {
            Expect.Equal(reference.Distance(source, node), tree.DistanceTo(node), $"The tree's distance to {node}");
            reference.CheckRoute(tree.RouteTo(node), source, node, $"The tree's route to {node}");
        }
    }
}
