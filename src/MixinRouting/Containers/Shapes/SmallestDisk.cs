using System.Runtime.CompilerServices;
using MixinRouting.Containers.Geometry;

namespace MixinRouting;

/// <summary>The smallest enclosing disk, by Welzl's algorithm. It takes 16 bytes.</summary>
public readonly struct SmallestDisk : IGeometricContainer<SmallestDisk>
{
    private readonly GridPoint _center;
    private readonly TailDisk _disk;

    private SmallestDisk(GridPoint center, TailDisk disk) => (_center, _disk) = (center, disk);

    static string IGeometricContainer<SmallestDisk>.Name => "min-disk";

    static bool IGeometricContainer<SmallestDisk>.UsesOrigin => false;

    /// <inheritdoc/>
    public static SmallestDisk Enclose(ArcTargets targets)
    {
        // Only the centre comes from floating point. The radius is then measured exactly, so rounding cannot lose a point.
        var corners = ConvexHull.Of(targets.Outline);
        Shuffle(corners);
        var circle = Welzl(corners);
        var center = new GridPoint(OnGrid(circle.X), OnGrid(circle.Y));
        return new(center, TailDisk.Around(center, corners));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point) => _disk.Contains(_center, point);

    private static int OnGrid(double coordinate) => Math.Clamp((int)Math.Round(coordinate), 0, GridPoint.MaxCoordinate);

    /// <summary>A random order makes the expected time linear; a fixed one makes the result repeatable.</summary>
    private static void Shuffle(Span<GridPoint> points)
    {
        ulong state = 1;
        for (int i = points.Length - 1; i > 0; i--)
        {
            state = (state * 6364136223846793005) + 1442695040888963407;
            int other = (int)Math.BigMul(state, (ulong)i + 1, out _);
            (points[i], points[other]) = (points[other], points[i]);
        }
    }

    /// <summary>The recursion unrolled: a point outside the disk of those before it lies on the rim of the next disk.</summary>
    private static Circle Welzl(ReadOnlySpan<GridPoint> points)
    {
        var circle = new Circle(0, 0, -1);
        for (int i = 0; i < points.Length; i++)
        {
            if (!circle.Holds(points[i]))
            {
                circle = WithOneOnRim(points[..i], points[i]);
            }
        }

        return circle;
    }

    private static Circle WithOneOnRim(ReadOnlySpan<GridPoint> points, GridPoint rim)
    {
        var circle = Circle.Across(rim, rim);
        for (int i = 0; i < points.Length; i++)
        {
            if (!circle.Holds(points[i]))
            {
                circle = Circle.Across(rim, points[i]);
                foreach (var third in points[..i])
                {
                    circle = circle.Holds(third) ? circle : Circle.Through(rim, points[i], third);
                }
            }
        }

        return circle;
    }

    private readonly record struct Circle(double X, double Y, double Radius)
    {
        public static Circle Across(GridPoint a, GridPoint b) =>
            new(0.5 * (a.X + b.X), 0.5 * (a.Y + b.Y), 0.5 * Math.Sqrt(a.SquaredDistanceTo(b)));

        /// <summary>No three corners of a convex hull are collinear, so the divisor is not zero.</summary>
        public static Circle Through(GridPoint a, GridPoint b, GridPoint c)
        {
            double toB = a.SquaredDistanceTo(b), toC = a.SquaredDistanceTo(c), divisor = 2.0 * a.Cross(b, c);
            double x = (((c.Y - a.Y) * toB) - ((b.Y - a.Y) * toC)) / divisor;
            double y = (((b.X - a.X) * toC) - ((c.X - a.X) * toB)) / divisor;
            return new(a.X + x, a.Y + y, Math.Sqrt((x * x) + (y * y)));
        }

        public bool Holds(GridPoint point) =>
            Math.Sqrt(((point.X - X) * (point.X - X)) + ((point.Y - Y) * (point.Y - Y))) <= Radius + 0.01;
    }
}
