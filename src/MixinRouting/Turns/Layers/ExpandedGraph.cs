using MixinRouting.Turns.Layers;

namespace MixinRouting;

/// <summary>
/// The layer of <see cref="JunctionExpansion"/>. Each road into and out of a junction has a node of its own, and each legal
/// turn is an arc between two of them. An arc inside a forbidden path has a further copy for walks that have begun the path.
/// </summary>
public sealed class ExpandedGraph : TurnLayer, IStorableIndex<ExpandedGraph, Graph<int>>
{
    private ExpandedGraph(Graph<int> input, LayerTables tables, ulong rulesFingerprint)
        : base(input, tables, rulesFingerprint)
    {
    }

    static string IStorableIndex<ExpandedGraph, Graph<int>>.Kind => "expanded-graph";

    private protected override bool HasTurnArcs => true;

    /// <summary>Builds the layer on its own, for use without a search or for <see cref="PrepareOptions.Indexes"/>.</summary>
    /// <exception cref="ArgumentException">The rules were made for another graph.</exception>
    public static ExpandedGraph Build(
        Graph<int> graph, TurnRules rules, PrepareOptions? options = null, CancellationToken cancellationToken = default) =>
        Build<ExpandedGraph>(graph, rules, options, cancellationToken);

    static ExpandedGraph IIndex<ExpandedGraph, Graph<int>>.Build(Graph<int> graph, Preparation preparation)
    {
        var rules = RulesFor(graph, preparation);
        return new(graph, JunctionExpander.Expand(graph, rules.Automaton, preparation), rules.Fingerprint);
    }

    static ExpandedGraph IStorableIndex<ExpandedGraph, Graph<int>>.Read(
        IndexReader reader, Graph<int> graph, Preparation preparation)
    {
        var tables = LayerTables.Read(reader, graph, mayHaveBridges: false);
        ulong rulesFingerprint = reader.Read<ulong>();
        return new(graph, tables, rulesFingerprint);
    }

    bool IIndex<ExpandedGraph, Graph<int>>.Fits(Graph<int> graph, Preparation preparation) => IsFor(graph, preparation);

    void IStorableIndex.Write(IndexWriter writer) => WriteTo(writer);
}
