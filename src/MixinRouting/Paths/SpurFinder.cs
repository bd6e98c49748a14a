using System.Numerics;

namespace MixinRouting.Paths;

/// <summary>
/// Finds the spurs of Yen's method. Given a prefix of a path, the spur is the shortest way from the prefix's last node, the spur
/// node, to the target that avoids the prefix and does not begin with a banned arc.
/// </summary>
/// <remarks>
/// The search weighs each arc by its <see cref="BackwardTree{TWeight}.Detour"/>, which makes it A* with the tree's exact
/// distances. It stops at the first node that is clear, meaning that the tree's path from there to the target avoids the prefix.
/// </remarks>
internal sealed class SpurFinder<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly BackwardTree<TWeight> _tree;
    private readonly Adjacency<TWeight> _outgoing;
    private readonly ITreeSearch<TWeight> _search;
    private readonly List<int> _bannedArcs = [];

    /// <summary>
    /// For each node, <see cref="_stamp"/> plus its <see cref="Standing"/>. A value below the stamp is left from an earlier
    /// prefix and means that nothing is known, so raising the stamp clears all marks at once.
    /// </summary>
    private readonly long[] _marks;
    private long _stamp;
    private int _spurNode;
    private TWeight _maxDetour;

    /// <summary>Where the last search stopped, or null if it ran out of nodes.</summary>
    private (int Node, TWeight Detour)? _stop;

    public SpurFinder(BackwardTree<TWeight> tree)
    {
        _tree = tree;
        _outgoing = tree.Graph.Outgoing;
        _marks = new long[tree.Graph.NodeCount];
        _search = PathSearches.ForSpurs(tree.Graph, new AvoidPrefix(this));
    }

    /// <summary>Why a node is known not to be clear.</summary>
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
        _spurNode = node;
        _marks[node] = _stamp + (int)Standing.InPrefix;
        _bannedArcs.Clear();
    }

    public void BanFirstArc(int arc) => _bannedArcs.Add(arc);

    /// <summary>
    /// Of the arcs with which a spur may begin, the one with the least detour, or null if there is none. Its detour is a lower
    /// bound on the spur's.
    /// </summary>
    public (int Arc, TWeight Detour)? BestFirstArc()
    {
        (int Arc, TWeight Detour) best = (-1, Distances.Infinity<TWeight>());
        foreach (var (head, arc, weight) in _outgoing[_spurNode])
        {
            TWeight detour = _tree.Detour(_spurNode, head, weight);
            if (detour < best.Detour && IsOpen(head) && !_bannedArcs.Contains(arc))
            {
                best = (arc, detour);
            }
        }

        return best.Arc < 0 ? null : best;
    }

    /// <summary>
    /// The spur's detour and its arcs up to where it joins the tree, or null if there is no spur. The search gives up beyond
    /// <paramref name="maxDetour"/>. The detour is then only a lower bound, and the arcs are null.
    /// </summary>
    public (TWeight Detour, int[]? Arcs)? Find(TWeight maxDetour, CancellationToken cancellationToken)
    {
        // If the best first arc leads to a clear node, no search is needed.
        if (BestFirstArc() is { } first && IsClear(_tree.Graph.Heads[first.Arc]))
        {
            return (first.Detour, [first.Arc]);
        }

        _maxDetour = maxDetour;
        _stop = null;
        var settled = _search.FindAll(_spurNode, cancellationToken);
        if (_stop is not { } stop)
        {
            return null;
        }

        if (!IsClear(stop.Node))
        {
            return (stop.Detour, null);
        }

        // RouteTo would throw for a saturated distance. Such a path is too long to be listed, so its arcs are never read.
        bool isSaturated = stop.Detour == Distances.Overflow<TWeight>();
        return (stop.Detour, isSaturated ? [] : settled.RouteTo(stop.Node).Arcs);
    }

    /// <summary>Whether a spur may pass a node, which must be in the tree and not in the prefix.</summary>
    private bool IsOpen(int node) => _marks[node] != _stamp + (int)Standing.InPrefix && _tree.Contains(node);

    private bool Allows(int arc)
    {
        if (!IsOpen(_tree.Graph.Heads[arc]))
        {
            return false;
        }

        bool isFirstArc = _tree.Graph.Tails[arc] == _spurNode;
        return !isFirstArc || !_bannedArcs.Contains(arc);
    }

    /// <summary>
    /// Whether the tree leads from a node to the target without touching the prefix. All nodes on such a path are clear too, so
    /// the path cannot cross the search's own way to the first clear node, and the spur repeats no node.
    /// </summary>
    private bool IsClear(int node)
    {
        // Follow the tree to the target, or to a node that is known not to be clear.
        int end = node;
        while (_marks[end] < _stamp && end != _tree.Target)
        {
            end = NextInTree(end);
        }

        if (end == _tree.Target)
        {
            return true;
        }

        // Mark the nodes on the way, so that none of them is followed again for this prefix.
        for (int blocked = node; blocked != end; blocked = NextInTree(blocked))
        {
            _marks[blocked] = _stamp + (int)Standing.LeadsIntoPrefix;
        }

        return false;
    }

    private int NextInTree(int node) => _tree.Graph.Heads[_tree.NextArc(node)];

    [Aspect]
    internal readonly struct AvoidPrefix(SpurFinder<TWeight> finder) : IArcFilter, IArcWeight<TWeight>, IStopRule<TWeight>
    {
        public bool Allows(int arc) => finder.Allows(arc);

        public TWeight Weight(int arc, TWeight storedWeight)
        {
            var tree = finder._tree;
            return tree.Detour(tree.Graph.Tails[arc], tree.Graph.Heads[arc], storedWeight);
        }

        public bool Stops(int node, TWeight distance)
        {
            bool stops = distance > finder._maxDetour || finder.IsClear(node);
            finder._stop = stops ? (node, distance) : null;
            return stops;
        }
    }
}
