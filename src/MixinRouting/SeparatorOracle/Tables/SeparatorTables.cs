using MixinRouting.NestedDissection;
using MixinRouting.OracleTables;
using MixinRouting.Primitives;

namespace MixinRouting.SeparatorOracle.Tables;

/// <summary>The rows of all positions, one after the other. A symmetric graph has one array for both directions.</summary>
/// <param name="Forward">The distances from each node to its ancestors' separators.</param>
/// <param name="Backward">The distances from those separators to the node.</param>
internal readonly record struct SeparatorTables(int[] Forward, int[] Backward)
{
    public bool IsSymmetric => Forward == Backward;

    /// <summary>Tables to be filled: copies of earlier ones, if there are any.</summary>
    public static SeparatorTables Allocate(RegionTree tree, bool isSymmetric, SeparatorTables? earlier)
    {
        int[] forward = Allocate(tree, earlier?.Forward);
        return new(forward, isSymmetric ? forward : Allocate(tree, earlier?.Backward));
    }

    public static SeparatorTables Read(IndexReader reader, RegionTree tree, bool isSymmetric)
    {
        int[] forward = reader.ReadArrayInRange(SeparatorLayout.TableLength(tree), 0, Saturating.Infinity);
        return new(forward, isSymmetric ? forward : reader.ReadArrayInRange(forward.Length, 0, Saturating.Infinity));
    }

    public void Write(IndexWriter writer)
    {
        writer.WriteArray<int>(Forward);
        if (!IsSymmetric)
        {
            writer.WriteArray<int>(Backward);
        }
    }

    private static int[] Allocate(RegionTree tree, int[]? earlier)
    {
        int[] table = GC.AllocateUninitializedArray<int>((int)SeparatorLayout.TableLength(tree));
        table.AsSpan(^MinPlus.Padding).Clear();
        earlier?.CopyTo(table, 0);
        return table;
    }
}
