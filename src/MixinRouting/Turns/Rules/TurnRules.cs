using MixinRouting.Turns.Rules;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// Which walks of a graph are legal, and what their turns cost. Make them with a <see cref="TurnRulesBuilder"/>. They are
/// immutable, and also serve a graph that has the same arcs with other weights.
/// </summary>
public sealed partial class TurnRules
{
    private readonly TurnRule[] _rules;
    private readonly RuleMatcher _matcher;
    private readonly int[]? _oppositeArcs;
    private readonly Lazy<ulong> _fingerprint;

    internal TurnRules(Graph<int> graph, TurnRule[] rules, RuleMatcher matcher, UTurnPolicy uTurns, int[]? oppositeArcs)
    {
        (Graph, _rules, _matcher, UTurns, _oppositeArcs) = (graph, rules, matcher, uTurns, oppositeArcs);
        Automaton = new(graph, matcher, uTurns, oppositeArcs);
        _fingerprint = new(Automaton.ComputeFingerprint);
    }

    /// <summary>The graph that the rules were made for.</summary>
    public Graph<int> Graph { get; }

    /// <summary>The number of rules that were added. The U-turn policy is not one of them.</summary>
    public int Count => _rules.Length;

    /// <summary>Where routes may turn back.</summary>
    public UTurnPolicy UTurns { get; }

    /// <summary>Whether there are no rules and U-turns are free.</summary>
    public bool IsEmpty => Count == 0 && UTurns == UTurnPolicy.Free;

    /// <summary>A hash by which an index recognises its rules. It does not depend on their order.</summary>
    public ulong Fingerprint => _fingerprint.Value;

    internal TurnAutomaton Automaton { get; }

    internal IReadOnlyList<TurnRule> AsGiven => _rules;

    /// <summary>No rules, and free U-turns.</summary>
    public static TurnRules None(Graph<int> graph) => new TurnRulesBuilder(graph).Build();

    /// <summary>A builder that begins with these rules, to add more.</summary>
    public TurnRulesBuilder ToBuilder() => new(Graph, _rules, UTurns, _oppositeArcs);

    /// <summary>The same rules under another U-turn policy.</summary>
    public TurnRules WithUTurns(UTurnPolicy policy) => new(Graph, _rules, _matcher, policy, _oppositeArcs);

    /// <summary>Whether arcs form a walk that breaks no rule.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such arc.</exception>
    public bool IsLegal(params ReadOnlySpan<int> arcs) => TurnCostOf(arcs) is not null;

    /// <summary>What the turns of a walk cost, without the arcs' weights, or null if the arcs are no legal walk.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such arc.</exception>
    public long? TurnCostOf(params ReadOnlySpan<int> arcs)
    {
        foreach (int arc in arcs)
        {
            if ((uint)arc >= (uint)Graph.ArcCount)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(arcs), Invariant($"There is no arc {arc}: the graph has {Graph.ArcCount} arcs."));
            }
        }

        long total = 0;
        for (int step = 0, state = RuleMatcher.Start; step < arcs.Length; step++)
        {
            if (step > 0 && Graph.Heads[arcs[step - 1]] != Graph.Tails[arcs[step]])
            {
                return null;
            }

            var (next, cost) = Automaton.Step(state, arcs[step]);
            if (next == RuleMatcher.Banned)
            {
                return null;
            }

            // The automaton's sums saturate, so a turn that dear is added up again from the rules.
            bool isSaturated = cost == Distances.Overflow<int>();
            total += isSaturated ? GivenCostOf(arcs[step - 1], arcs[step]) + Automaton.UTurnCostOf(state, arcs[step]) : cost;
            state = next;
        }

        return total;
    }

    /// <summary>Returns these rules if their arc ids mean the same in a graph.</summary>
    internal TurnRules RequireGraph(Graph graph) =>
        graph.NodeCount == Graph.NodeCount && graph.Tails.SequenceEqual(Graph.Tails) && graph.Heads.SequenceEqual(Graph.Heads)
            ? this
            : throw new ArgumentException(
                Invariant($"The turn rules were made for another graph, with {Graph.NodeCount} nodes and {Graph.ArcCount} arcs. ")
                + Invariant($"The graph that is searched has {graph.NodeCount} nodes and {graph.ArcCount} arcs. ")
                + "Even at the same size, each arc must join the same nodes.");

    private long GivenCostOf(int fromArc, int toArc) =>
        _rules.Where(rule => rule.Ids is [var from, var to] && from == fromArc && to == toArc).Sum(rule => (long)rule.Cost);
}
