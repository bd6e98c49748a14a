using System.Numerics;
using CsCheck;

namespace MixinRouting.Tests.OwnObjects;

/// <summary>An arc of a test graph as a user's object. It is a class, so only the very same object is equal to it.</summary>
internal sealed class Link(int id, string from, string to)
{
    public int Id => id;

    public string From => from;

    public string To => to;

    public override string ToString() => $"link {id}";
}

/// <summary>A graph as shuffled objects under shuffled keys, so that none of a network's ids is the graph's.</summary>
internal sealed class NetworkCase
{
    private readonly Link[] _shuffledLinks;

    public NetworkCase(Graph<int> graph, int seed)
    {
        var random = new Random(seed);
        Graph = graph;
        Keys = [.. Enumerable.Range(0, graph.NodeCount).Select(number => $"town {number}")];
        random.Shuffle(Keys);
        Links = [.. Enumerable.Range(0, graph.ArcCount).Select(LinkOf)];
        _shuffledLinks = [.. Links];
        random.Shuffle(_shuffledLinks);

        Link LinkOf(int arc) => new(arc, Keys[graph.Tails[arc]], Keys[graph.Heads[arc]]);
    }

    public Graph<int> Graph { get; }

    /// <summary>The key of each of the graph's nodes.</summary>
    public string[] Keys { get; }

    /// <summary>The object of each of the graph's arcs.</summary>
    public Link[] Links { get; }

    public static Gen<NetworkCase> Awkward(int maxNodes = 12) =>
        Gen.Select(TestGraphs.Awkward(maxNodes), Gen.Int, (graph, seed) => new NetworkCase(graph, seed));

    /// <summary>The reference counts in whole numbers. Fractional weights are a hundredth of those.</summary>
    public static TWeight InUnit<TWeight>(long whole)
        where TWeight : unmanaged, INumber<TWeight> =>
        TWeight.CreateChecked(TWeight.Zero is int or long ? whole : whole / 100.0);

    /// <summary>The reference's number for a distance, which may have only the error of a floating-point sum.</summary>
    public static long? ToWhole<TWeight>(TWeight? distance)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (distance is not { } found)
        {
            return null;
        }

        double scaled = double.CreateChecked(found) * (found is int or long ? 1 : 100);
        Assert.Equal(Math.Round(scaled), scaled, tolerance: 1e-6 * scaled);
        return (long)Math.Round(scaled);
    }

    public Network<string, Link, TWeight> ToNetwork<TWeight>(bool isTwoWay = false)
        where TWeight : unmanaged, INumber<TWeight> =>
        Network.From(_shuffledLinks, link => link.From, link => link.To, link => InUnit<TWeight>(Graph.Weights[link.Id]), new()
        {
            Nodes = Keys.Order(StringComparer.Ordinal),
            Position = key => Graph.Coordinates[NodeOf(key)],
            IsTwoWay = _ => isTwoWay,
        });

    public int NodeOf(string key) => Array.IndexOf(Keys, key);

    /// <summary>A route in the graph's ids and in the reference's numbers.</summary>
    public Route<long> ToIds<TWeight>(Route<string, Link, TWeight> route)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (!route.Found)
        {
            return default;
        }

        Assert.All(route.Arcs, link => Assert.Same(Links[link.Id], link));
        long distance = ToWhole<TWeight>(route.Distance).Value;
        return new(distance, [.. route.Nodes.Select(NodeOf)], [.. route.Arcs.Select(link => link.Id)]);
    }

    /// <summary>Asserts the distance, the route and the table entry of every pair of nodes.</summary>
    public void AssertAllPairs<TWeight>(NetworkSearch<string, Link, TWeight> search, Func<int, long, long?> costOf = null)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var table = search.FindTable(Keys, Keys);
        List<Link> arcs = [];
        for (int source = 0; source < Keys.Length; source++)
        {
            var expected = BellmanFord.From(Graph, source, costOf);
            for (int target = 0; target < Keys.Length; target++)
            {
                var route = search.FindRoute(Keys[source], Keys[target]);
                BellmanFord.AssertRoute(Graph, source, target, expected[target], ToIds(route), costOf);
                Assert.Equal(expected[target], ToWhole(search.FindDistance(Keys[source], Keys[target])));
                Assert.Equal(expected[target], ToWhole(table[source, target]));
                Assert.Equal(expected[target], ToWhole(search.FindArcs(Keys[source], Keys[target], arcs)));
                Assert.Equal(route.Arcs, arcs);
            }
        }
    }

    public override string ToString() => $"{TestGraphs.Print(Graph)}; keys {string.Join(", ", Keys)}";
}
