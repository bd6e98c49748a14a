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
        _nodeCount = whole.NodeCount;
        Trees = trees;
        Tree = tree;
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

    /// <summary>The length of one direction's table, with the padding that lets a query read whole vectors.</summary>
    public static long TableLength(RegionTree tree) => tree.EntryCount + MinPlus.Padding;

    /// <summary>The size of the whole index.</summary>
    public long SizeInBytes(bool isSymmetric) => SizeFor(Chordal.Heads.Length, isSymmetric);

    /// <summary>Throws a <see cref="TableSizeException"/> if the whole index would be too large.</summary>
    public void RequireSize(bool isSymmetric, long maxBytes) => RequireSize(Chordal.Heads.Length, isSymmetric, maxBytes);

    private void RequireSize(long edgeCount, bool isSymmetric, long maxBytes)
    {
        const string Need = "The separator hierarchy would need";
        const string Option = $"{nameof(SeparatorOptions)}.{nameof(SeparatorOptions.MaxTableBytes)}";
        long bytes = SizeFor(edgeCount, isSymmetric);
        TableSizeException.ThrowIfOverLimit(Need, bytes, maxBytes, Option);
        TableSizeException.ThrowIfTooLong(Need, bytes, TableLength(Tree));
    }

    private long SizeFor(long edgeCount, bool isSymmetric)
    {
        int tableCount = isSymmetric ? 1 : 2;
        long tables = tableCount * sizeof(int) * TableLength(Tree);
        long rowStarts = (long)sizeof(int) * Tree.Nodes.Length;
        long chordalGraph = sizeof(int) * (Tree.Nodes.Length + 1 + edgeCount);
        long shortcuts = chordalGraph + ChordalWeights.SizeFor(edgeCount, isSymmetric);
        long regions = Tree.SizeInBytes + RegionCodes.SizeFor(Tree);
        long danglingTrees = Trees.SizeInBytes + TreeArcs.SizeFor(_nodeCount);
        return tables + rowStarts + shortcuts + regions + danglingTrees + RowHeader.SizeFor(_nodeCount);
    }
}
