using MixinRouting.Generators.Tests.Samples;

namespace MixinRouting.Generators.Tests.Matrix;

/// <summary>What a set of aspects means, by Bellman and Ford's algorithm on walks that remember their last two arcs.</summary>
internal sealed class WalkReference(Scenario scenario, Type[] aspects)
{
    // Each turn method charges the turn costs, as any two penalties would.
    private readonly int _turnMethods = aspects.Count(
        aspect => aspect.GenericTypeArguments is [var method] && method.IsAssignableTo(typeof(ITurnMethod)));

    private Graph<int> Graph => scenario.Graph;

    public bool Has<TAspect>() => aspects.Contains(typeof(TAspect));

    /// <summary>Whether a walk has no memory, so that a shortest route never needs to come back to a node.</summary>
    public bool IsMemoryless => _turnMethods == 0 && !Has<Cargo>() && !Has<Roadworks>();

    public int?[] DistancesFrom(params Endpoint<int>[] sources) => DistancesFrom(sources, best: []);

    /// <summary>The arcs of each shortest route that is never at the same node twice at the same distance.</summary>
    public List<int[]> TiedRoutes(int source, int target)
    {
        var best = new Dictionary<Walk, int>();
        int? shortest = DistancesFrom([new(source)], best)[target];
        var routes = new List<int[]>();
        Follow(new(source), 0, [], [(source, 0)]);
        return routes;

        void Follow(Walk walk, int distance, int[] arcs, (int Node, int Distance)[] passed)
        {
            if (walk.Node == target && distance == shortest)
            {
                routes.Add(arcs);
            }

            foreach (var arc in Graph.Outgoing[walk.Node])
            {
                if (Extend(walk, distance, arc.Id) is var (next, reached)
                    && reached == best[next] && reached <= shortest && !passed.Contains((next.Node, reached)))
                {
                    Follow(next, reached, [.. arcs, arc.Id], [.. passed, (next.Node, reached)]);
                }
            }
        }
    }

    private int?[] DistancesFrom(Endpoint<int>[] sources, Dictionary<Walk, int> best)
    {
        var nearest = new int?[Graph.NodeCount];
        var offers = new Queue<(Walk Walk, int Distance)>(sources.Select(source => (new Walk(source.Node), source.Offset)));
        while (offers.TryDequeue(out var offer))
        {
            if (offer.Distance < best.GetValueOrDefault(offer.Walk, int.MaxValue))
            {
                best[offer.Walk] = offer.Distance;
                nearest[offer.Walk.Node] = Math.Min(offer.Distance, nearest[offer.Walk.Node] ?? int.MaxValue);
                foreach (var arc in Graph.Outgoing[offer.Walk.Node])
                {
                    if (Extend(offer.Walk, offer.Distance, arc.Id) is { } next)
                    {
                        offers.Enqueue(next);
                    }
                }
            }
        }

        return nearest;
    }

    /// <summary>The distance at the end of a route that leaves at an offset, or null if the route is not a legal walk.</summary>
    public int? ArrivalOf(Route<int> route, int offset)
    {
        var (walk, distance) = (new Walk(route.Nodes[0]), offset);
        foreach (var (arc, head) in route.Arcs.Zip(route.Nodes.Skip(1)))
        {
            if (Graph.Tails[arc] != walk.Node || Graph.Heads[arc] != head || Extend(walk, distance, arc) is not { } next)
            {
                return null;
            }

            (walk, distance) = next;
        }

        return distance;
    }

    private (Walk Walk, int Distance)? Extend(Walk walk, int distance, int arc)
    {
        var (cargo, charge) = (walk.Cargo, 0);
        if ((Has<Filter>() && !default(Filter).Allows(arc))
            || (Has<Roadworks>() && !RoadworksLayer.IsOpen(arc))
            || (Has<Cargo>() && !default(Cargo).TryAdvance(ref cargo, arc, out charge))
            || scenario.BannedTurns.Contains((walk.LastArc, arc))
            || scenario.BannedPaths.Contains((walk.ArcBefore, walk.LastArc, arc)))
        {
            return null;
        }

        int entry = distance + charge + (_turnMethods * scenario.TurnCosts.GetValueOrDefault((walk.LastArc, arc)))
            + (Has<Roadworks>() ? RoadworksLayer.DelayOf(arc) : 0);
        int exit = entry + (Has<Reweigh>() ? default(Reweigh).Weight(arc, Graph.Weights[arc]) : Graph.Weights[arc])
            + (Has<Toll>() ? default(Toll).Penalty(arc) : 0)
            + (Has<Timetable>() ? default(Timetable).Penalty(arc, entry) : 0);

        // Without a turn method a walk remembers no arc, and so meets no rule.
        return (_turnMethods == 0 ? new(Graph.Heads[arc], cargo) : new(Graph.Heads[arc], cargo, arc, walk.LastArc), exit);
    }

    private readonly record struct Walk(int Node, int Cargo = 0, int LastArc = -1, int ArcBefore = -1);
}
