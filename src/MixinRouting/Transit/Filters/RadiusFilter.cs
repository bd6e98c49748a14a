using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Transit.Filters;

/// <summary>
/// A shortest route without a transit node peaks at a node that both ends can climb to. Each node keeps its position and the
/// straight-line distance to the farthest node that it can climb to below the transit nodes. The argument needs only the triangle
/// inequality, so it holds however the positions relate to the weights, and for positions rounded to <c>float</c>.
/// </summary>
internal sealed class RadiusFilter(Adjacency<int> arcs, TransitSet set, Vector3[] positionsByRank) : ILocalityWords
{
    public const int WordCount = 4;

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
        var (first, second) = (MemoryMarshal.Cast<int, Circle>(firstWords)[0], MemoryMarshal.Cast<int, Circle>(secondWords)[0]);
        return Math.Sqrt(SquaredDistance(first.Center, second.Center)) <= (double)first.Radius + second.Radius;
    }

    public int[] Of(int rank, int[][] wordsByRank)
    {
        // The margin is far above the rounding error of the test. A transit node's circle overlaps nothing.
        float radius = rank >= set.FirstRank
            ? float.NegativeInfinity
            : MathF.BitIncrement((float)(Math.Sqrt(SquaredReach(rank)) * (1 + 1e-9)));
        return MemoryMarshal.Cast<Circle, int>((ReadOnlySpan<Circle>)[new(positionsByRank[rank], radius)]).ToArray();
    }

    private static Vector3 OnSphere(Point point)
    {
        var ((east, front), (north, width)) = (double.SinCosPi(point.X / 180), double.SinCosPi(point.Y / 180));
        return new((float)(width * front), (float)(width * east), (float)north);
    }

    private static Vector3 InPlane(Graph graph, int node)
    {
        // Clamping keeps every radius finite.
        static float Rounded(double value) => (float)Math.Clamp(value, -1e37, 1e37);
        return new(
            Rounded(graph.Coordinates[node].X - graph.Coordinates[0].X),
            Rounded(graph.Coordinates[node].Y - graph.Coordinates[0].Y),
            0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SquaredDistance(Vector3 first, Vector3 second)
    {
        var (x, y, z) = ((double)first.X - second.X, (double)first.Y - second.Y, (double)first.Z - second.Z);
        return (x * x) + (y * y) + (z * z);
    }

    private double SquaredReach(int start)
    {
        double farthest = 0;
        for (_pending.Push(start); _pending.TryPop(out int rank);)
        {
            farthest = Math.Max(farthest, SquaredDistance(positionsByRank[start], positionsByRank[rank]));
            foreach (var arc in arcs[rank])
            {
                if (arc.Neighbor < _lastVisitors.Length && _lastVisitors[arc.Neighbor] != start)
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
