using MixinRouting.Hierarchies.Sweeping;
using MixinRouting.Primitives;

namespace MixinRouting.Transit.Building;

/// <summary>
/// Computes the rows of a <see cref="SparseTransitTable"/>. It serves one thread. The level's band is those of its transit nodes
/// that are not on the level above. The table holds only routes that stay in the band, so a row takes one search up the band and
/// one down. The way down ends wherever a route over the levels above is as short.
/// </summary>
/// <remarks>A band node is a rank minus the level's first rank.</remarks>
/// <param name="hierarchy">The hierarchy.</param>
/// <param name="above">The finished levels.</param>
/// <param name="set">This level's transit nodes.</param>
/// <param name="descending">The result of <see cref="DescendingArcs"/>.</param>
internal sealed class SparseRowSweep(
    ContractionHierarchy hierarchy, TransitLevel[] above, TransitSet set, Adjacency<int> descending)
{
    private readonly int _bandSize = set.Count - above[^1].Set.Count;
    private readonly UpwardSearch _climb = new(hierarchy.Upward, set.FirstRank, endRank: above[^1].Set.FirstRank);
    private readonly List<TransitDistance> _row = [];

    // By band node. All entries are infinite between rows.
    private readonly int[] _distances = [.. Enumerable.Repeat(Saturating.Infinity, set.Count)];

    // The band nodes that wait for the way down. Their keys make the highest come out first, when its distance is final.
    private InlineHeap<int> _queue = new();

    /// <summary>
    /// The level's downward arcs grouped by their tails, where the hierarchy groups them by their heads. Ranks are counted from
    /// the level's first.
    /// </summary>
    public static Adjacency<int> DescendingArcs(ContractionHierarchy hierarchy, TransitSet set)
    {
        var tails = new List<int>();
        var heads = new List<int>();
        var weights = new List<int>();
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
        int startRank = set.Ranks[id];
        foreach (var (rank, distance) in _climb.From(startRank))
        {
            Reach(rank - set.FirstRank, distance);
        }

        // A LaneSweep would visit the whole band. The queue visits only the few nodes that the levels above do not serve as well.
        int source = hierarchy.NodesByRank[startRank];
        _row.Clear();
        while (_queue.TryPop(out _, out int bandNode))
        {
            int distance = _distances[bandNode];
            _distances[bandNode] = Saturating.Infinity;

            int rank = set.FirstRank + bandNode;
            int overLevelsAbove = TransitLevels.OverTransitNodes(above, source, hierarchy.NodesByRank[rank]);
            if (distance < overLevelsAbove)
            {
                _row.Add(new(set.IdOf(rank), distance));
                foreach (var arc in descending[bandNode])
                {
                    Reach(arc.Neighbor, Distances.Add(distance, arc.Weight));
                }
            }
        }

        _row.Sort(static (first, second) => first.Id - second.Id);
        return [.. _row];
    }

    private void Reach(int bandNode, int distance)
    {
        if (_distances[bandNode] == Saturating.Infinity)
        {
            _queue.Push(_bandSize - bandNode, bandNode);
        }

        _distances[bandNode] = Math.Min(_distances[bandNode], distance);
    }
}
