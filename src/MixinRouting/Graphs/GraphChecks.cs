using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.Graphs;

/// <summary>The checks at the public boundary. Each message names the offending value.</summary>
internal static class GraphChecks
{
    public static void RequireWeightType<TWeight>()
    {
        if (typeof(TWeight) != typeof(int) && typeof(TWeight) != typeof(long)
            && typeof(TWeight) != typeof(float) && typeof(TWeight) != typeof(double))
        {
            throw new NotSupportedException($"Weights are int, long, float or double, not {typeof(TWeight).Name}.");
        }
    }

    public static void RequireArcs<TWeight>(int nodeCount, int[] tails, int[] heads, TWeight[] weights)
        where TWeight : unmanaged, INumber<TWeight>
    {
        RequireWeightType<TWeight>();
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(nodeCount, Graph.MaxCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(tails.Length, Graph.MaxCount);
        if (heads.Length != tails.Length || weights.Length != tails.Length)
        {
            throw new ArgumentException(string.Create(
                CultureInfo.InvariantCulture,
                $"Each arc needs a tail, a head and a weight, but there are {tails.Length} tails, "
                + $"{heads.Length} heads and {weights.Length} weights."));
        }

        RequireEnds(tails, nodeCount, "starts", nameof(tails));
        RequireEnds(heads, nodeCount, "ends", nameof(heads));
        for (int arc = 0; arc < weights.Length; arc++)
        {
            if (!Distances.IsValidWeight(weights[arc]))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(weights), Invariant($"Arc {arc} has the weight {weights[arc]}. Weights must be finite and not negative."));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsValid<TWeight>(AdjacentArc<TWeight> arc, int nodeCount)
        where TWeight : unmanaged, INumber<TWeight> =>
        (uint)arc.Neighbor < (uint)nodeCount && arc.Id >= 0 && Distances.IsValidWeight(arc.Weight);

    public static void RequireCoordinates(CoordinateSystem system, Point[] points, int nodeCount)
    {
        if (points.Length != (system == CoordinateSystem.None ? 0 : nodeCount))
        {
            throw new ArgumentException(
                Invariant($"The graph has {nodeCount} nodes, but there are {points.Length} points."), nameof(points));
        }

        for (int node = 0; node < points.Length; node++)
        {
            var (x, y) = points[node];
            if (system == CoordinateSystem.Geographic && !new GeoPoint(y, x).IsValid)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(points),
                    Invariant($"Node {node} has latitude {y} and longitude {x}. They must be within ±90 and ±180 degrees."));
            }

            if (!double.IsFinite(x) || !double.IsFinite(y))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(points), Invariant($"Node {node} is at ({x}, {y}). Coordinates must be finite."));
            }
        }
    }

    private static void RequireEnds(int[] ends, int nodeCount, string verb, string name)
    {
        for (int arc = 0; arc < ends.Length; arc++)
        {
            if ((uint)ends[arc] >= (uint)nodeCount)
            {
                throw new ArgumentOutOfRangeException(
                    name, Invariant($"Arc {arc} {verb} at node {ends[arc]}, but {NodeChecks.DescribeNodes(nodeCount)}."));
            }
        }
    }
}
