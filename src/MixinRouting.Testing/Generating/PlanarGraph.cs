namespace MixinRouting.Testing.Generating;

/// <summary>Thins a Delaunay triangulation at random, sparing a spanning tree.</summary>
internal static class PlanarGraph
{
    private const int MeanSpacing = 1000;

    public static Graph<int> Generate(int nodeCount, double meanDegree, SplitMix random)
    {
        int side = (int)(MeanSpacing * Math.Sqrt(nodeCount));
        var distinct = new HashSet<(int X, int Y)>(nodeCount);
        while (distinct.Count < nodeCount)
        {
            distinct.Add((random.Next(side), random.Next(side)));
        }

        (int X, int Y)[] points = [.. distinct];
        Array.Sort(points);
        var candidates = Delaunay.EdgesOf(points);
        random.Shuffle(candidates.AsSpan());

        int treeEdgeCount = nodeCount - 1;
        int edgeCount = Math.Clamp((int)Math.Round(meanDegree * nodeCount / 2), treeEdgeCount, candidates.Length);
        int spare = edgeCount - treeEdgeCount;
        var components = new DisjointSets(nodeCount);
        var kept = new List<(int First, int Second)>(edgeCount);
        foreach (var edge in candidates)
        {
            if (components.Join(edge.First, edge.Second))
            {
                kept.Add(edge);
            }
            else if (spare > 0)
            {
                kept.Add(edge);
                spare--;
            }
        }

        kept.Sort();

        var edges = new EdgeCollector(Array.ConvertAll(points, point => new Point(point.X, point.Y)), kept.Count);
        foreach (var (first, second) in kept)
        {
            edges.Add(first, second, (int)Math.Ceiling(edges.LengthBetween(first, second)));
        }

        return edges.ToGraph();
    }
}
