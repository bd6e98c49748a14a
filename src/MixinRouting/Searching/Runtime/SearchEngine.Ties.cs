using System.Runtime.CompilerServices;
using MixinRouting.Searching.Ties;

namespace MixinRouting.Runtime;

// This part finds all tied routes. The exploring loop notes each arc that reaches a label at its best distance so far, and goes
// on until no key ties with the target's distance. The arcs that are still tight by then make up the routes.
public abstract partial class SearchEngine<TWeight>
{
    private readonly List<(TightArc Arc, TWeight Distance)> _tightArcs = [];

    /// <summary>
    /// Whether the exploring loop looks for tied routes. Only then does it have a target, and use its potentials.
    /// </summary>
    protected bool FindsTies { get; private set; }

    /// <summary>The largest key that the exploring loop still has to settle.</summary>
    protected TWeight LastKey => Tolerance.Above(Settled.Limit);

    /// <summary>
    /// Whether a stop rule may end the exploring loop. Once it has found the target, it must find all ties too.
    /// </summary>
    protected bool MayStop => Settled.Limit == Infinity;

    /// <inheritdoc cref="ITiedRouteSearch{TWeight}.FindTiedRoutes"/>
    public TiedRoutes<Route<TWeight>> FindTiedRoutes(int source, int target, CancellationToken cancellationToken)
    {
        using var query = BeginQuery();
        AdmitNode(source, nameof(source));
        AdmitNode(target, nameof(target));
        StartQuery(cancellationToken);
        _tightArcs.Clear();
        if (!AreOpenEnds(source, target))
        {
            return new(graph: null, _ => default);
        }

        ExploreAll(source, cancellationToken, target);
        if (Distances.ToAnswer(Settled.Limit, source, target) is not { } distance)
        {
            return new(graph: null, _ => default);
        }

        bool staysAtSource = TakesEmptyRoute(source, target, distance);
        var graph = staysAtSource ? TightGraph.Of([], startLabel: 0, endLabels: [0]) : TightGraphTo(Settled.NearestTargetLabel);
        return new(graph, RouteBuilder(graph, source, distance));
    }

    /// <summary>Notes an arc that gives its head's label a distance, if no clearly shorter one is known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void NoteIfTight(int label, int arc, int headLabel, TWeight distance)
    {
        if (distance <= Tolerance.Above(ForwardLabels[headLabel]))
        {
            _tightArcs.Add((new(label, arc, headLabel), distance));
        }
    }

    private TightGraph TightGraphTo(int targetLabel)
    {
        var labels = ForwardLabels;
        int startLabel = targetLabel;
        while (labels.TryGetParent(startLabel, out int parent, out _))
        {
            startLabel = parent;
        }

        var arcs = _tightArcs
            .Where(noted => noted.Distance <= Tolerance.Above(labels[noted.Arc.Head]))
            .Select(noted => noted.Arc)
            .ToList();

        // With a walk state, tied routes can reach the target in different states.
        var ends = arcs
            .Select(arc => arc.Head)
            .Where(label => NodeOf(label) == NodeOf(targetLabel) && labels[label] <= LastKey)
            .Prepend(targetLabel);
        return TightGraph.Of(arcs, startLabel, [.. ends.Distinct()]);
    }

    /// <summary>Returns a function that turns a path of the tight graph into a route, without the search's memory.</summary>
    private Func<IReadOnlyList<TightArc>, Route<TWeight>> RouteBuilder(TightGraph graph, int source, TWeight distance)
    {
        if (_storedGraph is { } storedGraph)
        {
            return StoredRouteBuilder(storedGraph, _prepared.Layers?.WithoutShortcuts, source, distance);
        }

        var labels = graph.Arcs.Select(arc => arc.Head).Distinct();
        return OwnRouteBuilder(labels.ToDictionary(label => label, NodeOf), source, distance);
    }

    private static Func<IReadOnlyList<TightArc>, Route<TWeight>> StoredRouteBuilder(
        Graph graph, LayerStack? layers, int source, TWeight distance) =>
        path =>
        {
            List<int> arcs = [.. path.Select(arc => arc.Id)];
            List<int> spare = [];
            layers?.Unpack(GraphLevel.Top, ref arcs, ref spare);
            return Route<TWeight>.AlongJoinedArcs(graph, source, [.. arcs], distance);
        };

    private static Func<IReadOnlyList<TightArc>, Route<TWeight>> OwnRouteBuilder(
        Dictionary<int, int> nodesByLabel, int source, TWeight distance) =>
        path => new(distance, [source, .. path.Select(arc => nodesByLabel[arc.Head])], [.. path.Select(arc => arc.Id)]);
}
