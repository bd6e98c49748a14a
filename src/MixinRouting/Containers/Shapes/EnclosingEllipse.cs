using System.Runtime.CompilerServices;
using MixinRouting.Containers.Geometry;

namespace MixinRouting;

/// <summary>An ellipse whose area is within a few percent of the smallest, by Khachiyan's algorithm. It takes 24 bytes.</summary>
public readonly struct EnclosingEllipse : IGeometricContainer<EnclosingEllipse>
{
    private const int Dimensions = 2;
    private const int MaxSteps = 200;

    /// <summary>The algorithm stops when the farthest corner's squared norm is within this factor of the optimum's.</summary>
    private const double Tolerance = 1.03;

    /// <summary>
    /// The limit is raised by this factor. That is far more than the rounding error of a squared norm, so the points between the
    /// corners of the hull are inside too.
    /// </summary>
    private const double Margin = 1.0001;

    private readonly Frame _frame;

    /// <summary>The largest squared norm that a point of the ellipse has in the frame. It is negative if there is none.</summary>
    private readonly float _limit;

    private EnclosingEllipse(Frame frame, float limit)
    {
        _frame = frame;
        _limit = limit;
    }

    static string IGeometricContainer<EnclosingEllipse>.Name => "ellipse";

    static bool IGeometricContainer<EnclosingEllipse>.UsesOrigin => false;

    /// <inheritdoc/>
    public static EnclosingEllipse Enclose(ArcTargets targets)
    {
        var corners = ConvexHull.Of(targets.Outline);
        if (corners.Length == 0)
        {
            return new(frame: default, limit: -1);
        }

        // The algorithm weights the corners, and takes the ellipse of their mean and covariance. It begins with equal weights.
        var moments = new Moments(corners[0].X, corners[0].Y, XX: 0, XY: 0, YY: 0);
        for (int i = 1; i < corners.Length; i++)
        {
            moments = moments.Towards(corners[i], share: 1.0 / (i + 1));
        }

        // Each step moves weight to the corner that lies farthest out. At the optimum, no corner has a squared norm above the
        // number of dimensions.
        for (int step = 0; ; step++)
        {
            var frame = moments.ToFrame();
            var (farthest, squaredNorm) = frame.Farthest(corners);
            if (squaredNorm <= Dimensions * Tolerance || step == MaxSteps)
            {
                return new(frame, (float)(squaredNorm * Margin));
            }

            // This is Khachiyan's step length, which enlarges the determinant of the covariance most.
            double share = (squaredNorm - Dimensions) / ((Dimensions + 1) * squaredNorm);
            moments = moments.Towards(farthest, share);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point) => _frame.SquaredNorm(point) <= _limit;

    /// <summary>The affine map that turns the ellipse into a disk around zero.</summary>
    private readonly record struct Frame(GridPoint Center, float ScaleX, float Shear, float ScaleY)
    {
        /// <summary>The square of a point's distance from zero after the map.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double SquaredNorm(GridPoint point)
        {
            double x = point.X - Center.X;
            double y = point.Y - Center.Y;
            double mappedX = ScaleX * x;
            double mappedY = (Shear * x) + (ScaleY * y);
            return (mappedX * mappedX) + (mappedY * mappedY);
        }

        public (GridPoint Point, double SquaredNorm) Farthest(ReadOnlySpan<GridPoint> points)
        {
            (GridPoint Point, double SquaredNorm) farthest = (default, -1);
            foreach (var point in points)
            {
                double squaredNorm = SquaredNorm(point);
                if (squaredNorm > farthest.SquaredNorm)
                {
                    farthest = (point, squaredNorm);
                }
            }

            return farthest;
        }
    }

    /// <summary>The mean (X, Y) and the covariance (XX, XY, YY) of weighted points.</summary>
    private readonly record struct Moments(double X, double Y, double XX, double XY, double YY)
    {
        /// <summary>The share of the total variance that is added in every direction, on top of one square grid step.</summary>
        private const double RelativeThickness = 1e-10;

        /// <summary>The moments after a share of all weight has moved to one point.</summary>
        public Moments Towards(GridPoint point, double share)
        {
            double x = point.X - X;
            double y = point.Y - Y;
            double rest = 1 - share;
            return new(
                X: X + (share * x),
                Y: Y + (share * y),
                XX: rest * (XX + (share * x * x)),
                XY: rest * (XY + (share * x * y)),
                YY: rest * (YY + (share * y * y)));
        }

        /// <summary>The map that gives the points unit covariance, which is the inverse of the Cholesky factor.</summary>
        public Frame ToFrame()
        {
            // Collinear points have no variance across their line. A little thickness keeps the map finite.
            double thickness = 1 + (RelativeThickness * (XX + YY));
            double varianceX = XX + thickness;
            double varianceY = YY + thickness;

            double slope = XY / varianceX;
            double scaleX = 1 / Math.Sqrt(varianceX);
            double scaleY = 1 / Math.Sqrt(varianceY - (slope * XY));
            double shear = -slope * scaleY;
            return new(new GridPoint((int)X, (int)Y), (float)scaleX, (float)shear, (float)scaleY);
        }
    }
}
