using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.Containers.Building;

/// <summary>
/// Makes containers and checks that they hold their targets. The shape may be a user's, and a lost target would be a wrong route.
/// </summary>
internal sealed class CheckedShape<TContainer>
    where TContainer : unmanaged, IGeometricContainer<TContainer>
{
    /// <summary>About how many targets are tested beyond the outlines. Testing all would take quadratic time.</summary>
    private const long MaxTestedTargets = 1 << 26;

    /// <summary>One arc in this many is tested on all its targets. It is null for built-in shapes, which need no test.</summary>
    private readonly ulong? _samplingStride;

    public CheckedShape(int nodeCount, int coveredNodeCount)
    {
        // Together, the arcs of one node have about as many targets as the graph has nodes.
        long targetCount = (long)coveredNodeCount * nodeCount;
        _samplingStride = IsBuiltIn(typeof(TContainer)) ? null : (ulong)(1 + (targetCount / MaxTestedTargets));
    }

    public TContainer Enclose(ArcTargets targets, int arc)
    {
        var container = TContainer.Enclose(targets);
        var origin = TContainer.UsesOrigin ? targets.Origin : default;
        if (FindLost(container, origin, targets.Outline) is { } corner)
        {
            throw LostTarget(arc, corner, "a point that it was asked to enclose.");
        }

        if (IsSampled(arc) && FindLost(container, origin, targets.All) is { } inner)
        {
            throw LostTarget(arc, inner, "a target within its outline. A shape that is not convex must enclose targets.All.");
        }

        return container;
    }

    private static bool IsBuiltIn(Type shape) =>
        shape.Assembly == typeof(BoundingBox).Assembly && Array.TrueForAll(shape.GenericTypeArguments, IsBuiltIn);

    private static GridPoint? FindLost(TContainer container, GridPoint origin, ReadOnlySpan<GridPoint> points)
    {
        foreach (var point in points)
        {
            if (!container.Contains(origin, point))
            {
                return point;
            }
        }

        return null;
    }

    private static InvalidOperationException LostTarget(int arc, GridPoint point, string explanation) => new(Invariant(
        $"The {TypeNames.Of(typeof(TContainer))} of arc {arc} does not contain ({point.X}, {point.Y}), {explanation}"));

    private bool IsSampled(int arc)
    {
        // Fibonacci hashing scrambles the ids, because a regular graph may give every fourth id to the arcs of one direction.
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        ulong scrambled = ((ulong)arc * GoldenRatio) >> 32;
        return _samplingStride is { } stride && scrambled % stride == 0;
    }
}
