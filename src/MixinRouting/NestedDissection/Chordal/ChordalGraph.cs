namespace MixinRouting.NestedDissection.Chordal;

/// <summary>
/// The core with an edge from each position up to every higher one that it reaches over lower ones. These edges depend on no
/// weights. Each position's edges are sorted from the highest head down.
/// </summary>
internal sealed class ChordalGraph
{
    private ChordalGraph(int[] firstEdges, int[] heads) => (FirstEdges, Heads) = (firstEdges, heads);

    public int[] FirstEdges { get; }

    public int[] Heads { get; }

    /// <summary>Counts the edges in linear memory, lets the caller refuse that number, and only then lists them.</summary>
    public static ChordalGraph Build(
        RegionGraph whole, RegionTree tree, Action<long> checkEdgeCount, CancellationToken cancellationToken)
    {
        int[] parents = EliminationTree(whole, tree);
        var slots = new int[parents.Length + 1];
        VisitEdges(heads: null);
        checkEdgeCount(slots.Sum(count => (long)count));

        for (int position = 0, first = 0; position < slots.Length; position++)
        {
            (slots[position], first) = (first, first + slots[position]);
        }

        var graph = new ChordalGraph([.. slots], new int[slots[^1]]);
        VisitEdges(graph.Heads);
        return graph;

        // The tails of a head's edges are those on the tree's paths from its lower neighbours up to it.
        void VisitEdges(int[]? heads)
        {
            var lastHeads = new int[parents.Length];
            Array.Fill(lastHeads, RegionTree.None);
            for (int head = 0; head < parents.Length; head++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                foreach (int neighbor in whole.NeighborsOf(tree.Nodes[head]))
                {
                    for (int tail = tree.PositionOf(neighbor); tail > head && lastHeads[tail] != head; tail = parents[tail])
                    {
                        lastHeads[tail] = head;
                        int slot = slots[tail]++;
                        heads?[slot] = head;
                    }
                }
            }
        }
    }

    /// <summary>The edges grouped by their heads, each group from the lowest tail up.</summary>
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

        var edges = new (int Tail, int Edge)[Heads.Length];
        for (int tail = 0, edge = 0; tail < FirstEdges.Length - 1; tail++)
        {
            for (; edge < FirstEdges[tail + 1]; edge++)
            {
                edges[--firstSlots[Heads[edge]]] = (tail, edge);
            }
        }

        return (firstSlots, edges);
    }

    /// <summary>Each position's lowest head, found from the bottom up with path compression.</summary>
    private static int[] EliminationTree(RegionGraph whole, RegionTree tree)
    {
        var (parents, ancestors) = (new int[tree.Nodes.Length], new int[tree.Nodes.Length]);
        for (int head = parents.Length - 1; head >= 0; head--)
        {
            parents[head] = ancestors[head] = RegionTree.None;
            foreach (int neighbor in whole.NeighborsOf(tree.Nodes[head]))
            {
                for (int lower = tree.PositionOf(neighbor); lower > head;)
                {
                    int next = ancestors[lower];
                    ancestors[lower] = head;
                    parents[lower] = next == RegionTree.None ? head : parents[lower];
                    lower = next;
                }
            }
        }

        return parents;
    }
}
