using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// What <see cref="GoalDirected{TMetric}"/> prepares: each node's place, and the factor that turns a length into a consistent
/// bound. It takes one pass over the graph, so a saved file only records that it is needed.
/// </summary>
public sealed class StraightLineIndex<TMetric> : IStorableIndex<StraightLineIndex<TMetric>, Graph>
    where TMetric : struct, IMetric
{
    // Below this share of the typical ratio, A* settles nearly as many nodes as Dijkstra's algorithm.
    private const double WeakestUsefulShare = 0.1;

    private readonly Graph _graph;

    private StraightLineIndex(Graph graph, MetricPoint[] positions, double weightPerLength)
    {
        _graph = graph;
        Positions = positions;
        WeightPerLength = weightPerLength;
    }

    /// <summary>The smallest weight that any arc has for each unit of length, less a margin for rounding.</summary>
    public double WeightPerLength { get; }

    /// <inheritdoc/>
    public long SizeInBytes => (long)Unsafe.SizeOf<MetricPoint>() * Positions.Length;

    internal MetricPoint[] Positions { get; }

    static string IStorableIndex<StraightLineIndex<TMetric>, Graph>.Kind => "straight-line";

    static StraightLineIndex<TMetric> IIndex<StraightLineIndex<TMetric>, Graph>.Build(Graph graph, Preparation preparation) =>
        Measure(graph, preparation);

    static StraightLineIndex<TMetric> IStorableIndex<StraightLineIndex<TMetric>, Graph>.Read(
        IndexReader reader, Graph graph, Preparation preparation) =>
        Measure(graph, preparation);

    void IStorableIndex.Write(IndexWriter writer)
    {
    }

    bool IIndex<StraightLineIndex<TMetric>, Graph>.Fits(Graph graph, Preparation preparation) =>
        graph.Fingerprint == _graph.Fingerprint && graph.CoordinateFingerprint == _graph.CoordinateFingerprint;

    private static StraightLineIndex<TMetric> Measure(Graph graph, Preparation preparation)
    {
        if (graph.CoordinateSystem == CoordinateSystem.None)
        {
            throw new ArgumentException(
                "GoalDirected needs coordinates, and the graph has none. Add them with WithCoordinates or WithGeographicCoordinates, or use Landmarks.");
        }

        var positions = new MetricPoint[graph.NodeCount];
        for (int node = 0; node < positions.Length; node++)
        {
            positions[node] = TMetric.Place(graph.Coordinates[node], graph.CoordinateSystem);
        }

        double slack = RoundingSlack(positions);
        var (smallestRatio, cheapestArc, totalWeight, totalLength) = (double.PositiveInfinity, -1, 0.0, 0.0);
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            var (tail, head) = (positions[graph.Tails[arc]], positions[graph.Heads[arc]]);

            // Equal places get equal bounds, so an arc between them constrains nothing.
            if (tail != head)
            {
                var (weight, length) = (graph.WeightAsDouble(arc), TMetric.Distance(tail, head));
                (totalWeight, totalLength) = (totalWeight + weight, totalLength + length);
                if (weight / (length + slack) < smallestRatio)
                {
                    (smallestRatio, cheapestArc) = (weight / (length + slack), arc);
                }
            }
        }

        if (smallestRatio < WeakestUsefulShare * totalWeight / totalLength)
        {
            preparation.Warn(FormattableString.Invariant(
                $"The straight-line bound is too weak to help: arc {cheapestArc} weighs {smallestRatio:G3} for each unit of length, against {totalWeight / totalLength:G3} on average. Answers stay exact; Landmarks does not depend on lengths."));
        }

        return new(graph, positions, double.IsFinite(smallestRatio) ? smallestRatio : 0);
    }

    /// <summary>
    /// More than two computed distances to a target can be off by together. Charging it to every arc's length keeps the
    /// computed bound consistent, not just the ideal one.
    /// </summary>
    private static double RoundingSlack(MetricPoint[] positions)
    {
        double radius = positions.Length == 0 ? 0 : positions.Max(position => TMetric.Distance(positions[0], position));
        return double.IsFinite(TMetric.Distance(default, new(2 * radius, 0)))
            ? Math.Max(Math.ScaleB(radius, -46), 1e-150)
            : throw new ArgumentException("The coordinates are too far apart to measure with double precision. Scale them down.");
    }
}
