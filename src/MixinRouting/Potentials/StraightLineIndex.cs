using System.Runtime.CompilerServices;
using MixinRouting.Potentials;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// What <see cref="GoalDirected{TMetric}"/> prepares: each node's place, and the factor that turns a length into a consistent
/// bound. It takes one pass over the graph, so a saved file only records that it is needed.
/// </summary>
public sealed class StraightLineIndex<TMetric> : IStorableIndex<StraightLineIndex<TMetric>, Graph>
    where TMetric : struct, IMetric
{
    // If the smallest ratio of weight to length is below this share of the average one, A* settles nearly as many nodes as
    // Dijkstra's algorithm.
    private const double WeakestUsefulShare = 0.1;

    // A double is rounded by 2^-53 of its value. 2^-46 of the longest length covers the rounding of two lengths with room to
    // spare.
    private const int SlackLog2 = -46;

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

        var places = Array.ConvertAll(graph.Coordinates.ToArray(), point => TMetric.Place(point, graph.CoordinateSystem));
        var (points, step) = LatticePoint.Round(places);
        return new(graph, points, step, FindWeightPerStep(graph, points, preparation));
    }

    /// <summary>The smallest ratio of an arc's weight to its length in lattice steps, or 0 if no arc has a length.</summary>
    private static double FindWeightPerStep(Graph graph, LatticePoint[] points, Preparation preparation)
    {
        // Each arc is taken to be longer by this slack, which exceeds the rounding errors in the bounds at its two ends. That
        // keeps the bounds consistent as they are computed, and not just in exact arithmetic.
        const int StepsAcross = 1 << LatticePoint.StepCountLog2;
        double slack = Math.ScaleB(TMetric.Length(StepsAcross, StepsAcross, StepsAcross), SlackLog2);

        double smallestRatio = double.PositiveInfinity;
        int cheapestArc = -1;
        double totalWeight = 0;
        double totalSteps = 0;
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            var tail = points[graph.Tails[arc]];
            var head = points[graph.Heads[arc]];

            // Equal places get equal bounds, so an arc between them constrains nothing.
            if (tail == head)
            {
                continue;
            }

            double weight = graph.WeightAsDouble(arc);
            double steps = tail.StepsTo<TMetric>(head);
            totalWeight += weight;
            totalSteps += steps;

            double ratio = weight / (steps + slack);
            if (ratio < smallestRatio)
            {
                smallestRatio = ratio;
                cheapestArc = arc;
            }
        }

        double averageRatio = totalWeight / totalSteps;
        double share = smallestRatio / averageRatio;
        if (share < WeakestUsefulShare)
        {
            preparation.Warn(DescribeWeakBound(graph, cheapestArc, share));
        }

        return double.IsFinite(smallestRatio) ? smallestRatio : 0;
    }

    private static string DescribeWeakBound(Graph graph, int cheapestArc, double share)
    {
        var tail = graph.Coordinates[graph.Tails[cheapestArc]];
        var head = graph.Coordinates[graph.Heads[cheapestArc]];
        return "The straight-line bound is too weak to help: for its length, "
            + Invariant($"the arc from ({tail.X}, {tail.Y}) to ({head.X}, {head.Y}) weighs only {share:P1} of the average. ")
            + "Answers stay exact; landmarks do not depend on lengths.";
    }
}
