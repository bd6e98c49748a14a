namespace MixinRouting.Containers.Geometry;

/// <summary>A circle on the grid. It is computed in floating point, so it may miss a point by a rounding error.</summary>
internal readonly record struct Circle(double X, double Y, double Radius)
{
    /// <summary>A point counts as inside up to this many grid steps beyond the rim, so that one on the rim always does.</summary>
    private const double Tolerance = 0.01;

    private static Circle Empty => new(0, 0, Radius: -1);

    /// <summary>
    /// The smallest enclosing circle, by Welzl's algorithm with its recursion written as loops. A point that is outside the
    /// smallest circle of the points before it lies on the rim of the smallest circle that includes it.
    /// </summary>
    /// <param name="corners">The corners of a convex hull. They are shuffled in place.</param>
    public static Circle SmallestAround(Span<GridPoint> corners)
    {
        Shuffle(corners);
        var circle = Empty;
        for (int i = 0; i < corners.Length; i++)
        {
            if (!circle.Holds(corners[i]))
            {
                circle = WithOneOnRim(corners[..i], corners[i]);
            }
        }

        return circle;
    }

    /// <summary>
    /// A Fisher-Yates shuffle. A random order makes the expected time of Welzl's algorithm linear, and a fixed sequence of random
    /// numbers makes its result repeatable.
    /// </summary>
    private static void Shuffle(Span<GridPoint> points)
    {
        // These are the constants of Knuth's 64-bit linear congruential generator.
        const ulong Multiplier = 6364136223846793005;
        const ulong Increment = 1442695040888963407;

        ulong state = 1;
        for (int i = points.Length - 1; i > 0; i--)
        {
            state = (state * Multiplier) + Increment;

            // The upper half of the product is a number from 0 to i.
            int other = (int)Math.BigMul(state, (ulong)i + 1, out _);
            (points[i], points[other]) = (points[other], points[i]);
        }
    }

    private static Circle WithOneOnRim(ReadOnlySpan<GridPoint> points, GridPoint rim)
    {
        var circle = WithDiameter(rim, rim);
        for (int i = 0; i < points.Length; i++)
        {
            if (!circle.Holds(points[i]))
            {
                circle = WithTwoOnRim(points[..i], rim, points[i]);
            }
        }

        return circle;
    }

    private static Circle WithTwoOnRim(ReadOnlySpan<GridPoint> points, GridPoint first, GridPoint second)
    {
        var circle = WithDiameter(first, second);
        foreach (var point in points)
        {
            if (!circle.Holds(point))
            {
                circle = Through(first, second, point);
            }
        }

        return circle;
    }

    private static Circle WithDiameter(GridPoint a, GridPoint b) =>
        new(0.5 * (a.X + b.X), 0.5 * (a.Y + b.Y), 0.5 * Math.Sqrt(a.SquaredDistanceTo(b)));

    /// <summary>The circumcircle of three corners. Those of a convex hull are never collinear, so the divisor is not 0.</summary>
    private static Circle Through(GridPoint a, GridPoint b, GridPoint c)
    {
        double squaredToB = a.SquaredDistanceTo(b);
        double squaredToC = a.SquaredDistanceTo(c);
        double divisor = 2.0 * a.Cross(b, c);

        // The centre lies at (x, y) from the first corner.
        double x = (((c.Y - a.Y) * squaredToB) - ((b.Y - a.Y) * squaredToC)) / divisor;
        double y = (((b.X - a.X) * squaredToC) - ((c.X - a.X) * squaredToB)) / divisor;
        return new(a.X + x, a.Y + y, Math.Sqrt((x * x) + (y * y)));
    }

    private bool Holds(GridPoint point)
    {
        double x = point.X - X;
        double y = point.Y - Y;
        return Math.Sqrt((x * x) + (y * y)) <= Radius + Tolerance;
    }
}
