namespace MixinRouting.Tests;

/// <summary>
/// Centres of small graphs from all distances and all crossings of distance functions, the O(n³) method for an edge.
/// </summary>
internal sealed class CenterReference(Graph<int> graph, int[] weights)
{
    private readonly long[][] _distances =
        [.. Enumerable.Range(0, graph.NodeCount)
            .Select(node => BellmanFord.From(graph, node).Select(distance => distance.Value).ToArray())];

    private IEnumerable<int> Nodes => Enumerable.Range(0, graph.NodeCount);

    public Fraction OneCenterRadius(bool isAbsolute) => Places(isAbsolute).Min(place => place.Max());

    /// <summary>The smallest radius of a point on one arc, its ends included.</summary>
    public Fraction LocalRadius(int arc) =>
        CrossingsOn(arc).Concat([0, graph.Weights[arc]]).Min(offset => DistancesFrom(arc, offset).Max());

    /// <summary>
    /// The best radius for each number of centres from 1 to n, by trying all ways to divide the nodes among them.
    /// </summary>
    public Fraction[] Radii(bool isAbsolute)
    {
        var places = Places(isAbsolute).ToList();
        int[] sets = [.. Enumerable.Range(0, 1 << graph.NodeCount)];
        var single = Array.ConvertAll(sets, set =>
            places.Min(place => place.Where((_, node) => (set >> node & 1) != 0).DefaultIfEmpty().Max()));
        var radii = new List<Fraction>();
        var best = single;
        while (radii.Count < graph.NodeCount)
        {
            radii.Add(best[^1]);
            var fewer = best;
            best = Array.ConvertAll(sets, set =>
                sets.Where(part => (part & ~set) == 0).Min(part => Max(single[part], fewer[set & ~part])));
        }

        return [.. radii];
    }

    public Fraction RadiusOf(IReadOnlyList<Center> centers)
    {
        Assert.Equal(centers.Count, centers.Distinct().Count());
        foreach (var center in centers.Where(center => center.Node is null))
        {
            Assert.Equal((center.From, center.To), (graph.Tails[center.Arc.Value], graph.Heads[center.Arc.Value]));
            Assert.True(center.Offset > 0 && center.Offset < graph.Weights[center.Arc.Value]);
        }

        return Nodes.Max(node => centers.Min(center =>
            center.Node is { } at ? weights[node] * _distances[at][node]
                : WeightedDistance(center.Arc.Value, center.Offset, node)));
    }

    private static Fraction Max(Fraction left, Fraction right) => left > right ? left : right;

    /// <summary>For each place that may be a centre, the weighted distances of all nodes.</summary>
    private IEnumerable<Fraction[]> Places(bool isAbsolute)
    {
        var atNodes = Nodes.Select(place => Nodes.Select(node => (Fraction)(weights[node] * _distances[place][node])).ToArray());
        var inEdges =
            from arc in Enumerable.Range(0, isAbsolute ? graph.ArcCount : 0)
            where graph.Tails[arc] <= graph.Heads[arc]
            from offset in CrossingsOn(arc)
            select DistancesFrom(arc, offset);
        return atNodes.Concat(inEdges);
    }

    /// <summary>The offsets inside an arc at which one node's rising weighted distance meets another's falling one.</summary>
    private IEnumerable<Fraction> CrossingsOn(int arc)
    {
        var offsets =
            from rising in Nodes
            from falling in Nodes
            let slopes = (long)weights[rising] + weights[falling]
            where slopes > 0
            let viaTail = weights[rising] * _distances[graph.Tails[arc]][rising]
            let viaHead = weights[falling] * (graph.Weights[arc] + _distances[graph.Heads[arc]][falling])
            select new Fraction(viaHead - viaTail, slopes);
        return offsets.Where(offset => offset > 0 && offset < graph.Weights[arc]).Distinct();
    }

    private Fraction[] DistancesFrom(int arc, Fraction offset) => [.. Nodes.Select(node => WeightedDistance(arc, offset, node))];

    private Fraction WeightedDistance(int arc, Fraction offset, int node)
    {
        var viaTail = ((Int128)_distances[graph.Tails[arc]][node] * offset.Denominator) + offset.Numerator;
        var viaHead = ((Int128)(_distances[graph.Heads[arc]][node] + graph.Weights[arc]) * offset.Denominator) - offset.Numerator;
        return new(Int128.Min(viaTail, viaHead) * weights[node], offset.Denominator);
    }
}
