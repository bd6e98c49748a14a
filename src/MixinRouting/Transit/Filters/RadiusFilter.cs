using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Transit.Filters;

/// <summary>
/// The filter <see cref="LocalityFilter.Radius"/>. A node's words are a circle round it that covers every node that it can climb
/// to below the transit nodes. If a shortest route avoids all transit nodes, both ends can climb to its highest node, so their
/// circles overlap.
/// </summary>
/// <remarks>
/// The argument needs only the triangle inequality. It therefore holds however the positions relate to the weights, and for
/// positions that are rounded to <c>float</c>.
/// </remarks>
internal sealed class RadiusFilter(Adjacency<int> arcs, TransitSet set, Vector3[] positionsByRank) : ILocalityWords
{
    /// <summary>The size of a circle: three coordinates and a radius.</summary>
    public const int WordCount = 4;

    // A radius is enlarged by this factor, which is far above the rounding error of Overlap.
    private const double SafetyFactor = 1 + 1e-9;

    // Coordinates are clamped to this size, so that every radius is a finite float.
    private const double MaxCoordinate = 1e37;

    // By rank, the start of the last search that visited it. This saves clearing marks between searches.
    private readonly int[] _lastVisitors = [.. Enumerable.Repeat(-1, set.FirstRank)];
    private readonly Stack<int> _pending = [];

    /// <summary>Points on the unit sphere, or in the plane with the first node as the origin.</summary>
    public static Vector3[] PositionsByRank(Graph graph, ContractionHierarchy hierarchy) =>
        graph.CoordinateSystem == CoordinateSystem.Geographic
            ? [.. hierarchy.Order.Select(node => OnSphere(graph.Coordinates[node]))]
            : [.. hierarchy.Order.Select(node => InPlane(graph, node))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Overlap(ReadOnlySpan<int> firstWords, ReadOnlySpan<int> secondWords)
    {
        var first = MemoryMarshal.Cast<int, Circle>(firstWords)[0];
        var second = MemoryMarshal.Cast<int, Circle>(secondWords)[0];
        return Math.Sqrt(SquaredDistance(first.Center, second.Center)) <= (double)first.Radius + second.Radius;
    }

    public int[] Of(int rank, int[][] wordsByRank)
    {
        ReadOnlySpan<Circle> circle = [new(positionsByRank[rank], RadiusOf(rank))];
        return MemoryMarshal.Cast<Circle, int>(circle).ToArray();
    }

    private static Vector3 OnSphere(Point point)
    {
        var (sinLongitude, cosLongitude) = double.SinCosPi(point.X / 180);
        var (sinLatitude, cosLatitude) = double.SinCosPi(point.Y / 180);
        return new((float)(cosLatitude * cosLongitude), (float)(cosLatitude * sinLongitude), (float)sinLatitude);
    }

    private static Vector3 InPlane(Graph graph, int node)
    {
        var point = graph.Coordinates[node];
        var origin = graph.Coordinates[0];
        return new(Rounded(point.X - origin.X), Rounded(point.Y - origin.Y), 0);

        static float Rounded(double value) => (float)Math.Clamp(value, -MaxCoordinate, MaxCoordinate);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SquaredDistance(Vector3 first, Vector3 second)
    {
        double x = (double)first.X - second.X;
        double y = (double)first.Y - second.Y;
        double z = (double)first.Z - second.Z;
        return (x * x) + (y * y) + (z * z);
    }

    private float RadiusOf(int rank)
    {
        if (rank >= set.FirstRank)
        {
            // Every route from or to a transit node passes one, so its circle must overlap no other.
            return float.NegativeInfinity;
        }

        // The cast may round down, so take the next float up.
        double radius = Math.Sqrt(SquaredReach(rank)) * SafetyFactor;
        return MathF.BitIncrement((float)radius);
    }

    /// <summary>
    /// The squared straight-line distance to the farthest node that a rank can climb to below the transit nodes.
    /// </summary>
    private double SquaredReach(int start)
    {
        double farthest = 0;
        _pending.Push(start);
        while (_pending.TryPop(out int rank))
        {
            farthest = Math.Max(farthest, SquaredDistance(positionsByRank[start], positionsByRank[rank]));
            foreach (var arc in arcs[rank])
            {
                bool isBelowTransitNodes = arc.Neighbor < _lastVisitors.Length;
                if (isBelowTransitNodes && _lastVisitors[arc.Neighbor] != start)
                {
                    _lastVisitors[arc.Neighbor] = start;
                    _pending.Push(arc.Neighbor);
                }
            }
        }

        return farthest;
    }

    private readonly record struct Circle(Vector3 Center, float Radius);
}
