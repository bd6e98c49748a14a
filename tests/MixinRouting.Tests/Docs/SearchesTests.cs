using MixinRouting.Testing;

namespace MixinRouting.Tests.Docs.Searches;

[Search]
[Mixin<GoalDirected<Manhattan>>, Mixin<Bidirectional>]
public partial struct GridSearch;

[Search<Graph<double>, double>] // [Search] alone means Graph<int>
public partial struct PlainSearch;

[Search]
public partial struct Guided<[Mixin] TPotential>
    where TPotential : struct, IPotential<int>;

[Aspect]
[Mixin<GoalDirected<Manhattan>>, Mixin<Counting>]
public struct CountedGoal;

[Search, Mixin<CountedGoal>]
public partial struct Bundled;

public class SearchesTests
{
    private readonly Graph<int> graph = GraphGenerator.Grid(10, 10);

    [Fact]
    public void Preparing_and_queries()
    {
        var (progress, cancellationToken) = (new Progress<PrepareProgress>(), CancellationToken.None);
        double[] doubleWeights = [.. graph.Weights.ToArray().Select(weight => (double)weight)];
        var plain = new PlainSearch(PlainSearch.Prepare(graph.WithWeights<double>(doubleWeights)));
        var reached = new List<(int Node, double? Distance)>();

        var options = new PrepareOptions { Progress = progress, MaxThreads = 2 };
        PreparedSearch<GridSearch> prepared = GridSearch.Prepare(graph, options, cancellationToken);
        var search = new GridSearch(prepared);

        Route<int> nearest = search.FindRoute([new(0), new(5, Offset: 30)], [new(90), new(99)]);

        SearchTree<double> tree = plain.FindWithin(0, radius: 120.0);
        foreach (int node in tree.Nodes)
        {
            reached.Add((node, tree.DistanceTo(node)));
        }

        var (fromFirst, fromSecond) = (BellmanFord.From(graph, 0), BellmanFord.From(graph, 5, offset: 30));
        Assert.Equal(new[] { fromFirst[90], fromFirst[99], fromSecond[90], fromSecond[99] }.Min(), nearest.Distance);
        var withinRadius = fromFirst.Index().Where(node => node.Item <= 120);
        Assert.Equal(withinRadius.Select(node => (node.Index, (double?)node.Item)), reached.Order());
    }

    [Fact]
    public void A_pool_serves_requests_and_batches()
    {
        var prepared = GridSearch.Prepare(graph);
        var pairs = GraphGenerator.Pairs(graph.NodeCount, 300);

        var pool = new SearchPool<GridSearch>(() => new GridSearch(prepared));

        int? HandleRequest(int source, int target)
        {
            using var lease = pool.Rent();
            return lease.Search.FindDistance(source, target);
        }

        int?[] distances = pool.RunBatch(pairs, (search, pair) => search.FindDistance(pair.Source, pair.Target));

        Assert.Equal(pairs.Select(pair => (int?)BellmanFord.From(graph, pair.Source)[pair.Target]), distances);
        Assert.Equal(distances, pairs.AsParallel().AsOrdered().Select(pair => HandleRequest(pair.Source, pair.Target)));
    }

    [Fact]
    public void Open_mixins_and_bundles()
    {
        var bundled = new Bundled(Bundled.Prepare(graph));
        Assert.Equal(BellmanFord.From(graph, 0)[99], new Guided<Landmarks>(Guided<Landmarks>.Prepare(graph)).FindDistance(0, 99));
        Assert.Equal(BellmanFord.From(graph, 0)[99], bundled.FindDistance(0, 99));
        Assert.InRange(bundled.Counting.SettledNodes, 19, 100);
    }
}
