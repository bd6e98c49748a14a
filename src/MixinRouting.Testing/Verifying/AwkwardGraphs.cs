using System.Numerics;
using MixinRouting.Testing.Generating;

namespace MixinRouting.Testing.Verifying;

/// <summary>
/// Random graphs on few nodes, weights and places, which makes loops, parallel arcs, ties and equal coordinates common.
/// </summary>
internal static class AwkwardGraphs
{
    public static IEnumerable<Graph<TWeight>> Draw<TWeight>(VerifierOptions<TWeight> options)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var random = new SplitMix(options.Seed);
        for (int index = 0; index < options.GraphCount; index++)
        {
            int nodeCount = 1 + random.Next(options.MaxNodes);
            int arcCount = random.Next((4 * nodeCount) + 1);
            int kind = random.Next(options.HugeWeights ? 10 : 9);
            var arcs = Enumerable.Range(0, arcCount)
                .Select(id => new Arc<TWeight>(id, random.Next(nodeCount), random.Next(nodeCount), WeightOf<TWeight>(kind, random)));
            var points = Enumerable.Range(0, nodeCount).Select(_ => new Point(random.Next(7) - 3, random.Next(7) - 3));
            yield return Assemble<TWeight>([.. arcs], [.. points], options.CoordinateSystem);
        }
    }

    /// <summary>A graph with a node for each point. Arcs are numbered by their position.</summary>
    public static Graph<TWeight> Assemble<TWeight>(
        IReadOnlyList<Arc<TWeight>> arcs, IReadOnlyList<Point> points, CoordinateSystem system)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var graph = Graph.FromArcs<TWeight>(
            points.Count, [.. arcs.Select(arc => arc.Tail)], [.. arcs.Select(arc => arc.Head)], [.. arcs.Select(arc => arc.Weight)]);
        return system switch
        {
            CoordinateSystem.Planar => graph.WithCoordinates([.. points]),
            CoordinateSystem.Geographic =>
                graph.WithGeographicCoordinates([.. points.Select(point => new GeoPoint(point.Y, point.X))]),
            _ => graph,
        };
    }

    private static TWeight WeightOf<TWeight>(int kind, SplitMix random)
        where TWeight : unmanaged, INumber<TWeight> => kind switch
        {
            < 3 => TWeight.CreateTruncating(random.Next(3)),
            < 6 => TWeight.CreateTruncating(random.Next(10)),

            // Tenths are not exact in floating point, so sums depend on their order.
            < 9 => TWeight.CreateTruncating(random.Next(1_000_000)) / TWeight.CreateTruncating(10),
            _ => random.Next(2) == 0
                ? TWeight.CreateTruncating(random.Next(10))
                : Distances.Overflow<TWeight>() / TWeight.CreateTruncating(7) * TWeight.CreateTruncating(4),
        };
}
