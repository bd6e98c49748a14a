using MixinRouting.Hierarchies.Sweeping;
using MixinRouting.Primitives;

namespace MixinRouting.Transit.Building;

/// <summary>
/// Computes rows of a sparse table. Their routes stay in the band of ranks between this level and the one above, so a row is one
/// sweep up the band and one down. The way down ends wherever the levels above are as good. It serves one thread.
/// </summary>
/// <param name="hierarchy">The hierarchy.</param>
/// <param name="above">The finished levels.</param>
/// <param name="set">This level's transit nodes.</param>
/// <param name="descending">The result of <see cref="DescendingArcs"/>.</param>
internal sealed class SparseRowSweep(ContractionHierarchy hierarchy, TransitLevel[] above, TransitSet set, Adjacency<int> descending)
{
    private readonly int _bandSize = set.Count - above[^1].Set.Count;
    private readonly int[] _distances = [.. Enumerable.Repeat(Saturating.Infinity, set.Count)];
    private readonly List<TransitDistance> _row = [];

    private readonly UpwardSearch _climb = new(hierarchy.Upward, set.FirstRank, endRank: above[^1].Set.FirstRank);

    // It holds nodes of the band, which are ranks counted from the level's first. The keys make the highest come out first.
    private InlineHeap<int> _falling = new();

    /// <summary>The level's downward arcs by their tails, with ranks counted from its first.</summary>
    public static Adjacency<int> DescendingArcs(ContractionHierarchy hierarchy, TransitSet set)
    {
        var (tails, heads, weights) = (new List<int>(), new List<int>(), new List<int>());
        for (int head = 0; head < set.Count; head++)
        {
            foreach (var arc in hierarchy.Downward[set.FirstRank + head])
            {
                tails.Add(arc.Neighbor - set.FirstRank);
                heads.Add(head);
                weights.Add(arc.Weight);
            }
        }

        return Graph.FromArcs<int>(set.Count, [.. tails], [.. heads], [.. weights]).Outgoing;
    }

    /// <summary>The row of a transit node, by ascending id.</summary>
    public TransitDistance[] RowOf(int id)
    {
        int start = set.Ranks[id] - set.FirstRank;
        foreach (var (rank, distance) in _climb.From(set.Ranks[id]))
        {
            Reach(rank - set.FirstRank, distance);
        }

        // The way down is no LaneSweep, because it visits only the few nodes for which the levels above give no route as short.
        _row.Clear();
        while (_falling.TryPop(out _, out int node))
        {
            (int distance, _distances[node]) = (_distances[node], Saturating.Infinity);
            if (distance < TransitLevels.OverTransitNodes(above, NodeOf(start), NodeOf(node)))
            {
                _row.Add(new(set.IdOf(set.FirstRank + node), distance));
                foreach (var arc in descending[node])
                {
                    Reach(arc.Neighbor, Distances.Add(distance, arc.Weight));
                }
            }
        }

        _row.Sort(static (first, second) => first.Id - second.Id);
        return [.. _row];
    }

    private int NodeOf(int bandNode) => hierarchy.NodesByRank[set.FirstRank + bandNode];

    private void Reach(int node, int distance)
    {
        if (_distances[node] == Saturating.Infinity)
        {
            _falling.Push(_bandSize - node, node);
        }

        _distances[node] = Math.Min(_distances[node], distance);
    }
}
