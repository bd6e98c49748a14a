using System.Numerics;
using MixinRouting.Paths;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>
/// Lists the routes between two nodes, shortest first, as far as you enumerate. Routes differ in their arcs, so parallel arcs
/// give several over the same nodes. Any number of threads and enumerations may share one instance.
/// </summary>
/// <remarks>
/// On floating-point weights, routes whose lengths differ only by rounding come in any order. Their distances never fall.
/// </remarks>
/// <typeparam name="TWeight"><c>int</c>, <c>long</c>, <c>float</c> or <c>double</c>.</typeparam>
public sealed class KShortestPaths<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly PathNetwork<TWeight> _network;

    /// <summary>The workspace that the last enumeration left behind, or null while another one has taken it.</summary>
    private PathWorkspace<TWeight>? _spareWorkspace;

    /// <summary>Applies the rules, filters and penalties to a private view of the graph.</summary>
    /// <exception cref="ArgumentException">
    /// The rules were made for another graph, a cost is not valid, or an aspect cannot be obeyed: it has another hook that
    /// changes routes, is a bundle, or lacks what its attributes ask for.
    /// </exception>
    public KShortestPaths(
        Graph<TWeight> graph, PathOptions<TWeight>? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        _network = new(graph, options ?? new(), cancellationToken);
    }

    /// <summary>
    /// The paths that repeat no node, by Yen's method. Turn rules can force a route to pass a node twice, so under rules these
    /// are the paths that repeat no node of the <see cref="SplitGraph"/>.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="OverflowException">The enumeration has come to a path that is too long for its type.</exception>
    public IEnumerable<Route<TWeight>> FindLoopless(int source, int target, CancellationToken cancellationToken = default)
    {
        RequireNodes(source, target);
        return Enumerate(
            source, target, workspace => new YenPaths<TWeight>(workspace, cancellationToken).Enumerate(), cancellationToken);
    }

    /// <summary>
    /// All walks, which may repeat nodes and arcs and pass the target. With a cycle on the way, the list never ends.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node, or there is no such method.</exception>
    /// <exception cref="OverflowException">The enumeration has come to a walk that is too long for its type.</exception>
    public IEnumerable<Route<TWeight>> FindWalks(
        int source, int target, WalkMethod method = WalkMethod.Deviation, CancellationToken cancellationToken = default)
    {
        Func<PathWorkspace<TWeight>, IEnumerable<Walk<TWeight>>> walks = method switch
        {
            WalkMethod.Deviation => workspace => new DeviationWalks<TWeight>(workspace.Tree).Enumerate(),
            WalkMethod.PathDeletion => workspace => workspace.Deletion.Enumerate(cancellationToken),
            _ => throw new ArgumentOutOfRangeException(nameof(method), method, "There is no such method."),
        };
        RequireNodes(source, target);
        return Enumerate(source, target, walks, cancellationToken);
    }

    /// <summary>This is not part of the iterator, so that a bad node throws at the call and not at the first route.</summary>
    private void RequireNodes(int source, int target)
    {
        NodeChecks.RequireNode(source, _network.Input.NodeCount);
        NodeChecks.RequireNode(target, _network.Input.NodeCount);
    }

    /// <summary>
    /// Runs a method on ever larger trees. A route that is shorter than the tree's radius stays inside the tree, so a small
    /// tree serves until a longer route is needed. Then the radius doubles, and the method starts over and skips the routes
    /// listed.
    /// </summary>
    private IEnumerable<Route<TWeight>> Enumerate(
        int source, int target, Func<PathWorkspace<TWeight>, IEnumerable<Walk<TWeight>>> method,
        CancellationToken cancellationToken)
    {
        var workspace = Interlocked.Exchange(ref _spareWorkspace, null) ?? new(_network);
        try
        {
            var tree = workspace.Tree;
            var listed = new ListedWalks<TWeight>(_network.Graph);
            while (listed.Radius < Distances.Infinity<TWeight>())
            {
                var minRadius = Distances.Add(listed.Radius, listed.Radius);
                tree.Grow(_network.SourceNode(source), _network.TargetNode(target), minRadius, cancellationToken);
                var walks = tree.Contains(tree.Source) ? method(workspace) : [];
                foreach (var walk in walks)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    if (walk.Length >= tree.Radius)
                    {
                        break;
                    }

                    if (listed.TryAdd(walk) is { } next)
                    {
                        yield return _network.ToRoute(source, target, next);
                    }
                }

                listed.Radius = tree.Radius;
            }
        }
        finally
        {
            _spareWorkspace = workspace;
        }
    }
}
