using MixinRouting.Primitives;

namespace MixinRouting.Containers.Sweeping;

/// <summary>
/// The order of the downward sweep, cut into one stretch for each cell. A node's place in this order is its slot.
/// </summary>
/// <remarks>
/// A node belongs to the smallest cell that holds the node, the heads of its arcs, and all that lies below it in the hierarchy.
/// So after the stretches of a cell's ancestors, its own stretch finishes the labels of the entries of both its halves, or of all
/// its nodes if it is a leaf. Each stretch reads memory in order.
/// </remarks>
internal sealed class SweepOrder
{
    // By cell, where its stretch begins. One more entry holds the end of the last.
    private readonly int[] _firstSlots;

    /// <param name="layout">The cells.</param>
    /// <param name="outgoing">By node, the arcs of the network that the side follows.</param>
    /// <param name="downward">By rank, the hierarchy's arcs from higher ranks.</param>
    /// <param name="nodeOfRank">The hierarchy's order.</param>
    public SweepOrder(CellLayout layout, Adjacency<int> outgoing, Adjacency<int> downward, int[] nodeOfRank)
    {
        int count = nodeOfRank.Length;
        var reaches = new Reach[count];
        Array.Fill(reaches, new(First: int.MaxValue, Last: 0, Level: 0));
        var keys = new (int Cell, int Depth, int Degree, int Rank)[count];
        _firstSlots = new int[layout.Cells.Count + 1];
        for (int rank = 0; rank < count; rank++)
        {
            var reach = reaches[rank].With(layout.PositionOf[nodeOfRank[rank]]);
            foreach (var arc in outgoing[nodeOfRank[rank]])
            {
                reach = reach.With(layout.PositionOf[arc.Neighbor]);
            }

            foreach (var arc in downward[rank])
            {
                reaches[arc.Neighbor] = reaches[arc.Neighbor].Above(reach);
            }

            // The nodes of a level do not depend on each other. Sorting them by degree makes the sweep's branches predictable.
            int home = layout.SmallestCellWith(reach.First, reach.Last);
            keys[rank] = (home, -reach.Level, downward[rank].Length, rank);
            _firstSlots[home + 1]++;
        }

        for (int cell = 0; cell < layout.Cells.Count; cell++)
        {
            _firstSlots[cell + 1] += _firstSlots[cell];
        }

        Array.Sort(keys);
        RankAt = [.. keys.Select(key => key.Rank)];
        SlotOfRank = Permutations.Invert(RankAt);
        int[] positionAt = Array.ConvertAll(RankAt, rank => layout.PositionOf[nodeOfRank[rank]]);
        SlotOfPosition = Permutations.Invert(positionAt);
    }

    public int[] RankAt { get; }

    public int[] SlotOfRank { get; }

    public int[] SlotOfPosition { get; }

    /// <summary>The range of slots that belong to a cell.</summary>
    public (int First, int End) StretchOf(int cell) => (_firstSlots[cell], _firstSlots[cell + 1]);

    /// <summary>The range of positions that depend on a node's label, and the longest chain of arcs down from it.</summary>
    private readonly record struct Reach(int First, int Last, int Level)
    {
        public Reach With(int position) => new(Math.Min(First, position), Math.Max(Last, position), Level);

        public Reach Above(Reach lower) =>
            new(Math.Min(First, lower.First), Math.Max(Last, lower.Last), Math.Max(Level, lower.Level + 1));
    }
}
