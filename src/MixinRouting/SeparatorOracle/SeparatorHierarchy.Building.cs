using MixinRouting.NestedDissection;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.SeparatorOracle.Tables;

namespace MixinRouting;

public sealed partial class SeparatorHierarchy : IAnswersQueries
{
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
    public SeparatorHierarchy Update(
        Graph<int> graph, PrepareOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        bool hasSameArcs = graph.Tails.SequenceEqual(_graph.Tails) && graph.Heads.SequenceEqual(_graph.Heads);
        if (graph.NodeCount != _graph.NodeCount || !hasSameArcs)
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
            // The index grows by a second table.
            _layout.RequireSize(isSymmetric, OptionsOf(preparation).MaxTableBytes);
        }

        var changes = new ChangedRegions(_layout.Tree, _graph, graph);
        var weights = new ChordalWeights(graph, _layout.Tree, _layout.Chordal, isSymmetric, _weights);
        weights.Compute(changes, preparation);

        // Only regional distances stay valid outside the changed regions. True distances are all computed again.
        bool isRegional = Variant == SeparatorVariant.Regional;
        var tables = SeparatorTables.Allocate(_layout.Tree, isSymmetric, earlier: isRegional ? _tables : null);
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

    /// <summary>The entries of a core node's rows, for tests of what each variant stores.</summary>
    internal (int[] Forward, int[] Backward) RowsOf(int node)
    {
        int start = _headers[node].Start;
        int end = start + _headers[node].Length;
        return (_tables.Forward[start..end], _tables.Backward[start..end]);
    }

    private static SeparatorOptions OptionsOf(Preparation preparation) => preparation.Setting<SeparatorOptions>() ?? new();

    private static ChordalWeights WeighShortcuts(
        Graph<int> graph, SeparatorLayout layout, bool isSymmetric, Preparation preparation)
    {
        var weights = new ChordalWeights(graph, layout.Tree, layout.Chordal, isSymmetric, earlier: null);
        weights.Compute(changes: null, preparation);
        return weights;
    }
}
