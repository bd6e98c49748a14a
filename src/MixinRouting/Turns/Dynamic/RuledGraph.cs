using MixinRouting.Turns.Dynamic;

namespace MixinRouting;

/// <summary>
/// The index that tells a dynamic turn method which graph is searched, so that it can refuse rules that were made for another
/// graph. It holds no data.
/// </summary>
public sealed class RuledGraph : IStorableIndex<RuledGraph, Graph<int>>
{
    private readonly RuleConversion? _conversion;

    private RuledGraph(Graph<int> graph, Preparation preparation)
    {
        Graph = preparation.OriginalOf(graph);
        _conversion = preparation.Setting<RuleConversion>();
    }

    /// <inheritdoc/>
    public long SizeInBytes => 0;

    static string IStorableIndex<RuledGraph, Graph<int>>.Kind => "ruled-graph";

    /// <summary>The graph with its true weights, whose type decides which costs the rules may have.</summary>
    internal Graph Graph { get; }

    static RuledGraph IIndex<RuledGraph, Graph<int>>.Build(Graph<int> graph, Preparation preparation) => new(graph, preparation);

    static RuledGraph IStorableIndex<RuledGraph, Graph<int>>.Read(
        IndexReader reader, Graph<int> graph, Preparation preparation) => new(graph, preparation);

    // Making one is free, so a file that was saved by a search without turn rules need not hold it.
    static bool IStorableIndex<RuledGraph, Graph<int>>.IsAlwaysBuilt => true;

    bool IIndex<RuledGraph, Graph<int>>.Fits(Graph<int> graph, Preparation preparation) =>
        preparation.OriginalOf(graph).Fingerprint == Graph.Fingerprint && preparation.Setting<RuleConversion>() == _conversion;

    void IStorableIndex.Write(IndexWriter writer)
    {
    }

    /// <summary>The rules as the search must follow them, with their costs in the unit of its graph.</summary>
    /// <exception cref="ArgumentException">The rules were made for another graph, or its weights cannot hold a cost.</exception>
    internal TurnRules ToFollow(TurnRules rules) => (_conversion?.Convert(rules) ?? rules).RequireGraph(Graph);
}
