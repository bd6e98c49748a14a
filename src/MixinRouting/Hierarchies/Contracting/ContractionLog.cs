using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// Has one entry for each contracted node, with the links that the node had when it was contracted. All those links lead to
/// higher nodes, and they become the hierarchy's arcs. Nodes have the input graph's ids.
/// </summary>
internal sealed class ContractionLog(int nodeCount, long inputLinkCount)
{
    private readonly int[] _nodes = new int[nodeCount];
    private readonly int[] _firstLinks = new int[nodeCount + 1];

    // It starts with room for half as many links again as the input has, and grows by half when it is full.
    private NeighborLink[] _links =
        GC.AllocateUninitializedArray<NeighborLink>((int)Math.Min(inputLinkCount * 3 / 2, Array.MaxLength));

    /// <summary>The number of entries so far.</summary>
    public int NodeCount { get; private set; }

    /// <summary>Adds an entry with room for its links, which any thread may then fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int inputNode, int linkCount)
    {
        int end = checked(_firstLinks[NodeCount] + linkCount);
        if (end > _links.Length)
        {
            Array.Resize(ref _links, (int)Math.Min(end * 3L / 2, Array.MaxLength));
        }

        _nodes[NodeCount] = inputNode;
        NodeCount++;
        _firstLinks[NodeCount] = end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<NeighborLink> LinksOf(int entry) => _links.AsSpan(_firstLinks[entry].._firstLinks[entry + 1]);

    /// <summary>Turns the logged links into the upward and downward arcs of a hierarchy.</summary>
    /// <param name="input">The graph that was contracted.</param>
    /// <param name="isSymmetric">Whether every link has the same weight both ways.</param>
    /// <param name="givenRanks">Each node's rank, or null to rank the nodes in the order of their contraction.</param>
    /// <param name="workers">The threads to use.</param>
    public ContractionHierarchy ToHierarchy(
        Graph<int> input, bool isSymmetric, int[]? givenRanks, Workers<ContractionWorker> workers)
    {
        int[] entryOfNode = Permutations.Invert(_nodes);
        int[] ranks = givenRanks ?? entryOfNode;
        int[] order = givenRanks is null ? _nodes : Permutations.Invert(ranks);
        var (upwardCount, downwardCount) = CountArcs();

        // By arc id, what the arc stands for, in the form of NeighborLink.OutVia.
        var vias = GC.AllocateUninitializedArray<int>(checked(upwardCount + downwardCount));

        // The two directions are independent, so each gets a thread.
        var sides = new Adjacency<int>[2];
        workers.Run(sides.Length, (side, _) => sides[side] = side == 0
            ? CollectArcs(isUpward: true, firstId: 0, upwardCount)
            : CollectArcs(isUpward: false, firstId: upwardCount, downwardCount));
        var upward = sides[0];
        var downward = sides[1];

        var origins = GC.AllocateUninitializedArray<ArcOrigin>(vias.Length);
        workers.RunInChunks(NodeCount, FindOrigins);
        return new(input, order, ranks, upward, downward, origins, isSymmetric);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void FindOrigins(int rank, ContractionWorker worker)
        {
            foreach (var (head, arc, weight) in upward[rank])
            {
                origins[arc] = OriginOf(rank, head, vias[arc], weight);
            }

            foreach (var (tail, arc, weight) in downward[rank])
            {
                origins[arc] = OriginOf(tail, rank, vias[arc], weight);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        Adjacency<int> CollectArcs(bool isUpward, int firstId, int arcCount)
        {
            var arcs = new AdjacencyBuilder<int>(NodeCount, arcCount);
            int id = firstId;
            for (int rank = 0; rank < NodeCount; rank++)
            {
                foreach (ref readonly var link in LinksOf(entryOfNode[order[rank]]))
                {
                    int weight = isUpward ? link.OutWeight : link.InWeight;
                    if (weight != NeighborLink.Absent)
                    {
                        arcs.Add(rank, new(ranks[link.Neighbor], id, weight));
                        vias[id] = isUpward ? link.OutVia : link.InVia;
                        id++;
                    }
                }
            }

            return arcs.Build();
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        ArcOrigin OriginOf(int tail, int head, int via, int weight)
        {
            if (via < 0)
            {
                return ArcOrigin.OfInputArc(~via, weight);
            }

            // The bypassed node is below both ends, so the shortcut's two halves are among that node's own arcs.
            int viaRank = ranks[via];
            int firstHalf = IdOfArcTo(tail, downward[viaRank]);
            int secondHalf = IdOfArcTo(head, upward[viaRank]);
            return new(firstHalf, secondHalf);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IdOfArcTo(int neighbor, ReadOnlySpan<AdjacentArc<int>> arcs)
    {
        int index = 0;
        while (arcs[index].Neighbor != neighbor)
        {
            index++;
        }

        return arcs[index].Id;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Upward, int Downward) CountArcs()
    {
        int upwardCount = 0;
        int downwardCount = 0;
        foreach (ref readonly var link in _links.AsSpan(0, _firstLinks[NodeCount]))
        {
            upwardCount += link.HasOut ? 1 : 0;
            downwardCount += link.HasIn ? 1 : 0;
        }

        return (upwardCount, downwardCount);
    }
}
