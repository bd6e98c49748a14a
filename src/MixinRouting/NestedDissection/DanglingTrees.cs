namespace MixinRouting.NestedDissection;

/// <summary>
/// The dead ends of a graph. Every route into or out of such a tree passes its anchor, so its other nodes need no rows of their
/// own. The nodes that are not folded into an anchor are the core.
/// </summary>
internal sealed class DanglingTrees
{
    // A query within one tree walks it, so trees are folded only this deep.
    private const int MaxHeight = 32;

    private readonly int[] _parents;
    private readonly int[] _foldedNodes;
    private readonly byte[] _heights;

    public DanglingTrees(RegionGraph whole)
    {
        _parents = new int[whole.NodeCount];
        _heights = new byte[whole.NodeCount];
        Array.Fill(_parents, -1);
        int[] degrees = [.. Enumerable.Range(0, whole.NodeCount).Select(node => whole.NeighborsOf(node).Length)];
        var leaves = new Queue<int>(Enumerable.Range(0, whole.NodeCount).Where(node => degrees[node] == 1));
        var folded = new List<int>();
        while (leaves.TryDequeue(out int leaf))
        {
            if (degrees[leaf] != 1 || _heights[leaf] == MaxHeight)
            {
                continue;
            }

            int parent = _parents[leaf] = FirstInCore(whole.NeighborsOf(leaf));
            _heights[parent] = (byte)Math.Max(_heights[parent], _heights[leaf] + 1);
            folded.Add(leaf);
            if (--degrees[parent] == 1)
            {
                leaves.Enqueue(parent);
            }
        }

        folded.Reverse();
        _foldedNodes = [.. folded];
    }

    /// <summary>The nodes outside the core, each after its parent.</summary>
    public ReadOnlySpan<int> FoldedNodes => _foldedNodes;

    public long SizeInBytes => (5L * _parents.Length) + (4L * _foldedNodes.Length);

    /// <summary>A folded node's neighbour on the way to its anchor.</summary>
    public int ParentOf(int node) => _parents[node];

    public bool IsFolded(int node) => _parents[node] >= 0;

    public int AnchorOf(int node)
    {
        while (IsFolded(node))
        {
            node = _parents[node];
        }

        return node;
    }

    /// <summary>Where the ways of two nodes to their common anchor join.</summary>
    public int JunctionOf(int first, int second)
    {
        // An ancestor is higher than all nodes below it, so the lower of the two is never the junction.
        while (first != second)
        {
            (first, second) = _heights[first] <= _heights[second] ? (_parents[first], second) : (first, _parents[second]);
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
