using MixinRouting.Turns.Rules;

namespace MixinRouting.Turns.Dynamic;

/// <summary>
/// The rules that a dynamic method follows. Once the search's graph is known, they are always rules for that graph.
/// </summary>
/// <remarks>
/// <see cref="ArcLabels"/> and <see cref="RepeatedAdmission"/> differ only in the step that they take. They are two structs so
/// that each search's loop inlines its own step. Structs cannot inherit members, so both forward to what they share here.
/// </remarks>
internal readonly struct CurrentRules
{
    private readonly RuledGraph? _graph;

    public CurrentRules(TurnRules rules, RuledGraph? graph = null)
    {
        if (rules is null)
        {
            throw new ArgumentNullException(nameof(rules), "A turn method needs rules. For none, use TurnRules.None(graph).");
        }

        Rules = rules;
        Automaton = (graph?.ToFollow(rules) ?? rules).Automaton;
        _graph = graph;
    }

    public TurnRules Rules { get; }

    /// <summary>The rules' automaton, kept here to save a search one indirection for each arc.</summary>
    public TurnAutomaton Automaton { get; }

    public CurrentRules With(TurnRules rules) => new(rules, _graph);
}
