using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Turns.Rules;

/// <summary>What happens when a walk goes on by one arc.</summary>
/// <param name="State">The state after the arc, or <see cref="RuleMatcher.Banned"/>.</param>
/// <param name="Cost">The cost of turning into the arc, as <see cref="TurnCost.Brief"/> gives it.</param>
internal readonly record struct Transition(int State, int Cost);

/// <summary>
/// An automaton that follows a walk arc by arc and matches all rules at once, as Aho and Corasick's automaton matches words in a
/// text. A state stands for the longest suffix of the walk that is the beginning of a rule.
/// </summary>
/// <remarks>
/// State 0 is the start. State a + 1 stands for a walk of which only the last arc, a, matters. The states of longer suffixes have
/// the numbers after those. A state is inside a rule if some rule may still be completed from it. Only such a state has a row of
/// transitions, with one entry for each arc that leaves its node. From any other state, a walk goes on as from the start.
/// </remarks>
internal sealed partial class RuleMatcher
{
    public const int Start = 0;

    /// <summary>Takes the place of a state after a step that breaks a rule.</summary>
    public const int Banned = -1;

    private const int NoArc = -1;
    private const int NoRow = -1;

    /// <summary>
    /// For each arc, the state after it as the first arc of a walk, and its slot in a row: its position among the arcs that
    /// leave its tail.
    /// </summary>
    private readonly (int State, int Slot)[] _arcs;

    /// <summary>For each state, the last arc of its walks, and where its row begins in <see cref="_transitions"/>.</summary>
    private readonly List<(int LastArc, int Row)> _states;

    private readonly List<Transition> _transitions = [];

    /// <summary>The costs that are not brief, at the positions of their transitions. The list ends with the last.</summary>
    private readonly List<TurnCost> _exactCosts = [];

    public RuleMatcher(Graph<int> graph, List<TurnRule> rules)
    {
        _arcs = new (int, int)[graph.ArcCount];
        _states = new(graph.ArcCount + 1) { (NoArc, NoRow) };
        new Builder(this, graph, new RuleTree(rules)).FillTables();
    }

    public int StateCount => _states.Count;

    /// <summary>The arc by which a walk gets into a state other than the start.</summary>
    public int LastArc(int state) => _states[state].LastArc;

    public bool IsInsideRule(int state) => _states[state].Row != NoRow;

    /// <summary>Extends a walk by an arc, which must start where the walk ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition Step(int state, int arc)
    {
        int row = _states[state].Row;
        return row == NoRow ? new(_arcs[arc].State, 0) : _transitions[row + _arcs[arc].Slot];
    }

    /// <summary>What a <see cref="Step"/> costs in full.</summary>
    public TurnCost ExactCost(int state, int arc)
    {
        int cost = Step(state, arc).Cost;
        return cost == TurnCost.NotBrief ? _exactCosts[_states[state].Row + _arcs[arc].Slot] : TurnCost.Of(cost);
    }

    /// <summary>Adds the costs that the tables hold as <see cref="TurnCost.NotBrief"/> to a hash.</summary>
    public void AppendExactCostsTo(XxHash3 hash)
    {
        foreach (var cost in _exactCosts)
        {
            cost.AppendUnlessBrief(hash);
        }
    }

    /// <summary>
    /// Adds the tables to a hash. States are numbered in the order in which the graph's arcs lead to them, so the hash does not
    /// depend on the order of the rules.
    /// </summary>
    public void AppendTo(XxHash3 hash)
    {
        foreach (var (state, slot) in _arcs)
        {
            hash.Append(MemoryMarshal.AsBytes([state, slot]));
        }

        foreach (var (lastArc, row) in _states)
        {
            hash.Append(MemoryMarshal.AsBytes([lastArc, row]));
        }

        foreach (var (state, cost) in _transitions)
        {
            hash.Append(MemoryMarshal.AsBytes([state, cost]));
        }
    }
}
