using MixinRouting.Turns.Layers;

namespace MixinRouting;

/// <summary>
/// The layer of <see cref="ArcBridging"/>. An arc that begins a rule is replaced by bridges: arcs that each stand for one legal
/// way on, up to a node at which no rule restricts the walk. A restricted node has a sink, so that routes can still end there.
/// </summary>
public sealed class BridgedGraph : TurnLayer, IStorableIndex<BridgedGraph, Graph<int>>
{
    private BridgedGraph(Graph<int> input, LayerTables tables, ulong rulesFingerprint)
        : base(input, tables, rulesFingerprint)
    {
    }

    static string IStorableIndex<BridgedGraph, Graph<int>>.Kind => "bridged-graph";

    /// <summary>Builds the layer on its own, for use without a search or for <see cref="PrepareOptions.Indexes"/>.</summary>
    /// <exception cref="ArgumentException">The rules were made for another graph.</exception>
    /// <exception cref="BridgingException">The method cannot finish on these rules.</exception>
    public static BridgedGraph Build(
        Graph<int> graph, TurnRules rules, PrepareOptions? options = null, CancellationToken cancellationToken = default) =>
        Build<BridgedGraph>(graph, rules, options, cancellationToken);

    static BridgedGraph IIndex<BridgedGraph, Graph<int>>.Build(Graph<int> graph, Preparation preparation)
    {
        var rules = RulesFor(graph, preparation);
        return new(graph, ArcBridger.Bridge(graph, rules.Automaton, preparation), rules.Fingerprint);
    }

    static BridgedGraph IStorableIndex<BridgedGraph, Graph<int>>.Read(
        IndexReader reader, Graph<int> graph, Preparation preparation)
    {
        var tables = LayerTables.Read(reader, graph, mayHaveBridges: true);
        ulong rulesFingerprint = reader.Read<ulong>();
        return new(graph, tables, rulesFingerprint);
    }

    bool IIndex<BridgedGraph, Graph<int>>.Fits(Graph<int> graph, Preparation preparation) => IsFor(graph, preparation);

    void IStorableIndex.Write(IndexWriter writer) => WriteTo(writer);
}
