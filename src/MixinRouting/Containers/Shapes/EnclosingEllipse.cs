using System.Runtime.CompilerServices;
using MixinRouting.Containers.Geometry;

namespace MixinRouting;

/// <summary>An ellipse whose area is within a few percent of the smallest, by Khachiyan's algorithm. It takes 24 bytes.</summary>
public readonly struct EnclosingEllipse : IGeometricContainer<EnclosingEllipse>
{
    private const int MaxSteps = 200;
    private const double Tolerance = 1.03;

    // Far more than the rounding error of a squared norm, so points between the corners are inside too.
    private const double Margin = 1.0001;

    private readonly Frame _frame;
    private readonly float _limit;

    private EnclosingEllipse(Frame frame, float limit) => (_frame, _limit) = (frame, limit);

    static string IGeometricContainer<EnclosingEllipse>.Name => "ellipse";

    static bool IGeometricContainer<EnclosingEllipse>.UsesOrigin => false;

    /// <inheritdoc/>
    public static EnclosingEllipse Enclose(ArcTargets targets)
    {
        var corners = ConvexHull.Of(targets.Outline);
        if (corners.Length == 0)
        {
            return new(default, -1);
        }

        var moments = new Moments(corners[0].X, corners[0].Y, 0, 0, 0);
        for (int i = 1; i < corners.Length; i++)
        {
            moments = moments.Towards(corners[i], 1.0 / (i + 1));
        }

        // Each step moves weight to the corner that lies farthest out. At the optimum, none has a squared norm above 2.
        for (int step = 0; ; step++)
        {
            var frame = moments.ToFrame();
            var (farthest, norm) = frame.Farthest(corners);
            if (norm <= 2 * Tolerance || step == MaxSteps)
            {
                return new(frame, (float)(norm * Margin));
            }

            moments = moments.Towards(farthest, (norm - 2) / (3 * norm));
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point) => _frame.SquaredNorm(point) <= _limit;

    /// <summary>The affine map that turns the ellipse into a disk around zero.</summary>
    private readonly record struct Frame(GridPoint Center, float ScaleX, float Shear, float ScaleY)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double SquaredNorm(GridPoint point)
        {
            double x = point.X - Center.X, y = point.Y - Center.Y;
            double u = ScaleX * x, v = (Shear * x) + (ScaleY * y);
            return (u * u) + (v * v);
        }

        public (GridPoint Point, double SquaredNorm) Farthest(ReadOnlySpan<GridPoint> points)
        {
            (GridPoint Point, double SquaredNorm) farthest = (default, -1);
            foreach (var point in points)
            {
                double norm = SquaredNorm(point);
                farthest = norm > farthest.SquaredNorm ? (point, norm) : farthest;
            }

            return farthest;
        }
    }

    /// <summary>The mean and covariance of weighted points.</summary>
    private readonly record struct Moments(double X, double Y, double XX, double XY, double YY)
    {
        public Moments Towards(GridPoint point, double share)
        {
            double x = point.X - X, y = point.Y - Y, rest = 1 - share;
            return new(
                X + (share * x), Y + (share * y), rest * (XX + (share * x * x)), rest * (XY + (share * x * y)),
                rest * (YY + (share * y * y)));
        }

        /// <summary>The inverse Cholesky factor. A little thickness keeps it finite when the points are collinear.</summary>
        public Frame ToFrame()
        {
            double thickness = 1 + (1e-10 * (XX + YY));
            double xx = XX + thickness, slope = XY / xx, scaleY = 1 / Math.Sqrt(YY + thickness - (slope * XY));
            return new(new((int)X, (int)Y), (float)(1 / Math.Sqrt(xx)), (float)(-slope * scaleY), (float)scaleY);
        }
    }
}
