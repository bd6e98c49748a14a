namespace MixinRouting.Hierarchies.Ordering;

/// <summary>
/// A shortest-path tree in arrays that are indexed by position: the order in which the search settled the nodes. The root is at
/// position 0, and each node comes after its parent.
/// </summary>
internal sealed class SampledTree(Graph<int> graph)
{
    private readonly int[] _positions = new int[graph.NodeCount];

    public int Count { get; private set; }

    public int[] Nodes { get; } = new int[graph.NodeCount];

    /// <summary>The position of each node's parent.</summary>
    public int[] Parents { get; } = new int[graph.NodeCount];

    /// <summary>Each node's distance from the root.</summary>
    public long[] Depths { get; } = new long[graph.NodeCount];

    /// <summary>The number of nodes in each subtree, its root included.</summary>
    public int[] Sizes { get; } = new int[graph.NodeCount];

    /// <summary>Replaces the contents by the tree of a search.</summary>
    public void Read(SearchTree<int> tree)
    {
        Count = tree.NodeCount;
        tree.Nodes.CopyTo(Nodes);
        _positions[Nodes[0]] = 0;
        for (int position = 1; position < Count; position++)
        {
            int arc = tree.ParentArcOf(Nodes[position]);
            int parent = _positions[graph.Tails[arc]];
            _positions[Nodes[position]] = position;
            Parents[position] = parent;
            Depths[position] = Depths[parent] + graph.Weights[arc];
        }

        Sizes.AsSpan(0, Count).Fill(1);
        for (int position = Count - 1; position > 0; position--)
        {
            Sizes[Parents[position]] += Sizes[position];
        }
    }
}
