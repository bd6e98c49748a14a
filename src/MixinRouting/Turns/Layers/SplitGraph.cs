using MixinRouting.Turns.Layers;

namespace MixinRouting;

/// <summary>
/// The layer of <see cref="NodeSplitting"/>. A node has a copy for each different set of ways on that the rules leave there,
/// and then also a sink: a node at which routes end, and which the node and its copies reach at no cost. Nodes that no rule
/// restricts stay as they are.
/// </summary>
public sealed class SplitGraph : TurnLayer, IStorableIndex<SplitGraph, Graph<int>>
{
    private SplitGraph(Graph<int> input, LayerTables tables, ulong rulesFingerprint)
        : base(input, tables, rulesFingerprint)
    {
    }

    static string IStorableIndex<SplitGraph, Graph<int>>.Kind => "split-graph";

    /// <summary>Builds the layer on its own, for use without a search or for <see cref="PrepareOptions.Indexes"/>.</summary>
    /// <exception cref="ArgumentException">The rules were made for another graph.</exception>
    public static SplitGraph Build(
        Graph<int> graph, TurnRules rules, PrepareOptions? options = null, CancellationToken cancellationToken = default) =>
        Build<SplitGraph>(graph, rules, options, cancellationToken);

    /// <summary>Builds the layer's nodes and arcs for rules with any costs. Only <c>Weigh</c> gives their weights.</summary>
    internal static SplitGraph BuildUnweighed(TurnRules rules, CancellationToken cancellationToken)
    {
        var tables = Preparation.Run(
            rules.Arcs, preparation => NodeSplitter.Split(rules.Arcs, rules.Automaton, preparation),
            cancellationToken: cancellationToken);
        return new(rules.Arcs, tables, rules.Fingerprint);
    }

    static SplitGraph IIndex<SplitGraph, Graph<int>>.Build(Graph<int> graph, Preparation preparation)
    {
        var rules = RulesFor(graph, preparation);
        return new(graph, NodeSplitter.Split(graph, rules.Automaton, preparation), rules.Fingerprint);
    }

    static SplitGraph IStorableIndex<SplitGraph, Graph<int>>.Read(
        IndexReader reader, Graph<int> graph, Preparation preparation)
    {
        var tables = LayerTables.Read(reader, graph, mayHaveBridges: false);
        ulong rulesFingerprint = reader.Read<ulong>();
        return new(graph, tables, rulesFingerprint);
    }

    bool IIndex<SplitGraph, Graph<int>>.Fits(Graph<int> graph, Preparation preparation) => IsFor(graph, preparation);

    void IStorableIndex.Write(IndexWriter writer) => WriteTo(writer);
}
