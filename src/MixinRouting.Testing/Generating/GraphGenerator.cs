using MixinRouting.Testing.Generating;

namespace MixinRouting.Testing;

/// <summary>
/// Seeded graphs for tests and benchmarks, the same on every platform. Each is connected, has planar coordinates, and has
/// its arcs in pairs: arc 2e + 1 is arc 2e turned round, with the same weight.
/// </summary>
public static class GraphGenerator
{
    private const int MaxNodes = 1 << 27;

    /// <summary>A grid whose node y × width + x lies at (x, y) and is joined to its four neighbours.</summary>
    /// <param name="width">The number of columns.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="maxWeight">Weights are uniform from 1 to this.</param>
    /// <param name="seed">Picks the weights.</param>
    public static Graph<int> Grid(int width, int height, int maxWeight = 100, int seed = 1)
    {
        RequireNodeCount(width, nameof(width));
        RequireNodeCount(height, nameof(height));
        RequireNodeCount((long)width * height, nameof(height));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxWeight);
        var random = new SplitMix(seed);
        Point[] points = [.. Enumerable.Range(0, width * height).Select(node => new Point(node % width, node / width))];
        var edges = new EdgeCollector(points, (2 * points.Length) - width - height);
        for (int node = 0; node < points.Length; node++)
        {
            if (node % width + 1 < width)
            {
                edges.Add(node, node + 1, 1 + random.Next(maxWeight));
            }

            if (node + width < points.Length)
            {
                edges.Add(node, node + width, 1 + random.Next(maxWeight));
            }
        }

        return edges.ToGraph();
    }

    /// <summary>
    /// A random part of the Delaunay triangulation of uniform points, about 1,000 units apart. Straight edges do not cross,
    /// and weigh their length, rounded up.
    /// </summary>
    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="meanDegree">Edges at a node on average, from 2 (about a tree) to 6 (the whole triangulation).</param>
    /// <param name="seed">Picks the points and edges.</param>
    public static Graph<int> Planar(int nodeCount, double meanDegree = 4, int seed = 1)
    {
        RequireNodeCount(nodeCount, nameof(nodeCount));
        return meanDegree is >= 2 and <= 6
            ? PlanarGraph.Generate(nodeCount, meanDegree, new(seed))
            : throw new ArgumentOutOfRangeException(
                nameof(meanDegree), meanDegree, "A connected planar graph has a mean degree from 2 to 6.");
    }

    /// <summary>
    /// A network with about 2.4 arcs for each node, whose roads range from winding streets at 30 km/h to rare motorways at
    /// 130 km/h. Coordinates are metres and weights are milliseconds. It takes linear time and memory.
    /// </summary>
    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="seed">Picks the landscape and the roads.</param>
    public static Graph<int> Roads(int nodeCount, int seed = 1)
    {
        RequireNodeCount(nodeCount, nameof(nodeCount));
        return new RoadNetwork(nodeCount, new(seed)).Generate();
    }

    /// <summary>Uniform random pairs of nodes. A longer list begins with the shorter ones of the same seed.</summary>
    public static (int Source, int Target)[] Pairs(int nodeCount, int count, int seed = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(nodeCount);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var random = new SplitMix(seed);
        return [.. Enumerable.Range(0, count).Select(_ => (random.Next(nodeCount), random.Next(nodeCount)))];
    }

    private static void RequireNodeCount(long count, string name)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count, name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MaxNodes, name);
    }
}
