using System.Globalization;
using System.Runtime.CompilerServices;
using MixinRouting.Potentials;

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

    private StraightLineIndex(Graph graph, LatticePoint[] points, double step, double weightPerStep)
    {
        _graph = graph;
        Points = points;
        WeightPerStep = weightPerStep;
        WeightPerLength = weightPerStep / step;
    }

    /// <summary>The smallest weight that any arc has for each unit of length, less a margin for rounding.</summary>
    public double WeightPerLength { get; }

    /// <inheritdoc/>
    public long SizeInBytes => (long)Unsafe.SizeOf<LatticePoint>() * Points.Length;

    internal LatticePoint[] Points { get; }

    internal double WeightPerStep { get; }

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
                "GoalDirected needs coordinates, and the graph has none. "
                + "Add them with WithCoordinates or WithGeographicCoordinates, or use Landmarks.");
        }

        var (points, step) = LatticePoint.Round(
            Array.ConvertAll(graph.Coordinates.ToArray(), point => TMetric.Place(point, graph.CoordinateSystem)));

        // More than two computed lengths can be off by together. Charging it to every arc keeps the computed bound
        // consistent, not just the ideal one.
        const int Across = 1 << LatticePoint.StepCountLog2;
        double slack = Math.ScaleB(TMetric.Length(Across, Across, Across), -46);
        var (smallestRatio, cheapestArc, totalWeight, totalSteps) = (double.PositiveInfinity, -1, 0.0, 0.0);
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            var (tail, head) = (points[graph.Tails[arc]], points[graph.Heads[arc]]);

            // Equal places get equal bounds, so an arc between them constrains nothing.
            if (tail != head)
            {
                var (weight, steps) = (graph.WeightAsDouble(arc), tail.StepsTo<TMetric>(head));
                (totalWeight, totalSteps) = (totalWeight + weight, totalSteps + steps);
                if (weight / (steps + slack) < smallestRatio)
                {
                    (smallestRatio, cheapestArc) = (weight / (steps + slack), arc);
                }
            }
        }

        double share = smallestRatio / (totalWeight / totalSteps);
        if (share < WeakestUsefulShare)
        {
            var (tail, head) = (graph.Coordinates[graph.Tails[cheapestArc]], graph.Coordinates[graph.Heads[cheapestArc]]);
            preparation.Warn(string.Create(
                CultureInfo.InvariantCulture,
                $"The straight-line bound is too weak to help: for its length, the arc from ({tail.X}, {tail.Y}) "
                + $"to ({head.X}, {head.Y}) "
                + $"weighs only {share:P1} of the average. Answers stay exact; landmarks do not depend on lengths."));
        }

        return new(graph, points, step, double.IsFinite(smallestRatio) ? smallestRatio : 0);
    }
}
