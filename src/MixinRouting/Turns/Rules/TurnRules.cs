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
        _rules = rules;
        _matcher = matcher;
        _oppositeArcs = oppositeArcs;
        Graph = graph;
        UTurns = uTurns;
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

    /// <summary>The empty set of rules, under which U-turns are free.</summary>
    public static TurnRules None(Graph<int> graph) => new TurnRulesBuilder(graph).Build();

    /// <summary>A builder that begins with these rules, to add more.</summary>
    public TurnRulesBuilder ToBuilder() => new(Graph, _rules, UTurns, _oppositeArcs);

    /// <summary>The same rules under another U-turn policy.</summary>
    public TurnRules WithUTurns(UTurnPolicy policy) => new(Graph, _rules, _matcher, policy, _oppositeArcs);

    /// <summary>Whether arcs form a walk that breaks no rule.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such arc.</exception>
    public bool IsLegal(params ReadOnlySpan<int> arcs) => TurnCostOf(arcs) is not null;

    /// <summary>What the turns of a walk cost, without the arcs' weights, or null if the arcs form no legal walk.</summary>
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
        int state = RuleMatcher.Start;
        for (int step = 0; step < arcs.Length; step++)
        {
            int arc = arcs[step];
            if (step > 0 && Graph.Heads[arcs[step - 1]] != Graph.Tails[arc])
            {
                return null;
            }

            var (next, cost) = Automaton.Step(state, arc);
            if (next == RuleMatcher.Banned)
            {
                return null;
            }

            // The automaton's sums saturate at 32 bits. The cost of such a turn is added up again from the rules, in 64 bits.
            bool isSaturated = cost == Distances.Overflow<int>();
            total += isSaturated ? GivenCostOf(arcs[step - 1], arc) + Automaton.UTurnCostOf(state, arc) : cost;
            state = next;
        }

        return total;
    }

    /// <summary>Returns these rules, after checking that a graph has the same nodes and arcs as their own.</summary>
    /// <exception cref="ArgumentException">The rules were made for another graph.</exception>
    internal TurnRules RequireGraph(Graph graph)
    {
        if (graph.NodeCount != Graph.NodeCount || !HasSameArcsAs(graph))
        {
            throw new ArgumentException(
                Invariant($"The turn rules were made for another graph, with {Graph.NodeCount} nodes and {Graph.ArcCount} arcs. ")
                + Invariant($"The graph that is searched has {graph.NodeCount} nodes and {graph.ArcCount} arcs. ")
                + "Even at the same size, each arc must join the same nodes.");
        }

        return this;
    }

    /// <summary>Whether each arc id joins the same nodes in a graph as in the rules' own. The weights may differ.</summary>
    private bool HasSameArcsAs(Graph graph) => graph.Tails.SequenceEqual(Graph.Tails) && graph.Heads.SequenceEqual(Graph.Heads);

    /// <summary>The sum of the costs that the rules put on one turn.</summary>
    private long GivenCostOf(int fromArc, int toArc) =>
        _rules.Where(rule => rule.Ids is [var from, var to] && from == fromArc && to == toArc).Sum(rule => (long)rule.Cost);
}
