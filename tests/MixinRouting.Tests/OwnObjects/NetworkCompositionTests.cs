using System.Numerics;
using CsCheck;
using static MixinRouting.Tests.OwnObjects.NetworkCase;

namespace MixinRouting.Tests.OwnObjects;

public class NetworkCompositionTests
{
    [Fact]
    public void Every_composition_answers_in_int() => Awkward().Check(AssertCompositions<int>, count: 20);

    [Fact]
    public void Every_composition_answers_in_long() => Awkward().Check(AssertCompositions<long>, count: 20);

    [Fact]
    public void Every_composition_answers_in_float() => Awkward().Check(AssertCompositions<float>, count: 20);

    [Fact]
    public void Every_composition_answers_in_double() => Awkward().Check(AssertCompositions<double>, count: 40);

    [Fact]
    public void Aspects_read_the_objects() => Awkward().Check(
        test =>
        {
            var network = test.ToNetwork<double>();
            var filtered = network.Search<Filtered>(prepared => new(prepared, new(network.Arcs)));
            test.AssertAllPairs(filtered, (arc, _) => arc % 3 == 0 ? null : test.Graph.Weights[arc]);

            var charged = network.Search<ChargedDouble>(prepared => new(prepared, new(arc => network.Arcs[arc].Id / 100.0)));
            test.AssertAllPairs(charged, (arc, _) => test.Graph.Weights[arc] + arc);
        },
        count: 40);

    [Fact]
    public void Two_way_objects_lead_both_ways() => Awkward().Check(
        test =>
        {
            var undirected = test.Graph.ToUndirected();
            var search = test.ToNetwork<double>(isTwoWay: true).Search<Contracted>();
            for (int source = 0; source < test.Keys.Length; source++)
            {
                var expected = BellmanFord.From(undirected, source);
                for (int target = 0; target < test.Keys.Length; target++)
                {
                    var route = test.ToIds(search.FindRoute(test.Keys[source], test.Keys[target]));
                    int[] arcs = [.. route.Arcs.Select((arc, step) => IsForward(arc, step) ? arc : arc + test.Graph.ArcCount)];
                    var directed = route.Found ? new Route<long>(route.Distance, route.Nodes, arcs) : default;
                    BellmanFord.AssertRoute(undirected, source, target, expected[target], directed);

                    bool IsForward(int arc, int step) => test.Graph.Tails[arc] == route.Nodes[step];
                }
            }
        },
        count: 40);

    [Fact]
    public void Offsets_and_radii_are_in_the_users_unit()
    {
        var ends = Gen.Select(Gen.Int[0, 99], Gen.Int[0, 9]).Array[0, 3];
        Gen.Select(Awkward(), ends, ends, Gen.Int[0, 15]).Check(input =>
        {
            var (test, sources, targets, radius) = input;
            var network = Network.From(
                test.Links, link => link.From, link => link.To, link => test.Graph.Weights[link.Id] / 100.0,
                new() { Nodes = test.Keys, Decimals = 2 });
            var from = sources.Select(InKeys).ToArray();
            var to = targets.Select(InKeys).ToArray();
            var rows = sources.Select(end => BellmanFord.From(test.Graph, NodeOf(end), offset: end.Item2)).ToList();
            long?[] nearest = [.. test.Keys.Select((_, node) => rows.Min(row => row[node]))];

            long? best = targets.Min(end => nearest[NodeOf(end)] + end.Item2);
            var fast = network.Search<Contracted>();
            Assert.Equal(best, ToWhole(fast.FindDistance(from, to)));
            Assert.Equal(best ?? long.MaxValue, test.ToIds(fast.FindRoute(from, to)).Distance);

            // The second radius lies between two of the search's numbers, and nearer to the larger one.
            foreach (double limit in new[] { radius / 100.0, (radius + 0.9) / 100 })
            {
                var tree = network.Search<OnInt>().FindWithin(from, limit);
                long?[] within = [.. nearest.Select(distance => distance <= radius ? distance : null)];
                Assert.Equal(within, test.Keys.Select(key => ToWhole(tree.DistanceTo(key))));
                Assert.Equal(within.Select(distance => distance is not null), test.Keys.Select(key => tree.RouteTo(key).Found));
                Assert.Equal(within.Order().SkipWhile(IsNull), tree.Nodes.Select(key => within[test.NodeOf(key)]));
            }

            int NodeOf((int Number, int Offset) end) => end.Number % test.Keys.Length;

            (string, double) InKeys((int Number, int Offset) end) => (test.Keys[NodeOf(end)], end.Offset / 100.0);
        });
    }

    [Fact]
    public void Paused_lazy_and_closest_queries_are_in_keys() => Awkward().Check(
        test =>
        {
            var search = test.ToNetwork<double>().Search<OnInt>();
            string source = test.Keys[0];
            var expected = BellmanFord.From(test.Graph, 0);
            var nearest = search.EnumerateNearest(source).ToList();
            Assert.Equal(expected.Order().SkipWhile(IsNull), nearest.Select(node => ToWhole<double>(node.Distance)));
            Assert.All(nearest, node => Assert.Equal(expected[test.NodeOf(node.Node)], ToWhole<double>(node.Distance)));

            int highestReached = Array.FindLastIndex(expected, distance => distance is not null);
            for (int target = 0; target < test.Keys.Length; target++)
            {
                var query = search.BeginRoute(source, test.Keys[target]);
                while (!query.Advance(maxSteps: 2))
                {
                }

                BellmanFord.AssertRoute(test.Graph, 0, target, expected[target], test.ToIds(query.Route));

                var closest = search.FindClosest(source, test.Keys[target], key => test.Keys.Length - test.NodeOf(key));
                int end = expected[target] is null ? highestReached : target;
                BellmanFord.AssertRoute(test.Graph, 0, end, expected[end], test.ToIds(closest));
            }
        },
        count: 60);

    [Fact]
    public void Tied_routes_and_k_shortest_paths_are_in_keys() => Awkward(maxNodes: 5).Check(
        test =>
        {
            var network = test.ToNetwork<double>();
            int target = test.Keys.Length - 1;
            var all = SimplePaths(test.Graph, [0], length: 0, target).Order().ToList();

            var paths = network.Paths().FindLoopless(test.Keys[0], test.Keys[target]).Select(test.ToIds).ToList();
            Assert.Equal(all, paths.Select(path => path.Distance));
            Assert.All(paths, path => BellmanFord.AssertRoute(test.Graph, 0, target, path.Distance, path));

            var tied = network.Search<OnInt>().FindTiedRoutes(test.Keys[0], test.Keys[target]);
            Assert.Equal(all.Count(length => length == all[0]), tied.CountRoutes());
            Assert.All(tied, route => BellmanFord.AssertRoute(test.Graph, 0, target, all[0], test.ToIds(route)));
        },
        count: 60);

    private static bool IsNull(long? distance) => distance is null;

    private static IEnumerable<long> SimplePaths(Graph<int> graph, int[] nodes, long length, int target) => nodes[^1] == target
        ? [length]
        : graph.Outgoing[nodes[^1]].ToArray()
            .Where(arc => !nodes.Contains(arc.Neighbor))
            .SelectMany(arc => SimplePaths(graph, [.. nodes, arc.Neighbor], length + arc.Weight, target));

    private static void AssertCompositions<TWeight>(NetworkCase test)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var network = test.ToNetwork<TWeight>();
        NetworkSearch<string, Link, TWeight>[] exact =
        [
            network.Search<OnInt>(), network.Search<OnLong>(), network.Search<OnDouble>(), network.Search<Contracted>(),
            network.Search<Directed>(), network.Search<Boxed>(), network.Search<ByTransit>(), network.Search<BySeparators>(),
            network.Search<ByLandmarks>(), network.Search<Steered>(), network.Search<Open<Landmarks>>(prepared => new(prepared)),
        ];
        foreach (var search in exact)
        {
            Assert.Equal(0, search.MaxRoundingError);
            test.AssertAllPairs(search);
        }

        test.AssertAllPairs(network.Search<OnFloat>());
    }
}
