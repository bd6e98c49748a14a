using System.Numerics;
using MixinRouting.Turns.Rules;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// Which walks of a graph are legal, and what their turns cost. Make them with a <see cref="TurnRulesBuilder"/>. They are
/// immutable, and also serve a graph that has the same arcs with other weights, of any type that can hold their costs.
/// </summary>
public sealed partial class TurnRules
{
    private readonly TurnRule[] _rules;
    private readonly RuleMatcher _matcher;
    private readonly int[]? _oppositeArcs;
    private readonly Lazy<ulong> _fingerprint;
    private readonly bool _isUsersGraph;

    /// <summary>One of the costs that have a fraction, or null if all are whole numbers.</summary>
    private readonly TurnCost? _fractionalCost;

    internal TurnRules(
        Graph<int> graph, bool isUsersGraph, TurnRule[] rules, RuleMatcher matcher, UTurnPolicy uTurns, int[]? oppositeArcs)
    {
        _rules = rules;
        _matcher = matcher;
        _oppositeArcs = oppositeArcs;
        _isUsersGraph = isUsersGraph;
        _fractionalCost = FractionalCostAmong(rules, uTurns);
        Arcs = graph;
        UTurns = uTurns;
        Automaton = new(graph, matcher, uTurns, oppositeArcs);
        _fingerprint = new(() => Automaton.ComputeFingerprint(withExactCosts: true));
    }

    /// <summary>The graph that the rules were made for.</summary>
    /// <exception cref="InvalidOperationException">That graph's weights are not <c>int</c>.</exception>
    public Graph<int> Graph => _isUsersGraph
        ? Arcs
        : throw new InvalidOperationException("These rules were made for a graph whose weights are not int. Use that graph.");

    /// <summary>The number of rules that were added. The U-turn policy is not one of them.</summary>
    public int Count => _rules.Length;

    /// <summary>Where routes may turn back.</summary>
    public UTurnPolicy UTurns { get; }

    /// <summary>Whether there are no rules and U-turns are free.</summary>
    public bool IsEmpty => Count == 0 && UTurns == UTurnPolicy.Free;

    /// <summary>A hash by which an index recognises its rules. It does not depend on their order.</summary>
    public ulong Fingerprint => _fingerprint.Value;

    /// <summary>The nodes and arcs that the rules were made for. The weights mean nothing.</summary>
    internal Graph<int> Arcs { get; }

    internal TurnAutomaton Automaton { get; }

    internal IReadOnlyList<TurnRule> AsGiven => _rules;

    /// <summary>The empty set of rules, under which U-turns are free.</summary>
    public static TurnRules None(Graph<int> graph) => None((Graph)graph);

    /// <summary>The empty set of rules for a graph of any weight type.</summary>
    public static TurnRules None(Graph graph) => new TurnRulesBuilder(graph).Build();

    /// <summary>A builder that begins with these rules, to add more.</summary>
    public TurnRulesBuilder ToBuilder() => new(Arcs, _isUsersGraph, _rules, UTurns, _oppositeArcs);

    /// <summary>The same rules under another U-turn policy.</summary>
    public TurnRules WithUTurns(UTurnPolicy policy) => new(Arcs, _isUsersGraph, _rules, _matcher, policy, _oppositeArcs);

    /// <summary>Whether arcs form a walk that breaks no rule.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such arc.</exception>
    public bool IsLegal(params ReadOnlySpan<int> arcs) => ExactCostOf(arcs) is not null;

    /// <summary>What the turns of a walk cost, without the arcs' weights, or null if the arcs form no legal walk.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such arc.</exception>
    /// <exception cref="InvalidOperationException">
    /// A turn of the walk has a fractional cost. Use <see cref="TurnCostOf{TWeight}"/>.
    /// </exception>
    public long? TurnCostOf(params ReadOnlySpan<int> arcs) => TurnCostOf<long>(arcs);

    /// <summary>
    /// What the turns of a walk cost in a weight type, or null if the arcs form no legal walk. Too large a cost is capped.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such arc.</exception>
    /// <exception cref="InvalidOperationException">The type is an integer, and a turn has a fractional cost.</exception>
    public TWeight? TurnCostOf<TWeight>(params ReadOnlySpan<int> arcs)
        where TWeight : unmanaged, INumber<TWeight> =>
        ExactCostOf(arcs)?.As<TWeight>();

    /// <summary>Returns these rules, after checking that they can be obeyed on a graph.</summary>
    /// <exception cref="ArgumentException">The rules were made for another graph, or its weights cannot hold a cost.</exception>
    internal TurnRules RequireGraph(Graph graph)
    {
        RequireArcs(graph);
        if (_fractionalCost is { } cost && graph is (Graph<int> or Graph<long>))
        {
            throw new ArgumentException(
                $"The turn rules have the cost {cost}, but the graph's weights are whole numbers. "
                + "Give the costs in the graph's own unit, or search a graph with double weights.");
        }

        return this;
    }

    /// <summary>Returns these rules, after checking that a graph has the same nodes and arcs as their own.</summary>
    /// <exception cref="ArgumentException">The rules were made for another graph.</exception>
    internal TurnRules RequireArcs(Graph graph)
    {
        if (graph.NodeCount != Arcs.NodeCount || !HasSameArcsAs(graph))
        {
            throw new ArgumentException(
                Invariant($"The turn rules were made for another graph, with {Arcs.NodeCount} nodes and {Arcs.ArcCount} arcs. ")
                + Invariant($"The graph that is searched has {graph.NodeCount} nodes and {graph.ArcCount} arcs. ")
                + "Even at the same size, each arc must join the same nodes.");
        }

        return this;
    }

    private static TurnCost? FractionalCostAmong(TurnRule[] rules, UTurnPolicy uTurns)
    {
        foreach (var rule in rules)
        {
            if (rule.Cost.HasFraction)
            {
                return rule.Cost;
            }
        }

        return uTurns.ExactCost.HasFraction ? uTurns.ExactCost : null;
    }

    /// <summary>Whether each arc id joins the same nodes in a graph as in the rules' own. The weights may differ.</summary>
    private bool HasSameArcsAs(Graph graph) => graph.Tails.SequenceEqual(Arcs.Tails) && graph.Heads.SequenceEqual(Arcs.Heads);

    private TurnCost? ExactCostOf(ReadOnlySpan<int> arcs)
    {
        foreach (int arc in arcs)
        {
            if ((uint)arc >= (uint)Arcs.ArcCount)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(arcs), Invariant($"There is no arc {arc}: the graph has {Arcs.ArcCount} arcs."));
            }
        }

        for (int step = 1; step < arcs.Length; step++)
        {
            if (Arcs.Heads[arcs[step - 1]] != Arcs.Tails[arcs[step]])
            {
                return null;
            }
        }

        return Automaton.Follow(RuleMatcher.Start, arcs)?.Cost;
    }
}
