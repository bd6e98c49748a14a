namespace MixinRouting.OwnObjects.Units;

/// <summary>
/// An upper bound on all shortest distances of a graph. On a road network it is at most twice the longest of them, whereas the
/// sum of the weights is hundreds of times too large and would cost two or three decimal places.
/// </summary>
internal static class DistanceBound
{
    /// <summary>
    /// A shortest route passes each strongly connected component at most once. Inside it, the route is no longer than the way
    /// over any one of the component's nodes, and it leaves by at most one arc.
    /// </summary>
    /// <param name="graph">The graph. Its weights must be small enough for no sum to overflow.</param>
    /// <param name="cancellationToken">Stops the searches.</param>
    public static double Of(Graph<double> graph, CancellationToken cancellationToken)
    {
        var components = StrongComponents.Of(graph);
        var roots = new Endpoint<double>[components.Count];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            roots[components.ComponentOf(node)] = new(node);
        }

        var heaviestExits = new double[components.Count];
        var isInside = new bool[graph.ArcCount];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            int component = components.ComponentOf(graph.Tails[arc]);
            isInside[arc] = component == components.ComponentOf(graph.Heads[arc]);
            if (!isInside[arc])
            {
                heaviestExits[component] = Math.Max(heaviestExits[component], graph.Weights[arc]);
            }
        }

        return SumOfRadii(graph.Reversed()) + SumOfRadii(graph) + heaviestExits.Sum();

        double SumOfRadii(Graph<double> searched)
        {
            var prepared = ComponentSearch.Prepare(searched, cancellationToken: cancellationToken);
            var search = new ComponentSearch(prepared, new(isInside));
            var tree = search.FindAll(roots, cancellationToken);
            var radii = new double[components.Count];

            // The nodes come nearest first, so the last one of each component decides.
            foreach (int node in tree.Nodes)
            {
                radii[components.ComponentOf(node)] = tree.DistanceTo(node).GetValueOrDefault();
            }

            return radii.Sum();
        }
    }
}

/// <summary>Keeps a search inside the components in which it starts.</summary>
[Aspect]
internal readonly struct InsideComponents(bool[] isInside) : IArcFilter
{
    public bool Allows(int arc) => isInside[arc];
}

[Search<Graph<double>, double>]
[Mixin<InsideComponents>]
internal partial struct ComponentSearch;
