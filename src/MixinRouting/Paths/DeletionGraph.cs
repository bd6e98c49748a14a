namespace MixinRouting.Paths;

/// <summary>
/// A graph from which single walks can be deleted, while it stays as it is underneath. Deleted walks are doubled in a tree of
/// copies that begins at <see cref="Start"/>, so common prefixes are doubled once. A new <see cref="End"/> behind the target
/// keeps the walks that go on from a deleted one, and a new start those that come back to the source.
/// </summary>
internal sealed class DeletionGraph(BackwardTree tree) : IGraph<int>
{
    /// <summary>The arc from the target, or a copy of it, to the end.</summary>
    private readonly int _finalArc = tree.Graph.ArcCount;
    private readonly List<int> _originals = [];

    /// <summary>
    /// Where an arc leads from a copy, if a deleted walk takes it. For the final arc, an entry means that it is gone.
    /// </summary>
    private readonly Dictionary<(int Copy, int Arc), int> _redirections = [];

    public int End { get; } = tree.Graph.NodeCount;

    public int Start => End + 1;

    public int NodeCount => Start + _originals.Count;

    public void Restart()
    {
        _redirections.Clear();
        _originals.Clear();
        _originals.Add(tree.Source);
    }

    /// <summary>Deletion makes no way shorter, so the distances from before are a consistent bound.</summary>
    public int LowerBound(int node) => node == End ? 0 : tree.DistanceFrom(OriginalOf(node));

    public void AddOutgoingArcs(int node, ArcList<int> arcs)
    {
        if (node == End)
        {
            return;
        }

        int original = OriginalOf(node);
        foreach (var (head, arc, weight) in tree.Graph.Outgoing[original])
        {
            arcs.Add(node > End && _redirections.TryGetValue((node, arc), out int copy) ? copy : head, arc, weight);
        }

        if (original == tree.Target && !_redirections.ContainsKey((node, _finalArc)))
        {
            arcs.Add(End, _finalArc, 0);
        }
    }

    /// <summary>Deletes a walk from the source to the target.</summary>
    public void Delete(int[] arcs)
    {
        int copy = Start;
        foreach (int arc in arcs)
        {
            if (_redirections.TryAdd((copy, arc), NodeCount))
            {
                _originals.Add(tree.Graph.Heads[arc]);
            }

            copy = _redirections[(copy, arc)];
        }

        _redirections.Add((copy, _finalArc), End);
    }

    private int OriginalOf(int node) => node < End ? node : _originals[node - Start];
}
