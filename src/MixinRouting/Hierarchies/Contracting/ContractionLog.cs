using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>The contracted nodes with the links that each had left, in input ids. Those links become the hierarchy's arcs.</summary>
internal sealed class ContractionLog(int nodeCount, long inputLinkCount)
{
    private readonly int[] _nodes = new int[nodeCount];
    private readonly int[] _firstLinks = new int[nodeCount + 1];
    private NeighborLink[] _links =
        GC.AllocateUninitializedArray<NeighborLink>((int)Math.Min(inputLinkCount * 3 / 2, Array.MaxLength));

    public int NodeCount { get; private set; }

    /// <summary>Adds an entry with room for its links, which any thread may then fill.</summary>
    public void Reserve(int inputNode, int linkCount)
    {
        int end = checked(_firstLinks[NodeCount] + linkCount);
        if (end > _links.Length)
        {
            Array.Resize(ref _links, (int)Math.Min(end * 3L / 2, Array.MaxLength));
        }

        _nodes[NodeCount++] = inputNode;
        _firstLinks[NodeCount] = end;
    }

    public Span<NeighborLink> LinksOf(int entry) => _links.AsSpan(_firstLinks[entry].._firstLinks[entry + 1]);

    /// <param name="input">The graph that was contracted.</param>
    /// <param name="isSymmetric">Whether every link has the same weight both ways.</param>
    /// <param name="givenRanks">The ranks, or null to rank the nodes as they were contracted.</param>
    /// <param name="workers">The threads to use.</param>
    public ContractionHierarchy ToHierarchy(Graph<int> input, bool isSymmetric, int[]? givenRanks, Workers<ContractionWorker> workers)
    {
        int[] ranks = givenRanks ?? Permutations.Invert(_nodes);
        var (firstUpward, firstDownward) = CountArcs(ranks);
        var upwardArcs = GC.AllocateUninitializedArray<AdjacentArc<int>>(firstUpward[^1]);
        var downwardArcs = GC.AllocateUninitializedArray<AdjacentArc<int>>(firstDownward[^1]);
        workers.RunInChunks(NodeCount, (entry, _) =>
        {
            // Until all arcs are in place, the id holds the via.
            int rank = ranks[_nodes[entry]];
            var (up, down) = (firstUpward[rank], firstDownward[rank]);
            foreach (ref readonly var link in LinksOf(entry))
            {
                if (link.HasOut)
                {
                    upwardArcs[up++] = new(ranks[link.Neighbor], link.OutVia, link.OutWeight);
                }

                if (link.HasIn)
                {
                    downwardArcs[down++] = new(ranks[link.Neighbor], link.InVia, link.InWeight);
                }
            }
        });

        var (upward, downward) = (new Adjacency<int>(firstUpward, upwardArcs), new Adjacency<int>(firstDownward, downwardArcs));
        var origins = GC.AllocateUninitializedArray<ArcOrigin>(checked(upwardArcs.Length + downwardArcs.Length));
        ArcOrigin OriginOf(int tail, int head, int via, int weight) => via < 0
            ? ArcOrigin.OfInputArc(~via, weight)
            : new(upwardArcs.Length + SlotOf(downward, ranks[via], tail), SlotOf(upward, ranks[via], head));

        workers.RunInChunks(NodeCount, (rank, _) =>
        {
            for (int slot = firstUpward[rank]; slot < firstUpward[rank + 1]; slot++)
            {
                var (head, via, weight) = upwardArcs[slot];
                (origins[slot], upwardArcs[slot]) = (OriginOf(rank, head, via, weight), new(head, slot, weight));
            }

            for (int slot = firstDownward[rank]; slot < firstDownward[rank + 1]; slot++)
            {
                var (tail, via, weight) = downwardArcs[slot];
                int id = upwardArcs.Length + slot;
                (origins[id], downwardArcs[slot]) = (OriginOf(tail, rank, via, weight), new(tail, id, weight));
            }
        });

        return new(input, givenRanks is null ? _nodes : Permutations.Invert(ranks), ranks, upward, downward, origins, isSymmetric);
    }

    private static int SlotOf(Adjacency<int> adjacency, int rank, int neighbor)
    {
        var arcs = adjacency[rank];
        int position = 0;
        while (arcs[position].Neighbor != neighbor)
        {
            position++;
        }

        return adjacency.FirstSlots[rank] + position;
    }

    private (int[] FirstUpward, int[] FirstDownward) CountArcs(int[] ranks)
    {
        var (firstUpward, firstDownward) = (new int[NodeCount + 1], new int[NodeCount + 1]);
        for (int entry = 0; entry < NodeCount; entry++)
        {
            int rank = ranks[_nodes[entry]];
            foreach (ref readonly var link in LinksOf(entry))
            {
                firstUpward[rank + 1] += link.HasOut ? 1 : 0;
                firstDownward[rank + 1] += link.HasIn ? 1 : 0;
            }
        }

        for (int rank = 0; rank < NodeCount; rank++)
        {
            firstUpward[rank + 1] += firstUpward[rank];
            firstDownward[rank + 1] += firstDownward[rank];
        }

        return (firstUpward, firstDownward);
    }
}
