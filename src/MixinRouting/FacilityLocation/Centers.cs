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

        options ??= new();
        var problem = CenterProblem.Validate(graph, options, cancellationToken);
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

        options ??= new();
        var problem = CenterProblem.Validate(graph, options, cancellationToken);
        var cappedRadius = radius < CenterProblem.MaxRadius ? radius : CenterProblem.MaxRadius;
        return new CountMinimization(problem, cappedRadius, options).Run();
    }

    /// <summary>Finds the local centre of an edge: the point of that edge, its ends included, with the smallest radius.</summary>
    /// <param name="graph">The graph, all of whose nodes are to be served.</param>
    /// <param name="arc">Either of the two arcs of the edge.</param>
    /// <param name="options">
    /// Only <see cref="CenterOptions.NodeWeights"/> affects the result. Points inside the edge count whatever
    /// <see cref="CenterOptions.IsAbsolute"/> says, and the limits on time and memory do not apply to a single centre.
    /// </param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <returns>One centre and its radius. The lower bound, which equals the radius, holds for the points of this edge.</returns>
    /// <inheritdoc cref="Find" path="/exception"/>
    public static CenterPlacement FindLocal(
        Graph<int> graph, int arc, CenterOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (arc < 0 || arc >= graph.ArcCount)
        {
            string message = Invariant($"There is no arc {arc}. The graph has {graph.ArcCount} arcs, numbered from 0.");
            throw new ArgumentOutOfRangeException(nameof(arc), message);
        }

        var problem = CenterProblem.Validate(graph, options ?? new(), cancellationToken);
        var center = new LocalCenterSearch(problem).Find(arc);
        return new(center, center.Radius);
    }
}
