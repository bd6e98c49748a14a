using MixinRouting;

namespace ReleasedProgram;

/// <summary>The walk after one more arc, or null if it may not take that arc.</summary>
internal delegate Walk? Step(Walk walk, int arc);

internal readonly record struct Walk(int Distance, int State = 0);

/// <summary>Finds distances in the town by relaxing arcs until nothing changes, and holds searches to them.</summary>
internal sealed class Reference(Step step)
{
    private readonly Dictionary<int, int?[]> _distancesBySource = [];

    public static Reference Plain { get; } = WithCosts(arc => Town.Graph.Weights[arc]);

    public static Reference TollFree { get; } = WithCosts(arc => Town.HasToll[arc] ? null : Town.Graph.Weights[arc]);

    // The state is the last arc plus one, since walks begin in state 0.
    public static Reference Legal { get; } = new((walk, arc) =>
        Town.BannedTurns.Contains((walk.State - 1, arc)) ? null : new Walk(walk.Distance + Town.Graph.Weights[arc], arc + 1));

    public static Reference WithCosts(Func<int, int?> costOf) =>
        new((walk, arc) => costOf(arc) is int cost ? new Walk(walk.Distance + cost) : null);

    public int? Distance(int source, int target)
    {
        if (!_distancesBySource.TryGetValue(source, out int?[]? distances))
        {
            distances = DistancesFrom(source);
            _distancesBySource[source] = distances;
        }

        return distances[target];
    }

    public void Check<TSearch>(TSearch search)
        where TSearch : ISearch<int>
    {
        var arcs = new List<int>();
        foreach (var (source, target) in Town.Pairs)
        {
            string query = $"{typeof(TSearch).Name} from {source} to {target}";
            Expect.Equal(Distance(source, target), search.FindDistance(source, target), query);
            Expect.Equal(Distance(source, target), search.FindArcs(source, target, arcs), query);
            CheckRoute(search.FindRoute(source, target), source, target, query);
        }
    }

    public void CheckRoute(Route<int> route, int source, int target, string query)
    {
        Expect.Equal(Distance(source, target), route.Found ? route.Distance : null, query);
        if (!route.Found)
        {
            return;
        }

        Walk? walk = new Walk(0);
        int node = source;
        foreach (int arc in route.Arcs)
        {
            Expect.Equal(node, Town.Graph.Tails[arc], $"The tail of arc {arc} in {query}");
            node = Town.Graph.Heads[arc];
            walk = walk is null ? null : step(walk.Value, arc);
        }

        Expect.Equal(target, node, $"The end of the arcs in {query}");
        Expect.Equal(route.Distance, walk?.Distance, $"The cost of the arcs in {query}");
    }

    private int?[] DistancesFrom(int source)
    {
        var best = new Dictionary<(int Node, int State), int> { [(source, 0)] = 0 };
        var changed = new Queue<(int Node, int State)>(best.Keys);
        var arcsByTail = Enumerable.Range(0, Town.Graph.ArcCount).ToLookup(arc => Town.Graph.Tails[arc]);
        while (changed.TryDequeue(out var label))
        {
            foreach (int arc in arcsByTail[label.Node])
            {
                if (step(new Walk(best[label], label.State), arc) is not Walk longer)
                {
                    continue;
                }

                var next = (Town.Graph.Heads[arc], longer.State);
                if (longer.Distance < best.GetValueOrDefault(next, int.MaxValue))
                {
                    best[next] = longer.Distance;
                    changed.Enqueue(next);
                }
            }
        }

        var distancesByNode = best.ToLookup(entry => entry.Key.Node, entry => (int?)entry.Value);
        return [.. Enumerable.Range(0, Town.Graph.NodeCount).Select(node => distancesByNode[node].Min())];
    }
}
