namespace MixinRouting;

/// <summary>
/// The rules that a dynamic method follows. Once the search's graph is known, they are always rules for that graph.
/// </summary>
internal readonly struct CurrentRules
{
    private readonly Graph? _graph;

    public CurrentRules(TurnRules rules, Graph? graph = null)
    {
        ArgumentNullException.ThrowIfNull(rules);
        (Rules, Automaton, _graph) = (graph is null ? rules : rules.RequireGraph(graph), rules.Automaton, graph);
    }

    public TurnRules Rules { get; }

    public TurnAutomaton Automaton { get; }

    public CurrentRules With(TurnRules rules) => new(rules, _graph);
}
