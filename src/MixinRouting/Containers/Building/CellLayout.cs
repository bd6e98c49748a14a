using MixinRouting.Primitives;

namespace MixinRouting.Containers.Building;

/// <summary>Orders nodes as the leaves of a k-d tree, so that each cell of the tree is a range of positions.</summary>
internal sealed class CellLayout
{
    private const int MaxLeafSize = 16;

    private readonly GridPoint[] _points;
    private readonly int[] _components;
    private readonly long[] _keys;
    private readonly CancellationToken _cancellationToken;

    public CellLayout(Graph graph, GridPoint[] points, CancellationToken cancellationToken)
    {
        (_points, _cancellationToken) = (points, cancellationToken);
        _components = WeakComponents(graph);
        _keys = [.. Enumerable.Range(0, graph.NodeCount).Select(node => Key(_components[node], node))];
        Array.Sort(_keys);
        AddCell(0, _keys.Length);

        NodeAt = [.. _keys.Select(key => (int)key)];
        PositionOf = Permutations.Invert(NodeAt);
    }

    public int[] NodeAt { get; }

    public int[] PositionOf { get; }

    /// <summary>In preorder: a cell's first child follows it. A leaf's second child is 0.</summary>
    public List<(int Start, int End, int SecondChild)> Cells { get; } = [];

    public int SmallestCellWith(int firstPosition, int lastPosition)
    {
        int cell = 0;
        while (Cells[cell].SecondChild is > 0 and int second
            && (lastPosition < Cells[second].Start || firstPosition >= Cells[second].Start))
        {
            cell = lastPosition < Cells[second].Start ? cell + 1 : second;
        }

        return cell;
    }

    private static long Key(int value, int node) => ((long)value << 32) | (uint)node;

    private static int[] WeakComponents(Graph graph)
    {
        int[] parents = [.. Enumerable.Range(0, graph.NodeCount)];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            int one = Root(graph.Tails[arc]), other = Root(graph.Heads[arc]);
            parents[Math.Max(one, other)] = Math.Min(one, other);
        }

        return [.. Enumerable.Range(0, graph.NodeCount).Select(Root)];

        int Root(int node)
        {
            while (parents[node] != node)
            {
                node = parents[node] = parents[parents[node]];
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
            // Components are parted first, so that no hull takes in the nodes of an island.
            var keys = _keys.AsSpan(start..end);
            int middle =
                start + (_components[(int)keys[0]] == _components[(int)keys[^1]] ? SplitAtMedian(keys) : SplitComponents(keys));
            AddCell(start, middle);
            Cells[cell] = (start, end, Cells.Count);
            AddCell(middle, end);
        }
    }

    private static int SplitComponents(ReadOnlySpan<long> keys)
    {
        for (int below = keys.Length / 2, above = (keys.Length + 1) / 2; ; below--, above++)
        {
            if (keys[below - 1] >> 32 != keys[below] >> 32)
            {
                return below;
            }

            if (keys[above - 1] >> 32 != keys[above] >> 32)
            {
                return above;
            }
        }
    }

    private int SplitAtMedian(Span<long> keys)
    {
        var (minX, minY, maxX, maxY) = (int.MaxValue, int.MaxValue, 0, 0);
        foreach (long key in keys)
        {
            var (x, y) = _points[(int)key];
            (minX, minY, maxX, maxY) = (Math.Min(minX, x), Math.Min(minY, y), Math.Max(maxX, x), Math.Max(maxY, y));
        }

        foreach (ref long key in keys)
        {
            var point = _points[(int)key];
            key = Key(maxX - minX > maxY - minY ? point.X : point.Y, (int)key);
        }

        keys.Sort();
        return keys.Length / 2;
    }
}
