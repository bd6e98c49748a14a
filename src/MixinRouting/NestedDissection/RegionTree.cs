using MixinRouting.Primitives;

namespace MixinRouting.NestedDissection;

/// <summary>A region's number of core nodes, and how many of them form its separator.</summary>
internal readonly record struct RegionShape(int NodeCount, int SeparatorSize);

/// <summary>
/// The result of a <see cref="Dissection"/>: the tree of regions, numbered in preorder from the root, and the order that it gives
/// to the nodes of the core.
/// </summary>
/// <remarks>
/// <para>
/// A core node's position is its index in that order. A region is a range of positions, which holds first its separator and then
/// its subregions. A node is called higher than another if it has the smaller position, so the root's separator is at the top.
/// </para>
/// <para>
/// A region's row is the list of all separator nodes from the root down to the region itself, and a column is an index into that
/// list. A region's row therefore starts with its parent's, and a node has the same column in every row that holds it. The row of
/// a position is that of the region whose separator holds the position.
/// </para>
/// </remarks>
internal sealed class RegionTree
{
    /// <summary>The position of a node outside the core, and the parent of the root. It is negative.</summary>
    public const int None = Permutations.Absent;

    private const long BytesPerRegion = 20;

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
        int start = 0;
        for (int region = 0; region < shapes.Length; region++)
        {
            // In preorder, the parent is the previous region or the nearest of its ancestors that has not ended yet.
            int parent = region - 1;
            while (parent > 0 && _regions[parent].End <= start)
            {
                parent = _regions[parent].Parent;
            }

            var (nodeCount, separatorSize) = shapes[region];
            int parentRowLength = parent == None ? 0 : _regions[parent].RowLength;
            int rowLength = parentRowLength + separatorSize;
            _regions[region] = new(parent, start, SeparatorEnd: start + separatorSize, End: start + nodeCount, rowLength);
            _regionsByPosition.AsSpan(start, separatorSize).Fill(region);
            EntryCount += (long)separatorSize * rowLength;
            MaxRowLength = Math.Max(MaxRowLength, rowLength);
            start += separatorSize;
        }
    }

    /// <summary>The core nodes by position.</summary>
    public ReadOnlySpan<int> Nodes => _nodes;

    public int RegionCount => _regions.Length;

    /// <summary>The sum of the row lengths of all positions.</summary>
    public long EntryCount { get; }

    public int MaxRowLength { get; }

    public long SizeInBytes =>
        (4L * _nodes.Length) + (4L * _positions.Length) + (4L * _regionsByPosition.Length) + (BytesPerRegion * _regions.Length);

    public ref readonly Region this[int region] => ref _regions[region];

    /// <summary>A node's position, or <see cref="None"/> if it is outside the core.</summary>
    public int PositionOf(int node) => _positions[node];

    /// <summary>The region whose separator holds a position.</summary>
    public int RegionAt(int position) => _regionsByPosition[position];

    public int RowLengthAt(int position) => _regions[_regionsByPosition[position]].RowLength;

    /// <summary>The column of a position, in its own row and in those of the regions below it.</summary>
    public int ColumnAt(int position) => _regions[_regionsByPosition[position]].ColumnAt(position);

    /// <summary>The smallest region that contains two positions.</summary>
    public int LastCommonRegion(int first, int second)
    {
        int higher = Math.Min(first, second);
        int lower = Math.Max(first, second);
        int region = _regionsByPosition[higher];
        while (_regions[region].End <= lower)
        {
            region = _regions[region].Parent;
        }

        return region;
    }

    public List<int> ChildrenOf(int region)
    {
        var children = new List<int>();
        int start = _regions[region].SeparatorEnd;
        while (start < _regions[region].End)
        {
            int child = _regionsByPosition[start];
            children.Add(child);
            start = _regions[child].End;
        }

        return children;
    }

    public void Write(IndexWriter writer)
    {
        writer.WriteArray<int>(_nodes);
        writer.WriteArray<RegionShape>(Array.ConvertAll(_regions, region => region.Shape));
    }

    /// <summary>Reads a tree, and checks that it is a nested dissection of the graph's core.</summary>
    public static RegionTree Read(IndexReader reader, Graph graph, DanglingTrees trees)
    {
        int coreSize = graph.NodeCount - trees.FoldedNodes.Length;
        int[] nodes = reader.ReadArrayInRange(coreSize, 0, graph.NodeCount - 1);
        var shapes = reader.ReadArray<RegionShape>();
        CheckShapes(reader, shapes, coreSize);

        var tree = new RegionTree(graph.NodeCount, nodes, shapes);
        for (int region = 1; region < tree.RegionCount; region++)
        {
            reader.Require(tree[region].End <= tree[tree[region].Parent].End, "a region exceeds its parent");
        }

        for (int node = 0; node < graph.NodeCount; node++)
        {
            bool hasPosition = tree.PositionOf(node) != None;
            reader.Require(hasPosition != trees.IsFolded(node), "the separators do not hold each node once");
        }

        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            reader.Require(tree.AllowsArc(graph.Tails[arc], graph.Heads[arc]), "an arc passes a separator by");
        }

        return tree;
    }

    private static void CheckShapes(IndexReader reader, RegionShape[] shapes, int coreSize)
    {
        reader.Require(shapes.Length > 0 && shapes[0].NodeCount == coreSize, "the root is not the whole graph");
        int start = 0;
        for (int region = 0; region < shapes.Length; region++)
        {
            // Only the root may have an empty separator.
            var (nodeCount, separatorSize) = shapes[region];
            int minSeparatorSize = region == 0 ? 0 : 1;
            bool separatorFits = separatorSize >= minSeparatorSize && separatorSize <= nodeCount;
            reader.Require(separatorFits && nodeCount <= coreSize - start, "a region has an impossible size");
            start += separatorSize;
        }

        reader.Require(start == coreSize, "a node is in no separator");
    }

    /// <summary>Separators separate only if the lower end of each arc in the core lies within the higher end's region.</summary>
    private bool AllowsArc(int tailNode, int headNode)
    {
        int tail = PositionOf(tailNode);
        int head = PositionOf(headNode);
        if (tail == None || head == None)
        {
            return true;
        }

        int higher = Math.Min(tail, head);
        int lower = Math.Max(tail, head);
        return lower < _regions[RegionAt(higher)].End;
    }

    /// <summary>One region of the tree.</summary>
    /// <param name="Parent">The region that this one is a subregion of, or <see cref="None"/>.</param>
    /// <param name="Start">The first position of the region, and of its separator.</param>
    /// <param name="SeparatorEnd">The first position after the separator.</param>
    /// <param name="End">The first position after the region.</param>
    /// <param name="RowLength">The number of nodes in this region's separator and in those of its ancestors.</param>
    public readonly record struct Region(int Parent, int Start, int SeparatorEnd, int End, int RowLength)
    {
        public RegionShape Shape => new(NodeCount: End - Start, SeparatorSize: SeparatorEnd - Start);

        /// <summary>
        /// The column of a position in this region's separator. The separator takes the last columns of the row.
        /// </summary>
        public int ColumnAt(int position) => RowLength - (SeparatorEnd - position);
    }
}
