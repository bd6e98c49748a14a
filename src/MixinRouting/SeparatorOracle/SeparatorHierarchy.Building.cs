using MixinRouting.NestedDissection;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.SeparatorOracle.Tables;

namespace MixinRouting;

public sealed partial class SeparatorHierarchy : IStorableIndex<SeparatorHierarchy, Graph<int>>, IAnswersQueries
{
    static string IStorableIndex<SeparatorHierarchy, Graph<int>>.Kind => "separator-hierarchy";

    /// <summary>Builds the oracle. It reads <see cref="SeparatorOptions"/> from the settings.</summary>
    /// <exception cref="TableSizeException">It would exceed <see cref="SeparatorOptions.MaxTableBytes"/>.</exception>
    public static SeparatorHierarchy Build(
        Graph<int> graph, PrepareOptions? options = null, CancellationToken cancellationToken = default) =>
        Preparation.Build<SeparatorHierarchy>(graph, options, cancellationToken);

    /// <summary>
    /// The oracle for the same arcs with other weights. This one stays valid. The separators are kept; the regional variant
    /// recomputes only the regions that contain a changed arc, the other variant all tables.
    /// </summary>
    /// <param name="graph">The graph with the new weights, as <see cref="Graph{TWeight}.WithWeights"/> gives it.</param>
    /// <param name="options">Progress and threads. Of <see cref="SeparatorOptions"/>, only the size limit is read.</param>
    /// <param name="cancellationToken">Cancels the update.</param>
    /// <exception cref="ArgumentException">The graph has other nodes or arcs.</exception>
    /// <exception cref="TableSizeException">The graph is no longer symmetric, and two tables would exceed the limit.</exception>
    public SeparatorHierarchy Update(Graph<int> graph, PrepareOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (graph.NodeCount != _graph.NodeCount
            || !graph.Tails.SequenceEqual(_graph.Tails) || !graph.Heads.SequenceEqual(_graph.Heads))
        {
            throw new ArgumentException(
                "An update may change only weights, but this graph has other nodes or arcs. Build the oracle again.",
                nameof(graph));
        }

        return Preparation.Run(graph, preparation => Reweigh(graph, preparation), options, runsBackward: true, cancellationToken);
    }

    private SeparatorHierarchy Reweigh(Graph<int> graph, Preparation preparation)
    {
        bool isSymmetric = ChordalWeights.IsSymmetric(graph, _layout.Tree);
        if (_tables.IsSymmetric && !isSymmetric)
        {
            _layout.RequireSize(isSymmetric, OptionsOf(preparation).MaxTableBytes);
        }

        var changes = new ChangedRegions(_layout.Tree, _graph, graph);
        var weights = new ChordalWeights(graph, _layout.Tree, _layout.Chordal, isSymmetric, _weights);
        weights.Compute(changes, preparation);

        bool isRegional = Variant == SeparatorVariant.Regional;
        var tables = SeparatorTables.Allocate(_layout.Tree, isSymmetric, isRegional ? _tables : null);
        RowSweep.Fill(_layout, weights, tables, Variant, isRegional ? changes : null, preparation);
        return new(graph, Variant, _layout, weights, tables);
    }

    static SeparatorHierarchy IIndex<SeparatorHierarchy, Graph<int>>.Build(Graph<int> graph, Preparation preparation)
    {
        var options = OptionsOf(preparation);
        var whole = RegionGraph.Of(graph);
        var trees = new DanglingTrees(whole);
        var tree = Dissection.Run(whole, trees, options.Policy, preparation);

        bool isSymmetric = ChordalWeights.IsSymmetric(graph, tree);
        var layout = new SeparatorLayout(whole, trees, tree, isSymmetric, options.MaxTableBytes, preparation.CancellationToken);
        var weights = WeighShortcuts(graph, layout, isSymmetric, preparation);
        var tables = SeparatorTables.Allocate(tree, isSymmetric, earlier: null);
        RowSweep.Fill(layout, weights, tables, options.Variant, changes: null, preparation);
        return new(graph, options.Variant, layout, weights, tables);
    }

    bool IIndex<SeparatorHierarchy, Graph<int>>.Fits(Graph<int> graph, Preparation preparation) =>
        graph.Fingerprint == _graph.Fingerprint;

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

        // There are fewer shortcuts than table entries, so reading the tables first bounds all that follows by the file's size.
        var tables = SeparatorTables.Read(reader, tree, ChordalWeights.IsSymmetric(graph, tree));
        var layout = new SeparatorLayout(whole, trees, tree, tables.IsSymmetric, long.MaxValue, preparation.CancellationToken);
        return new(graph, variant, layout, WeighShortcuts(graph, layout, tables.IsSymmetric, preparation), tables);
    }

    /// <summary>The entries of a core node's rows, for tests of what each variant stores.</summary>
    internal (int[] Forward, int[] Backward) RowsOf(int node) =>
        (_tables.Forward.AsSpan(_headers[node].Start, _headers[node].Length).ToArray(),
            _tables.Backward.AsSpan(_headers[node].Start, _headers[node].Length).ToArray());

    private static SeparatorOptions OptionsOf(Preparation preparation) => preparation.Setting<SeparatorOptions>() ?? new();

    private static ChordalWeights WeighShortcuts(Graph<int> graph, SeparatorLayout layout, bool isSymmetric, Preparation preparation)
    {
        var weights = new ChordalWeights(graph, layout.Tree, layout.Chordal, isSymmetric, earlier: null);
        weights.Compute(changes: null, preparation);
        return weights;
    }
}
