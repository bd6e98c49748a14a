using MixinRouting.FacilityLocation;
using MixinRouting.FacilityLocation.Exact;
using MixinRouting.FacilityLocation.SingleCenter;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// Places centres so that the farthest node is as near as possible. The graph must be connected and undirected: each arc has a
/// reverse arc of the same weight.
/// </summary>
public static class Centers
{
    /// <summary>Finds the p-centre: the placement of a number of centres with the smallest radius.</summary>
    /// <exception cref="ArgumentException">
    /// The graph is empty, directed or disconnected, or an argument is out of range.
    /// </exception>
    /// <exception cref="OverflowException">A distance that is needed is too large for an <c>int</c>.</exception>
    public static CenterPlacement Find(
        Graph<int> graph, int count = 1, CenterOptions? options = null, CancellationToken cancellationToken = default)
    {
        if (count < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(count), Invariant($"At least one centre is needed, not {count}."));
        }

        var problem = CenterProblem.Validate(graph, options ??= new(), cancellationToken);
        if (count == 1)
        {
            var center = OneCenter.Find(problem);
            return new(center, center.Radius);
        }

        return new RadiusMinimization(problem, count, options).Run();
    }

    /// <summary>Solves the inverse problem: the fewest centres that serve all nodes within a radius.</summary>
    /// <inheritdoc cref="Find" path="/exception"/>
    public static CenterCover FindFewest(
        Graph<int> graph, Fraction radius, CenterOptions? options = null, CancellationToken cancellationToken = default)
    {
        if (radius < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(radius), $"The radius must not be negative, but it is {radius}.");
        }

        var problem = CenterProblem.Validate(graph, options ??= new(), cancellationToken);
        return new CountMinimization(problem, radius < CenterProblem.MaxRadius ? radius : CenterProblem.MaxRadius, options).Run();
    }
}
