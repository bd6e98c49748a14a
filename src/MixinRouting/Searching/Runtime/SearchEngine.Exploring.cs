using MixinRouting.Primitives;
using MixinRouting.Searching.Runtime;

namespace MixinRouting.Runtime;

// This part serves the queries that must see every node or every tie. They run on the exploring loop, which has the aspects that
// say what a route is and costs, but none of those that skip nodes or routes. It runs forward, below any shortcut layer, and in
// that graph's own node ids.
public abstract partial class SearchEngine<TWeight>
{
    private RouteTracer<TWeight>? _exploredRoute;
    private bool _hasExplored;

    /// <summary>The layers of the exploring loop, if it has any.</summary>
    protected LayerStack ExploredLayers => _prepared.Layers?.WithoutShortcuts!;

    /// <summary>The arcs that the exploring loop follows, unless the graph is a user's own.</summary>
    protected Adjacency<TWeight> ExploredArcs => _prepared.Layers?.WithoutShortcuts switch
    {
        null => _storedGraph!.Outgoing,
        { Weighted: Graph<TWeight> weighted } => weighted.Outgoing,
        var layers => (Adjacency<TWeight>)(object)layers.Forward,
    };

    private RouteTracer<TWeight> ExploredRoute => _exploredRoute ??= new(_storedGraph, ExploredLayers, NodeOf);

    /// <inheritdoc cref="IExploringSearch{TWeight}.EnumerateNearest"/>
    public IEnumerable<(int Node, TWeight Distance)> EnumerateNearest(int source, CancellationToken cancellationToken)
    {
        NodeChecks.RequireNode(source, NodeCount);
        return Enumerate();

        IEnumerable<(int, TWeight)> Enumerate()
        {
            var (queryNumber, graphVersion) = BeginEnumeration(source, cancellationToken);
            bool hasEnded = !IsOpenEnd(source);
            for (int position = 0; !hasEnded; position++)
            {
                (hasEnded, var next) = SettleNextNode(queryNumber, graphVersion, source, position, cancellationToken);
                if (next is { } nodeAndDistance)
                {
                    yield return nodeAndDistance;
                }
            }
        }
    }

    /// <inheritdoc cref="IExploringSearch{TWeight}.FindClosest(int, int, CancellationToken)"/>
    public Route<TWeight> FindClosest(int source, int target, CancellationToken cancellationToken)
    {
        NodeChecks.RequireNode(target, NodeCount);
        return FindClosest(source, target, StraightLines.To(target, _prepared.Graph), cancellationToken);
    }

    /// <inheritdoc cref="IExploringSearch{TWeight}.FindClosest(int, int, Func{int, double}, CancellationToken)"/>
    public Route<TWeight> FindClosest(int source, int target, Func<int, double> gap, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(gap);
        using var query = BeginQuery();
        var distance = Solve(source, target, tracesRoute: true, cancellationToken);
        if (distance is not null || !IsOpenEnd(source))
        {
            return TracedRoute(distance);
        }

        // A player has clicked on a wall. No node comes closer than the nearest open ones, so one of them will do if it is
        // reached.
        if (HasRoomForAllNodes && !IsOpenEnd(target))
        {
            var candidates = ClosestOpenNodes(gap);
            var total = SolveInRuns([new(source)], candidates, tracesRoute: true, cancellationToken);
            if (total != Infinity)
            {
                return TracedRoute(Distances.ToAnswer(total, source, _route.Target));
            }
        }

        ExploreAll(source, cancellationToken);
        if (StraightLines.Closest(Settled.Nodes, gap) is not { } closest)
        {
            return default;
        }

        int label = Settled.LabelOf(closest);
        ExploredRoute.Trace(ForwardLabels, null, label);
        if (TakesEmptyRoute(source, closest, ForwardLabels[label]))
        {
            ExploredRoute.StayAt(source);
        }

        return ExploredRoute.ToRoute(SettledDistance(source, closest));
    }

    /// <summary>
    /// The exploring loop. It fills <see cref="Settled"/>, and counts a step for each node that it adds. It has a target only if
    /// <see cref="FindsTies"/> is true.
    /// </summary>
    protected virtual void Explore(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, CancellationToken cancellationToken) =>
        throw new NotSupportedException("This search cannot explore.");

    /// <summary>Begins a run of the exploring loop. With a target, it looks for all tied routes to it.</summary>
    private void StartExploring(ReadOnlySpan<Endpoint<TWeight>> targets)
    {
        StartRun();
        ForwardLabels.Clear(keepsParents: true);
        if (_storedGraph is not null)
        {
            ForwardLabels.EnsureCapacity(ExploredArcs.NodeCount);
        }

        // A search on a user's own graph keeps room in Settled only if its other loops need it.
        _hasExplored = true;
        Settled.EnsureCapacity(_knownNodeCount);
        RestartSettled(Infinity, targets);
        FindsTies = !targets.IsEmpty;
    }

    /// <summary>Runs the exploring loop to its end.</summary>
    private void ExploreAll(int source, CancellationToken cancellationToken, int? target = null)
    {
        StartExploring(target is { } node ? [new(node)] : []);
        BeginSteps(int.MaxValue, isStarting: true);
        Explore([new(source)], [new(target ?? source)], cancellationToken);
        if (!EndSteps())
        {
            cancellationToken.ThrowIfCancellationRequested();
        }
    }

    private (long QueryNumber, long GraphVersion) BeginEnumeration(int source, CancellationToken cancellationToken)
    {
        using var query = BeginQuery();
        AdmitNode(source, nameof(source));
        StartQuery(cancellationToken);
        StartExploring(targets: []);
        return (QueryNumber, GraphVersion);
    }

    /// <summary>Takes one step of an enumeration. A stop rule can end it with a last node.</summary>
    private (bool HasEnded, (int Node, TWeight Distance)? Next) SettleNextNode(
        long queryNumber, long graphVersion, int source, int position, CancellationToken cancellationToken)
    {
        using var use = ContinueQuery(queryNumber);
        if (graphVersion != GraphVersion)
        {
            throw new InvalidOperationException(
                "The graph has changed while its nodes were being enumerated. Collect the nodes before you change it.");
        }

        BeginSteps(maxSteps: 1, isStarting: position == 0);
        Explore([new(source)], [new(source)], cancellationToken);
        bool hasEnded = EndSteps();
        cancellationToken.ThrowIfCancellationRequested();
        if (position == Settled.Nodes.Length)
        {
            return (true, null);
        }

        int node = Settled.Nodes[position];
        return (hasEnded, (node, SettledDistance(source, node)));
    }

    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    private TWeight SettledDistance(int source, int node) =>
        Distances.ToAnswer(ForwardLabels[Settled.LabelOf(node)], source, node).GetValueOrDefault();
}
