using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.Graphs;

/// <summary>Checks the arcs, weights and coordinates that callers pass in. Each message names the offending value.</summary>
internal static class GraphChecks
{
    public static void RequireWeightType<TWeight>()
    {
        bool isInteger = typeof(TWeight) == typeof(int) || typeof(TWeight) == typeof(long);
        bool isFloatingPoint = typeof(TWeight) == typeof(float) || typeof(TWeight) == typeof(double);
        if (!isInteger && !isFloatingPoint)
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
                throw InvalidWeight(arc, weights[arc], nameof(weights));
            }
        }
    }

    public static ArgumentOutOfRangeException InvalidWeight<TWeight>(int arc, TWeight weight, string parameterName) =>
        InvalidWeight(Invariant($"Arc {arc}"), weight, parameterName);

    /// <summary>The exception for a weight that is negative or not finite. The arc's description begins the message.</summary>
    public static ArgumentOutOfRangeException InvalidWeight<TWeight>(string arc, TWeight weight, string parameterName) =>
        new(parameterName, Invariant($"{arc} has the weight {weight}. Weights must be finite and not negative."));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsValid<TWeight>(AdjacentArc<TWeight> arc, int nodeCount)
        where TWeight : unmanaged, INumber<TWeight> =>
        (uint)arc.Neighbor < (uint)nodeCount && arc.Id >= 0 && Distances.IsValidWeight(arc.Weight);

    public static void RequireCoordinates(CoordinateSystem system, Point[] points, int nodeCount)
    {
        if (system == CoordinateSystem.None && points.Length > 0)
        {
            throw new ArgumentException(
                Invariant($"CoordinateSystem.None takes no points, but there are {points.Length}."), nameof(points));
        }

        if (system != CoordinateSystem.None && points.Length != nodeCount)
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
