using MixinRouting.Primitives;

namespace MixinRouting.Containers.Sweeping;

/// <summary>
/// Sorts the nodes as the leaves of a k-d tree. A node's place in that order is its position, and each cell of the tree is a
/// range of positions.
/// </summary>
internal sealed class CellLayout
{
    private const int MaxLeafSize = 16;

    private readonly GridPoint[] _points;
    private readonly int[] _components;

    // By position, the value to sort by in the high half and the node in the low half.
    private readonly long[] _keys;
    private readonly CancellationToken _cancellationToken;

    public CellLayout(Graph graph, GridPoint[] points, CancellationToken cancellationToken)
    {
        _points = points;
        _cancellationToken = cancellationToken;
        _components = WeakComponents(graph);
        _keys = [.. Enumerable.Range(0, graph.NodeCount).Select(node => Key(_components[node], node))];
        Array.Sort(_keys);
        AddCell(0, _keys.Length);

        NodeAt = Array.ConvertAll(_keys, NodeOf);
        PositionOf = Permutations.Invert(NodeAt);
    }

    public int[] NodeAt { get; }

    public int[] PositionOf { get; }

    /// <summary>The cells in preorder, so a cell's first child follows it directly. A leaf has 0 as its second child.</summary>
    public List<(int Start, int End, int SecondChild)> Cells { get; } = [];

    /// <summary>The smallest cell that holds a whole range of positions.</summary>
    public int SmallestCellWith(int firstPosition, int lastPosition)
    {
        int cell = 0;
        while (Cells[cell].SecondChild != 0)
        {
            int secondChild = Cells[cell].SecondChild;
            int border = Cells[secondChild].Start;
            if (firstPosition < border && lastPosition >= border)
            {
                break;
            }

            cell = lastPosition < border ? cell + 1 : secondChild;
        }

        return cell;
    }

    private static long Key(int value, int node) => ((long)value << 32) | (uint)node;

    private static int NodeOf(long key) => (int)key;

    private static int ValueOf(long key) => (int)(key >> 32);

    /// <summary>
    /// For each node, the lowest node of its weakly connected component, found by union-find with path halving.
    /// </summary>
    private static int[] WeakComponents(Graph graph)
    {
        int[] parents = [.. Enumerable.Range(0, graph.NodeCount)];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            int one = Root(graph.Tails[arc]);
            int other = Root(graph.Heads[arc]);
            parents[Math.Max(one, other)] = Math.Min(one, other);
        }

        return [.. Enumerable.Range(0, graph.NodeCount).Select(Root)];

        int Root(int node)
        {
            while (parents[node] != node)
            {
                parents[node] = parents[parents[node]];
                node = parents[node];
            }

            return node;
        }
    }

    private void AddCell(int start, int end)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        int cell = Cells.Count;
        Cells.Add((start, end, 0));
        if (end - start > MaxLeafSize)
        {
            // Components are separated first, so that no convex hull takes in the nodes of an island that cannot be reached.
            var keys = _keys.AsSpan(start..end);
            bool isOneComponent = _components[NodeOf(keys[0])] == _components[NodeOf(keys[^1])];
            int middle = start + (isOneComponent ? SplitAtMedian(keys) : SplitComponents(keys));
            AddCell(start, middle);
            Cells[cell] = (start, end, Cells.Count);
            AddCell(middle, end);
        }
    }

    /// <summary>Returns the border between two components that lies nearest to the middle of the keys.</summary>
    private static int SplitComponents(ReadOnlySpan<long> keys)
    {
        int below = keys.Length / 2;
        int above = (keys.Length + 1) / 2;
        while (true)
        {
            if (ValueOf(keys[below - 1]) != ValueOf(keys[below]))
            {
                return below;
            }

            if (ValueOf(keys[above - 1]) != ValueOf(keys[above]))
            {
                return above;
            }

            below--;
            above++;
        }
    }

    /// <summary>Sorts the keys along the longer side of their bounding box, and returns the middle.</summary>
    private int SplitAtMedian(Span<long> keys)
    {
        var low = new GridPoint(int.MaxValue, int.MaxValue);
        var high = new GridPoint(0, 0);
        foreach (long key in keys)
        {
            var (x, y) = _points[NodeOf(key)];
            low = new(Math.Min(low.X, x), Math.Min(low.Y, y));
            high = new(Math.Max(high.X, x), Math.Max(high.Y, y));
        }

        bool isWide = high.X - low.X > high.Y - low.Y;
        foreach (ref long key in keys)
        {
            int node = NodeOf(key);
            key = Key(isWide ? _points[node].X : _points[node].Y, node);
        }

        keys.Sort();
        return keys.Length / 2;
    }
}
