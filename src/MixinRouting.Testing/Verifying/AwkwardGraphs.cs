using System.Numerics;
using MixinRouting.Testing.Generating;

namespace MixinRouting.Testing.Verifying;

/// <summary>
/// Draws graphs with few nodes, weights and positions, so that loops, parallel arcs, ties and equal coordinates are common.
/// </summary>
internal static class AwkwardGraphs
{
    private const int MaxMeanDegree = 4;
    private const int MaxCoordinate = 3;

    // Each graph draws one of these entries. Huge weights come last, so that they can be left out.
    private static readonly WeightKind[] WeightKinds =
    [
        WeightKind.Tiny, WeightKind.Tiny, WeightKind.Tiny,
        WeightKind.Small, WeightKind.Small, WeightKind.Small,
        WeightKind.Tenths, WeightKind.Tenths, WeightKind.Tenths,
        WeightKind.Huge,
    ];

    private enum WeightKind
    {
        Tiny,
        Small,
        Tenths,
        Huge,
    }

    public static IEnumerable<Graph<TWeight>> Draw<TWeight>(VerifierOptions<TWeight> options)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var random = new SplitMix(options.Seed);
        for (int index = 0; index < options.GraphCount; index++)
        {
            int nodeCount = 1 + random.Next(options.MaxNodes);
            int arcCount = random.Next((MaxMeanDegree * nodeCount) + 1);
            var kind = WeightKinds[random.Next(options.HugeWeights ? WeightKinds.Length : WeightKinds.Length - 1)];
            var arcs = new Arc<TWeight>[arcCount];
            for (int id = 0; id < arcCount; id++)
            {
                arcs[id] = new(id, random.Next(nodeCount), random.Next(nodeCount), WeightOf<TWeight>(kind, random));
            }

            Point[] points = [.. Enumerable.Range(0, nodeCount).Select(_ => new Point(DrawCoordinate(), DrawCoordinate()))];
            yield return Assemble(arcs, points, options.CoordinateSystem);
        }

        int DrawCoordinate() => random.Next((2 * MaxCoordinate) + 1) - MaxCoordinate;
    }

    /// <summary>A graph with a node for each point. Arcs are numbered by their position.</summary>
    public static Graph<TWeight> Assemble<TWeight>(
        IReadOnlyList<Arc<TWeight>> arcs, IReadOnlyList<Point> points, CoordinateSystem system)
        where TWeight : unmanaged, INumber<TWeight>
    {
        int[] tails = [.. arcs.Select(arc => arc.Tail)];
        int[] heads = [.. arcs.Select(arc => arc.Head)];
        TWeight[] weights = [.. arcs.Select(arc => arc.Weight)];
        var graph = Graph.FromArcs<TWeight>(points.Count, tails, heads, weights);
        return system switch
        {
            CoordinateSystem.Planar => graph.WithCoordinates([.. points]),
            CoordinateSystem.Geographic =>
                graph.WithGeographicCoordinates([.. points.Select(point => new GeoPoint(point.Y, point.X))]),
            _ => graph,
        };
    }

    private static TWeight WeightOf<TWeight>(WeightKind kind, SplitMix random)
        where TWeight : unmanaged, INumber<TWeight> => kind switch
        {
            WeightKind.Tiny => TWeight.CreateTruncating(random.Next(3)),
            WeightKind.Small => TWeight.CreateTruncating(random.Next(10)),

            // Tenths are not exact in floating point, so sums depend on their order.
            WeightKind.Tenths => TWeight.CreateTruncating(random.Next(1_000_000)) / TWeight.CreateTruncating(10),

            // One huge weight fits in the weight type, and the sum of two overflows it.
            _ => random.Next(2) == 0
                ? TWeight.CreateTruncating(random.Next(10))
                : Distances.Overflow<TWeight>() / TWeight.CreateTruncating(7) * TWeight.CreateTruncating(4),
        };
}
