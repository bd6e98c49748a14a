namespace MixinRouting.Searching.Ties;

/// <summary>
/// Lists the paths of a <see cref="TightGraph"/> by a depth-first search. On a cycle, the path can block its own way to the ends.
/// The search remembers such dead ends, much as Johnson's algorithm for cycles does, so the next path always comes soon.
/// </summary>
internal sealed class TightPathLister(TightGraph graph)
{
    private const long OnPath = long.MaxValue;

    private readonly Stack<(int Node, int NextArc)> _nodes = new();
    private readonly List<TightArc> _arcs = [];

    // A node may be entered if its number here is below the round. A new round thus frees all dead ends at once.
    private readonly long[] _blockedUntil = new long[graph.NodeCount];
    private long _round = 1;

    // How many of the path's first nodes it shares with the last path that was listed.
    private int _sharedCount;

    /// <summary>Gives each path as a list that the next path overwrites.</summary>
    public IEnumerable<IReadOnlyList<TightArc>> List()
    {
        Enter(graph.Start);
        while (_nodes.TryPop(out var step))
        {
            if (graph.IsEnd(step.Node))
            {
                _sharedCount = _nodes.Count + 1;
                yield return _arcs;
            }

            if (step.NextArc == graph.Outgoing[step.Node].Length)
            {
                Leave(step.Node);
                continue;
            }

            _nodes.Push((step.Node, step.NextArc + 1));
            var arc = graph.Outgoing[step.Node][step.NextArc];
            if (_blockedUntil[arc.Neighbor] < _round)
            {
                _arcs.Add(graph.Arcs[arc.Id]);
                Enter(arc.Neighbor);
            }
        }
    }

    private void Enter(int node)
    {
        _blockedUntil[node] = OnPath;
        _nodes.Push((node, 0));
    }

    private void Leave(int node)
    {
        _blockedUntil[node] = _round;

        // A node that has led to an end may be the way out of any dead end, now that the path no longer holds it.
        if (_nodes.Count < _sharedCount)
        {
            _sharedCount = _nodes.Count;
            _round++;
        }

        if (node != graph.Start)
        {
            _arcs.RemoveAt(_arcs.Count - 1);
        }
    }
}
