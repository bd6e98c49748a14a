namespace MixinRouting.Paths;

/// <summary>
/// Finds the shortest way from the last node of a prefix to the target that avoids the prefix and some first arcs. It searches
/// on detours, which is A* with the tree's exact distances, and stops at the first node whose path in the tree is clear.
/// </summary>
internal sealed partial class SpurFinder
{
    private readonly BackwardTree _tree;
    private readonly Adjacency<int> _outgoing;
    private readonly SpurSearch _search;
    private readonly List<int> _bannedArcs = [];

    /// <summary>By node, <see cref="_stamp"/> plus its <see cref="Standing"/>. Older values mean that it is unknown.</summary>
    private readonly long[] _marks;
    private long _stamp;
    private int _spurNode;
    private long _maxDetour;
    private (int Node, int Detour)? _stop;

    public SpurFinder(BackwardTree tree)
    {
        (_tree, _outgoing, _marks) = (tree, tree.Graph.Outgoing, new long[tree.Graph.NodeCount]);
        _search = new(SpurSearch.Prepare(tree.Graph), new AvoidPrefix(this));
    }

    private enum Standing
    {
        InPrefix,
        LeadsIntoPrefix,
        Count,
    }

    public void ClearPrefix() => _stamp += (int)Standing.Count;

    /// <summary>Extends the prefix to a new spur node, from which no arc is banned yet.</summary>
    public void AddToPrefix(int node)
    {
        (_spurNode, _marks[node]) = (node, _stamp + (int)Standing.InPrefix);
        _bannedArcs.Clear();
    }

    public void BanFirstArc(int arc) => _bannedArcs.Add(arc);

    /// <summary>The first arc with the least detour, which bounds the spur's from below, or null if there is no first arc.</summary>
    public (int Arc, long Detour)? BestFirstArc()
    {
        (int Arc, long Detour) best = (-1, long.MaxValue);
        foreach (var (head, arc, weight) in _outgoing[_spurNode])
        {
            long detour = _tree.Detour(_spurNode, head, weight);
            if (detour < best.Detour && IsOpen(head) && !_bannedArcs.Contains(arc))
            {
                best = (arc, detour);
            }
        }

        return best.Arc < 0 ? null : best;
    }

    /// <summary>
    /// The spur's detour and its arcs up to where it joins the tree, or null if there is no spur. Beyond the most that is asked
    /// for, the detour is only a lower bound and there are no arcs.
    /// </summary>
    public (long Detour, int[]? Arcs)? Find(long maxDetour, CancellationToken cancellationToken)
    {
        if (BestFirstArc() is var (arc, firstDetour) && IsClear(_tree.Graph.Heads[arc]))
        {
            return (firstDetour, [arc]);
        }

        (_maxDetour, _stop) = (maxDetour, null);
        var settled = _search.FindAll(_spurNode, cancellationToken);
        return _stop is not var (node, detour) ? null
            : !IsClear(node) ? (detour, null)
            : (detour, detour == Distances.Overflow<int>() ? [] : settled.RouteTo(node).Arcs);
    }

    private bool IsOpen(int node) => _marks[node] != _stamp + (int)Standing.InPrefix && _tree.Contains(node);

    private bool Allows(int arc) =>
        IsOpen(_tree.Graph.Heads[arc]) && (_tree.Graph.Tails[arc] != _spurNode || !_bannedArcs.Contains(arc));

    /// <summary>
    /// Whether the tree leads from a node to the target without touching the prefix. All nodes on such a path are clear too, so
    /// it cannot cross the search's own way to the first clear node.
    /// </summary>
    private bool IsClear(int node)
    {
        int known = node;
        while (_marks[known] < _stamp && known != _tree.Target)
        {
            known = Next(known);
        }

        if (known == _tree.Target)
        {
            return true;
        }

        for (; node != known; node = Next(node))
        {
            _marks[node] = _stamp + (int)Standing.LeadsIntoPrefix;
        }

        return false;

        int Next(int from) => _tree.Graph.Heads[_tree.NextArc(from)];
    }

    [Aspect]
    internal readonly struct AvoidPrefix(SpurFinder finder) : IArcFilter, IArcWeight<int>, IStopRule<int>
    {
        public bool Allows(int arc) => finder.Allows(arc);

        public int Weight(int arc, int storedWeight)
        {
            var tree = finder._tree;
            return (int)Math.Min(tree.Detour(tree.Graph.Tails[arc], tree.Graph.Heads[arc], storedWeight), Distances.Overflow<int>());
        }

        public bool Stops(int node, int distance)
        {
            finder._stop = distance > finder._maxDetour || finder.IsClear(node) ? (node, distance) : null;
            return finder._stop is not null;
        }
    }

    [Search]
    [Mixin<AvoidPrefix>, Mixin<QuaternaryHeap<int>>]
    private partial struct SpurSearch;
}
