using MixinRouting.NestedDissection;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.SeparatorOracle.Tables;

namespace MixinRouting;

public sealed partial class SeparatorHierarchy : IStorableIndex<SeparatorHierarchy, Graph<int>>
{
    static string IStorableIndex<SeparatorHierarchy, Graph<int>>.Kind => "separator-hierarchy";

    /// <summary>Shortcuts are not written. Computing them again takes about as long as checking them would.</summary>
    void IStorableIndex.Write(IndexWriter writer)
    {
        writer.Write((int)Variant);
        _layout.Tree.Write(writer);
        _tables.Write(writer);
    }

    static SeparatorHierarchy IStorableIndex<SeparatorHierarchy, Graph<int>>.Read(
        IndexReader reader, Graph<int> graph, Preparation preparation)
    {
        var variant = (SeparatorVariant)reader.ReadInRange(0, (int)SeparatorVariant.Regional);
        var whole = RegionGraph.Of(graph);
        var trees = new DanglingTrees(whole);
        var tree = RegionTree.Read(reader, graph, trees);

        // There are fewer shortcuts than table entries. So once the tables have been read, the file's size bounds the memory of
        // all that follows, and no other limit is needed.
        bool isSymmetric = ChordalWeights.IsSymmetric(graph, tree);
        var tables = SeparatorTables.Read(reader, tree, isSymmetric);
        var layout = new SeparatorLayout(whole, trees, tree, isSymmetric, maxBytes: long.MaxValue, preparation.CancellationToken);
        var weights = WeighShortcuts(graph, layout, isSymmetric, preparation);
        return new(graph, variant, layout, weights, tables);
    }
}
