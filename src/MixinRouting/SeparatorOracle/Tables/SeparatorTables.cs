using MixinRouting.NestedDissection;
using MixinRouting.OracleTables;
using MixinRouting.Primitives;

namespace MixinRouting.SeparatorOracle.Tables;

/// <summary>
/// The rows of all core nodes, one after the other by position. A row has a distance for each of the node's hubs, which are the
/// separator nodes from the root down to its own region. A symmetric graph has one array for both directions.
/// </summary>
/// <param name="Forward">The distances from each node to its hubs.</param>
/// <param name="Backward">The distances from the hubs to the node.</param>
internal readonly record struct SeparatorTables(int[] Forward, int[] Backward)
{
    public bool IsSymmetric => Forward == Backward;

    /// <summary>Tables to be filled: copies of earlier ones, if there are any.</summary>
    public static SeparatorTables Allocate(RegionTree tree, bool isSymmetric, SeparatorTables? earlier)
    {
        int[] forward = Allocate(tree, earlier?.Forward);
        int[] backward = isSymmetric ? forward : Allocate(tree, earlier?.Backward);
        return new(forward, backward);
    }

    public static SeparatorTables Read(IndexReader reader, RegionTree tree, bool isSymmetric)
    {
        int[] forward = reader.ReadArrayInRange(SeparatorLayout.TableLength(tree), 0, Saturating.Infinity);
        int[] backward = isSymmetric ? forward : reader.ReadArrayInRange(forward.Length, 0, Saturating.Infinity);
        return new(forward, backward);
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

        // No row covers the padding, but it is saved with the table.
        table.AsSpan(^MinPlus.Padding).Clear();
        earlier?.CopyTo(table, 0);
        return table;
    }
}
