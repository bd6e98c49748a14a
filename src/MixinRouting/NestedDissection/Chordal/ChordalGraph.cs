namespace MixinRouting.NestedDissection.Chordal;

/// <summary>
/// The undirected graph that results from contracting the core in the order of a nested dissection, without any witness search.
/// Its nodes are the positions of a <see cref="RegionTree"/>. Two of them share an edge if the core has a path between them that
/// passes only lower nodes. The edges therefore depend on no weights, and the higher neighbours of a node are all neighbours of
/// each other, which makes the graph chordal.
/// </summary>
/// <remarks>
/// An edge's tail is its lower end and its head the higher one, so the head has the smaller position. Edges are numbered by tail,
/// and each tail's edges are sorted from the highest head down.
/// </remarks>
internal sealed class ChordalGraph
{
    private ChordalGraph(int[] firstEdges, int[] heads)
    {
        FirstEdges = firstEdges;
        Heads = heads;
    }

    /// <summary>By position, the first edge that has it as its tail. One more entry marks the end.</summary>
    public int[] FirstEdges { get; }

    /// <summary>By edge, the position of its head.</summary>
    public int[] Heads { get; }

    /// <summary>Finds the edges. They are counted before they are stored, because there may be too many to store.</summary>
    /// <param name="whole">The whole graph.</param>
    /// <param name="tree">Its nested dissection.</param>
    /// <param name="checkEdgeCount">
    /// Gets the number of edges while only linear memory is in use, and may throw to refuse it.
    /// </param>
    /// <param name="cancellationToken">Cancels the call.</param>
    public static ChordalGraph Build(
        RegionGraph whole, RegionTree tree, Action<long> checkEdgeCount, CancellationToken cancellationToken)
    {
        int[] parents = EliminationTree(whole, tree);
        var edgeCounts = new int[parents.Length];
        VisitEdges(edgeCounts, heads: null);
        checkEdgeCount(edgeCounts.Sum(count => (long)count));

        var firstEdges = new int[parents.Length + 1];
        for (int tail = 0; tail < parents.Length; tail++)
        {
            firstEdges[tail + 1] = firstEdges[tail] + edgeCounts[tail];
        }

        var heads = new int[firstEdges[^1]];
        VisitEdges(nextEdges: [.. firstEdges], heads);
        return new(firstEdges, heads);

        // For each edge, advances its tail's counter and, if there is an array, stores its head where the counter stood.
        void VisitEdges(int[] nextEdges, int[]? heads)
        {
            // By tail, the head of its latest edge. It keeps an edge from being visited twice.
            var lastHeads = new int[parents.Length];
            Array.Fill(lastHeads, RegionTree.None);
            for (int head = 0; head < parents.Length; head++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                foreach (int neighbor in whole.NeighborsOf(tree.Nodes[head]))
                {
                    // A head's tails are the nodes on the elimination tree's paths from its lower neighbours up to it.
                    int tail = tree.PositionOf(neighbor);
                    while (tail > head && lastHeads[tail] != head)
                    {
                        lastHeads[tail] = head;
                        heads?[nextEdges[tail]] = head;
                        nextEdges[tail]++;
                        tail = parents[tail];
                    }
                }
            }
        }
    }

    /// <summary>The edges grouped by their heads, each group from the lowest tail up.</summary>
    /// <returns>By position, where its group starts, with one more entry for the end; and the groups.</returns>
    public (int[] FirstSlots, (int Tail, int Edge)[] Edges) EdgesFromBelow()
    {
        var firstSlots = new int[FirstEdges.Length];
        foreach (int head in Heads)
        {
            firstSlots[head]++;
        }

        for (int position = 1; position < firstSlots.Length; position++)
        {
            firstSlots[position] += firstSlots[position - 1];
        }

        // Each entry marks the end of its group. Filling the groups from the back moves it to the start.
        var edges = new (int Tail, int Edge)[Heads.Length];
        for (int tail = 0; tail < FirstEdges.Length - 1; tail++)
        {
            for (int edge = FirstEdges[tail]; edge < FirstEdges[tail + 1]; edge++)
            {
                ref int slot = ref firstSlots[Heads[edge]];
                slot--;
                edges[slot] = (tail, edge);
            }
        }

        return (firstSlots, edges);
    }

    /// <summary>
    /// By position, its parent in the elimination tree: the lowest head of its edges, or <see cref="RegionTree.None"/>. The tree
    /// can be found without those edges. Going from the bottom up, each node adopts the subtrees that hold its lower neighbours.
    /// </summary>
    private static int[] EliminationTree(RegionGraph whole, RegionTree tree)
    {
        var parents = new int[tree.Nodes.Length];

        // By position, its highest ancestor when it was last passed. This path compression shortens later walks to the root.
        var ancestors = new int[tree.Nodes.Length];
        for (int head = parents.Length - 1; head >= 0; head--)
        {
            parents[head] = RegionTree.None;
            ancestors[head] = RegionTree.None;
            foreach (int neighbor in whole.NeighborsOf(tree.Nodes[head]))
            {
                // None is negative, so it ends the walk, both for a neighbour outside the core and beyond a root.
                int lower = tree.PositionOf(neighbor);
                while (lower > head)
                {
                    int next = ancestors[lower];
                    ancestors[lower] = head;
                    if (next == RegionTree.None)
                    {
                        parents[lower] = head;
                    }

                    lower = next;
                }
            }
        }

        return parents;
    }
}
