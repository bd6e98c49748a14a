using System.Reflection;
using MixinRouting.Primitives;

namespace MixinRouting.Composition.Preparing;

/// <summary>
/// The <c>int</c> graphs that stand in for graphs with other weights during one preparation. Each is made once, so that all
/// aspects of a level share their indexes.
/// </summary>
internal sealed class StandInGraphs(CancellationToken cancellationToken)
{
    private static readonly Type[] NeedTrueDistances =
        [typeof(IArcPruner), typeof(IBackwardArcPruner), typeof(INodePruner), typeof(IStallRule<>), typeof(IEarlyAnswer<>)];

    private readonly Dictionary<Graph, RoundedGraph> _rounded = [];
    private readonly Dictionary<Graph, Graph<int>> _weightless = [];
    private readonly Dictionary<Type, RoundedGraph> _byAspect = [];

    /// <summary>The rounded graph of each aspect that was given one.</summary>
    public IReadOnlyDictionary<Type, RoundedGraph> RoundedByAspect => _byAspect;

    /// <summary>The graph that an aspect's index is built on, as its <see cref="AspectAttribute.IndexWeights"/> asks.</summary>
    public object For(IUsesIndex aspect, object graph)
    {
        if (graph is not Graph stored || stored is Graph<int>)
        {
            return graph;
        }

        return aspect.GetType().GetCustomAttribute<AspectAttribute>()?.IndexWeights switch
        {
            IndexWeights.RoundedDown => RoundedFor(aspect, stored),
            IndexWeights.Ignored => WithoutWeights(stored),
            _ => graph,
        };
    }

    /// <summary>The same nodes, arcs and coordinates, with the weight 0 on every arc.</summary>
    public Graph<int> WithoutWeights(Graph graph)
    {
        if (!_weightless.TryGetValue(graph, out var weightless))
        {
            var arcs = Graph.FromArcs(graph.NodeCount, graph.Tails, graph.Heads, new int[graph.ArcCount]);
            weightless = arcs.WithCoordinates(graph.CoordinateSystem, graph.Coordinates);
            weightless.DerivedFrom = graph;
            _weightless.Add(graph, weightless);
        }

        return weightless;
    }

    public Graph OriginalOf(Graph graph)
    {
        bool isStandIn = _weightless.Values.Contains(graph) || _rounded.Values.Any(rounded => rounded.Graph == graph);
        return isStandIn ? graph.DerivedFrom! : graph;
    }

    private Graph<int> RoundedFor(IUsesIndex aspect, Graph graph)
    {
        // The generator refuses such an aspect, but it does not see the type argument of an open mixin.
        var hooks = AspectInfo.HooksOf(aspect).Select(GenericTypes.DefinitionOf);
        if (hooks.FirstOrDefault(NeedTrueDistances.Contains) is { } hook)
        {
            throw new InvalidOperationException(
                $"{TypeNames.Of(aspect.GetType())} could give wrong routes: its {TypeNames.WithoutArguments(hook)} needs true "
                + "distances, but its index would be built on rounded weights. Search a Graph<int>.");
        }

        if (!_rounded.TryGetValue(graph, out var rounded))
        {
            rounded = RoundedGraph.Of(graph, cancellationToken);
            _rounded.Add(graph, rounded);
        }

        _byAspect[aspect.GetType()] = rounded;
        return rounded.Graph;
    }
}
