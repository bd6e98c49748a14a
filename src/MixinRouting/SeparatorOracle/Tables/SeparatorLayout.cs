using MixinRouting.NestedDissection;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.OracleTables;

namespace MixinRouting.SeparatorOracle.Tables;

/// <summary>All of a separator hierarchy that does not depend on weights, and so survives an update.</summary>
internal sealed class SeparatorLayout
{
    private readonly int _nodeCount;

    /// <summary>Refuses a layout whose index would exceed a limit, before it allocates more than linear memory.</summary>
    public SeparatorLayout(
        RegionGraph whole,
        DanglingTrees trees,
        RegionTree tree,
        bool isSymmetric,
        long maxBytes,
        CancellationToken cancellationToken)
    {
        (_nodeCount, Trees, Tree) = (whole.NodeCount, trees, tree);
        Chordal = ChordalGraph.Build(whole, tree, edgeCount => RequireSize(edgeCount, isSymmetric, maxBytes), cancellationToken);
        Codes = new(tree);
        RowStarts = new int[tree.Nodes.Length];
        for (int position = 1; position < RowStarts.Length; position++)
        {
            RowStarts[position] = RowStarts[position - 1] + tree.RowLengthAt(position - 1);
        }
    }

    public DanglingTrees Trees { get; }

    public RegionTree Tree { get; }

    public ChordalGraph Chordal { get; }

    public RegionCodes Codes { get; }

    /// <summary>By position, where its row starts in a table.</summary>
    public int[] RowStarts { get; }

    public static long TableLength(RegionTree tree) => tree.EntryCount + MinPlus.Padding;

    /// <summary>The size of the whole index.</summary>
    public long SizeInBytes(bool isSymmetric) => SizeFor(Chordal.Heads.Length, isSymmetric);

    public void RequireSize(bool isSymmetric, long maxBytes) => RequireSize(Chordal.Heads.Length, isSymmetric, maxBytes);

    private void RequireSize(long edgeCount, bool isSymmetric, long maxBytes)
    {
        const string Need = "The separator hierarchy would need";
        long bytes = SizeFor(edgeCount, isSymmetric);
        TableSizeException.ThrowIfOverLimit(
            Need, bytes, maxBytes, $"{nameof(SeparatorOptions)}.{nameof(SeparatorOptions.MaxTableBytes)}");
        TableSizeException.ThrowIfTooLong(Need, bytes, TableLength(Tree));
    }

    private long SizeFor(long edgeCount, bool isSymmetric)
    {
        long tables = (isSymmetric ? 4 : 8) * TableLength(Tree);
        long shortcuts = (4 * (Tree.Nodes.Length + 1 + edgeCount)) + ChordalWeights.SizeFor(edgeCount, isSymmetric);
        long regions = Tree.SizeInBytes + RegionCodes.SizeFor(Tree) + (4L * Tree.Nodes.Length);
        return tables + shortcuts + regions + Trees.SizeInBytes + TreeArcs.SizeFor(_nodeCount) + RowHeader.SizeFor(_nodeCount);
    }
}
