using MixinRouting.Primitives;

namespace MixinRouting.SeparatorOracle.Tables;

/// <summary>
/// All that a distance query needs to know of a node, in a quarter of a cache line. A node in a dangling tree has no row of its
/// own, and uses that of its anchor, the core node that the tree hangs from.
/// </summary>
/// <param name="Start">Where the row starts in a table.</param>
/// <param name="Length">The row's number of columns.</param>
/// <param name="Code">The code of the row's region, from <see cref="RegionCodes"/>.</param>
/// <param name="ToAnchor">The distance from the node to its anchor.</param>
/// <param name="FromAnchor">The distance from the anchor to the node.</param>
internal readonly record struct RowHeader(int Start, ushort Length, ushort Code, int ToAnchor, int FromAnchor)
{
    public static long SizeFor(int nodeCount) => 16L * nodeCount;

    public static RowHeader[] ByNode(SeparatorLayout layout, TreeArcs treeArcs)
    {
        var tree = layout.Tree;
        var trees = layout.Trees;
        var headers = new RowHeader[tree.Nodes.Length + trees.FoldedNodes.Length];
        for (int position = 0; position < tree.Nodes.Length; position++)
        {
            ushort code = layout.Codes.CodeOf(tree.RegionAt(position));
            ushort length = (ushort)tree.RowLengthAt(position);
            headers[tree.Nodes[position]] = new(layout.RowStarts[position], length, code, ToAnchor: 0, FromAnchor: 0);
        }

        foreach (int node in trees.FoldedNodes)
        {
            var parent = headers[trees.ParentOf(node)];
            headers[node] = parent with
            {
                ToAnchor = Saturating.Join(treeArcs.WeightUp(node), parent.ToAnchor),
                FromAnchor = Saturating.Join(parent.FromAnchor, treeArcs.WeightDown(node)),
            };
        }

        return headers;
    }
}
