namespace MixinRouting.Searching.Ties;

/// <summary>
/// Lists the paths of a <see cref="TightGraph"/> by a depth-first search. It never enters a dead end, so the next path always
/// comes soon, however many cycles there are.
/// </summary>
internal sealed class TightPathLister(TightGraph graph)
{
    private readonly bool[] _isOnPath = new bool[graph.NodeCount];
    private readonly Stack<(int Node, int NextArc)> _nodes = new();
    private readonly List<TightArc> _arcs = [];

    private readonly HashSet<int> _seen = [];
    private readonly Stack<int> _unexplored = new();

    /// <summary>Gives each path as a list that the next path overwrites.</summary>
    public IEnumerable<IReadOnlyList<TightArc>> List()
    {
        Enter(graph.Start);
        while (_nodes.TryPop(out var step))
        {
            if (graph.IsEnd(step.Node))
            {
                yield return _arcs;
            }

            if (step.NextArc == graph.Outgoing[step.Node].Length)
            {
                Leave(step.Node);
                continue;
            }

            _nodes.Push((step.Node, step.NextArc + 1));
            var arc = graph.Outgoing[step.Node][step.NextArc];
            if (!graph.ShareCycle(step.Node, arc.Neighbor) || CanLeaveComponent(arc.Neighbor))
            {
                _arcs.Add(graph.Arcs[arc.Id]);
                Enter(arc.Neighbor);
            }
        }
    }

    private void Enter(int node)
    {
        _isOnPath[node] = true;
        _nodes.Push((node, 0));
    }

    private void Leave(int node)
    {
        _isOnPath[node] = false;
        if (node != graph.Start)
        {
            _arcs.RemoveAt(_arcs.Count - 1);
        }
    }

    /// <summary>Whether the path can go on to a node and from there out of its component, without repeating a node.</summary>
    private bool CanLeaveComponent(int first)
    {
        _seen.Clear();
        _unexplored.Clear();
        _unexplored.Push(first);
        while (_unexplored.TryPop(out int node))
        {
            if (!graph.ShareCycle(first, node))
            {
                return true;
            }

            if (_isOnPath[node] || !_seen.Add(node))
            {
                continue;
            }

            foreach (var arc in graph.Outgoing[node])
            {
                _unexplored.Push(arc.Neighbor);
            }
        }

        return false;
    }
}
