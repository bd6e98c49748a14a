namespace MixinRouting.NestedDissection;

/// <summary>
/// The dead ends of a graph: trees that hang from the rest by a single node, their anchor. Every route into or out of such a tree
/// passes the anchor, so the tree's other nodes are folded into it and left out of the dissection. The nodes that are not folded
/// are the core. A core node is its own anchor.
/// </summary>
internal sealed class DanglingTrees
{
    // A query within one tree walks it, so trees are folded only this deep.
    private const int MaxHeight = 32;

    private const int NoParent = -1;

    private readonly int[] _parents;
    private readonly int[] _foldedNodes;

    // By node, the most edges between it and a node that is folded into it.
    private readonly byte[] _heights;

    /// <summary>Folds one node of degree one after another into its neighbour.</summary>
    public DanglingTrees(RegionGraph whole)
    {
        _parents = new int[whole.NodeCount];
        _heights = new byte[whole.NodeCount];
        Array.Fill(_parents, NoParent);
        int[] degrees = [.. Enumerable.Range(0, whole.NodeCount).Select(node => whole.NeighborsOf(node).Length)];
        var leaves = new Queue<int>(Enumerable.Range(0, whole.NodeCount).Where(node => degrees[node] == 1));
        var folded = new List<int>();
        while (leaves.TryDequeue(out int leaf))
        {
            // The last node of a component that is a tree has lost its only neighbour while it waited. It stays in the core.
            if (degrees[leaf] != 1 || _heights[leaf] == MaxHeight)
            {
                continue;
            }

            int parent = FirstInCore(whole.NeighborsOf(leaf));
            _parents[leaf] = parent;
            _heights[parent] = (byte)Math.Max(_heights[parent], _heights[leaf] + 1);
            folded.Add(leaf);
            degrees[parent]--;
            if (degrees[parent] == 1)
            {
                leaves.Enqueue(parent);
            }
        }

        folded.Reverse();
        _foldedNodes = [.. folded];
    }

    /// <summary>The nodes outside the core, each after its parent.</summary>
    public ReadOnlySpan<int> FoldedNodes => _foldedNodes;

    public long SizeInBytes => (4L * _parents.Length) + _heights.Length + (4L * _foldedNodes.Length);

    /// <summary>A folded node's neighbour on the way to its anchor.</summary>
    public int ParentOf(int node) => _parents[node];

    public bool IsFolded(int node) => _parents[node] != NoParent;

    public int AnchorOf(int node)
    {
        while (IsFolded(node))
        {
            node = _parents[node];
        }

        return node;
    }

    /// <summary>The lowest common ancestor of two nodes that have the same anchor: where their ways to the anchor join.</summary>
    public int JunctionOf(int first, int second)
    {
        // An ancestor is higher than all nodes below it, so the lower of the two is never the junction.
        while (first != second)
        {
            if (_heights[first] <= _heights[second])
            {
                first = _parents[first];
            }
            else
            {
                second = _parents[second];
            }
        }

        return first;
    }

    private int FirstInCore(ReadOnlySpan<int> nodes)
    {
        int index = 0;
        while (IsFolded(nodes[index]))
        {
            index++;
        }

        return nodes[index];
    }
}
