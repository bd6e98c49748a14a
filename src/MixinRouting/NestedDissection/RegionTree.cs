using MixinRouting.Primitives;

namespace MixinRouting.NestedDissection;

/// <summary>A region's number of core nodes, and how many of them form its separator.</summary>
internal readonly record struct RegionShape(int NodeCount, int SeparatorSize);

/// <summary>
/// The regions in preorder. Each core node has a position: a region is a range of positions that starts with its separator, so
/// an earlier position is higher. A node's row has one column for each separator node from the root down to its own region.
/// </summary>
internal sealed class RegionTree
{
    public const int None = Permutations.Absent;

    private readonly int[] _nodes;
    private readonly int[] _positions;
    private readonly int[] _regionsByPosition;
    private readonly Region[] _regions;

    /// <summary>Takes nodes by position and regions in preorder. <see cref="Read"/> spells out what they must satisfy.</summary>
    public RegionTree(int graphNodeCount, int[] nodes, RegionShape[] shapes)
    {
        _nodes = nodes;
        _positions = Permutations.PositionsOf(nodes, graphNodeCount);
        _regionsByPosition = new int[nodes.Length];

        _regions = new Region[shapes.Length];
        for (int region = 0, start = 0; region < shapes.Length; start += shapes[region++].SeparatorSize)
        {
            int parent = region - 1;
            while (parent > 0 && _regions[parent].End <= start)
            {
                parent = _regions[parent].Parent;
            }

            var (nodeCount, separatorSize) = shapes[region];
            int rowLength = separatorSize + (parent == None ? 0 : _regions[parent].RowLength);
            _regions[region] = new(parent, start, start + separatorSize, start + nodeCount, rowLength);
            _regionsByPosition.AsSpan(start, separatorSize).Fill(region);
            EntryCount += (long)separatorSize * rowLength;
            MaxRowLength = Math.Max(MaxRowLength, rowLength);
        }
    }

    /// <summary>The core nodes by position.</summary>
    public ReadOnlySpan<int> Nodes => _nodes;

    public int RegionCount => _regions.Length;

    /// <summary>The entries of all rows in one direction.</summary>
    public long EntryCount { get; }

    public int MaxRowLength { get; }

    public long SizeInBytes => (8L * _nodes.Length) + (4L * _positions.Length) + (20L * _regions.Length);

    public ref readonly Region this[int region] => ref _regions[region];

    /// <summary>A node's position, or <see cref="None"/> if it is folded.</summary>
    public int PositionOf(int node) => _positions[node];

    /// <summary>The region whose separator holds a position.</summary>
    public int RegionAt(int position) => _regionsByPosition[position];

    public int RowLengthAt(int position) => _regions[_regionsByPosition[position]].RowLength;

    /// <summary>The column that stands for a position in the rows of its region.</summary>
    public int ColumnAt(int position) => _regions[_regionsByPosition[position]].ColumnAt(position);

    /// <summary>The smallest region that contains two positions.</summary>
    public int LastCommonRegion(int first, int second)
    {
        int region = _regionsByPosition[Math.Min(first, second)];
        while (_regions[region].End <= Math.Max(first, second))
        {
            region = _regions[region].Parent;
        }

        return region;
    }

    public List<int> ChildrenOf(int region)
    {
        var children = new List<int>();
        for (int start = _regions[region].SeparatorEnd; start < _regions[region].End; start = _regions[children[^1]].End)
        {
            children.Add(_regionsByPosition[start]);
        }

        return children;
    }

    public void Write(IndexWriter writer)
    {
        writer.WriteArray<int>(_nodes);
        writer.WriteArray<RegionShape>(
            [.. _regions.Select(region => new RegionShape(region.End - region.Start, region.SeparatorEnd - region.Start))]);
    }

    public static RegionTree Read(IndexReader reader, Graph graph, DanglingTrees trees)
    {
        int[] nodes = reader.ReadArrayInRange(graph.NodeCount - trees.FoldedNodes.Length, 0, graph.NodeCount - 1);
        var shapes = reader.ReadArray<RegionShape>();
        reader.Require(shapes.Length > 0 && shapes[0].NodeCount == nodes.Length, "the root is not the whole graph");
        int start = 0;
        for (int region = 0; region < shapes.Length; start += shapes[region++].SeparatorSize)
        {
            var (nodeCount, separatorSize) = shapes[region];
            bool fits = separatorSize >= Math.Min(region, 1) && separatorSize <= nodeCount && nodeCount <= nodes.Length - start;
            reader.Require(fits, "a region has an impossible size");
        }

        reader.Require(start == nodes.Length, "a node is in no separator");
        var tree = new RegionTree(graph.NodeCount, nodes, shapes);
        reader.Require(tree._regions.Skip(1).All(region => region.End <= tree[region.Parent].End), "a region exceeds its parent");
        for (int node = 0; node < graph.NodeCount; node++)
        {
            reader.Require(trees.IsFolded(node) == (tree.PositionOf(node) == None), "the separators do not hold each node once");
        }

        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            var (tail, head) = (tree.PositionOf(graph.Tails[arc]), tree.PositionOf(graph.Heads[arc]));
            int higher = Math.Min(tail, head);
            reader.Require(higher == None || Math.Max(tail, head) < tree[tree.RegionAt(higher)].End, "an arc passes a separator by");
        }

        return tree;
    }

    public readonly record struct Region(int Parent, int Start, int SeparatorEnd, int End, int RowLength)
    {
        public int ColumnAt(int position) => RowLength - (SeparatorEnd - position);
    }
}
