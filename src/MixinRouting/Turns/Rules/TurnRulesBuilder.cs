using MixinRouting.Turns.Rules;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// Collects <see cref="TurnRules"/>. Rules may overlap in any way, all of them hold, and their order does not matter.
/// </summary>
public sealed class TurnRulesBuilder
{
    private const int NoOppositeArc = -1;

    // This is the user's graph if that has int weights, and otherwise one with the same arcs.
    private readonly Graph<int> _graph;
    private readonly bool _isUsersGraph;
    private readonly List<TurnRule> _rules = [];
    private UTurnPolicy _uTurns;
    private int[]? _oppositeArcs;

    /// <summary>Begins with no rules and free U-turns.</summary>
    public TurnRulesBuilder(Graph<int> graph)
        : this((Graph)graph)
    {
    }

    /// <summary>Begins with no rules and free U-turns, for a graph of any weight type.</summary>
    public TurnRulesBuilder(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        _graph = graph as Graph<int> ?? Graph.FromArcs(graph.NodeCount, graph.Tails, graph.Heads, new int[graph.ArcCount]);
        _isUsersGraph = ReferenceEquals(_graph, graph);
    }

    internal TurnRulesBuilder(Graph<int> graph, bool isUsersGraph, TurnRule[] rules, UTurnPolicy uTurns, int[]? oppositeArcs)
    {
        _graph = graph;
        _isUsersGraph = isUsersGraph;
        _rules = [.. rules];
        _uTurns = uTurns;
        _oppositeArcs = oppositeArcs;
    }

    /// <summary>Bans going from one arc straight into another.</summary>
    /// <exception cref="ArgumentException">An arc does not exist, or the two do not join.</exception>
    public TurnRulesBuilder BanTurn(int fromArc, int toArc) => ForbidPath(fromArc, toArc);

    /// <summary>Bans driving all of these arcs in a row. Any part of the path stays legal.</summary>
    /// <exception cref="ArgumentException">The path is empty, an arc does not exist, or two arcs do not join.</exception>
    public TurnRulesBuilder ForbidPath(params ReadOnlySpan<int> arcs) =>
        AddOverArcs(new(TurnRuleKind.ForbiddenPath, [.. arcs]), minLength: 1);

    /// <summary>
    /// Adds an only-turn: a route that has taken the first arc must follow the others, or end on the way. Every other exit is
    /// banned, the way back included.
    /// </summary>
    /// <param name="arcs">The arc that the turn comes from, any via arcs, and the arc that it goes to.</param>
    /// <exception cref="ArgumentException">There are fewer than two arcs, an arc does not exist, or two do not join.</exception>
    public TurnRulesBuilder AllowOnly(params ReadOnlySpan<int> arcs) =>
        AddOverArcs(new(TurnRuleKind.OnlyPath, [.. arcs]), minLength: 2);

    /// <summary>Bans passing these nodes in a row, by whichever parallel arcs.</summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than two nodes, a node does not exist, or no arc leads from one node to the next.
    /// </exception>
    public TurnRulesBuilder ForbidWalk(params ReadOnlySpan<int> nodes)
    {
        var rule = new TurnRule(TurnRuleKind.ForbiddenWalk, [.. nodes]);
        RequireIds(rule, minLength: 2, _graph.NodeCount, "node");
        for (int step = 1; step < nodes.Length; step++)
        {
            if (!HasArc(nodes[step - 1], nodes[step]))
            {
                throw Refusal(rule, Invariant($"does not join: no arc leads from node {nodes[step - 1]} to node {nodes[step]}"));
            }
        }

        _rules.Add(rule);
        return this;
    }

    /// <summary>
    /// Charges a turn, in the unit of the graph's weights. Costs of one turn add up, and a banned turn stays banned. Rules
    /// with a fractional cost serve only graphs with <c>float</c> or <c>double</c> weights.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The cost is negative or not finite, an arc does not exist, or the two do not join.
    /// </exception>
    public TurnRulesBuilder AddTurnCost(int fromArc, int toArc, int cost) => Charge(fromArc, toArc, TurnCost.Of(cost));

    /// <inheritdoc cref="AddTurnCost(int, int, int)"/>
    public TurnRulesBuilder AddTurnCost(int fromArc, int toArc, long cost) => Charge(fromArc, toArc, TurnCost.Of(cost));

    /// <inheritdoc cref="AddTurnCost(int, int, int)"/>
    public TurnRulesBuilder AddTurnCost(int fromArc, int toArc, double cost) => Charge(fromArc, toArc, TurnCost.Of(cost));

    /// <summary>Sets where routes may turn back.</summary>
    public TurnRulesBuilder SetUTurns(UTurnPolicy policy)
    {
        _uTurns = policy;
        return this;
    }

    /// <summary>
    /// Says which arc leads back along the same road, so that going back by a parallel road is no U-turn. Without this, a
    /// U-turn is any arc back to the node just left, and a loop makes none.
    /// </summary>
    /// <param name="oppositeArcs">For each arc, the opposite arc, or -1 on a one-way road.</param>
    /// <exception cref="ArgumentException">There is not one entry for each arc, or an entry does not lead back.</exception>
    public TurnRulesBuilder SetOppositeArcs(ReadOnlySpan<int> oppositeArcs)
    {
        if (oppositeArcs.Length != _graph.ArcCount)
        {
            throw new ArgumentException(
                Invariant($"The graph has {_graph.ArcCount} arcs, but there are {oppositeArcs.Length} opposite arcs."),
                nameof(oppositeArcs));
        }

        for (int arc = 0; arc < oppositeArcs.Length; arc++)
        {
            int tail = _graph.Tails[arc];
            int head = _graph.Heads[arc];
            int back = oppositeArcs[arc];
            if (back != NoOppositeArc && !IsArcBetween(back, tail: head, head: tail))
            {
                throw new ArgumentException(
                    Invariant($"The opposite of arc {arc} must be -1 or lead from node {head} to node {tail}, but it is {back}."),
                    nameof(oppositeArcs));
            }
        }

        _oppositeArcs = [.. oppositeArcs];
        return this;
    }

    /// <summary>Returns the rules that were added so far. The builder stays usable.</summary>
    public TurnRules Build() => new(_graph, _isUsersGraph, [.. _rules], new RuleMatcher(_graph, _rules), _uTurns, _oppositeArcs);

    private static ArgumentException Refusal(TurnRule rule, string reason) => new($"The {rule} {reason}.");

    private static void RequireIds(TurnRule rule, int minLength, int idCount, string noun)
    {
        if (rule.Ids.Length < minLength)
        {
            string least = minLength == 1 ? $"one {noun}" : $"two {noun}s";
            throw Refusal(rule, $"needs at least {least}");
        }

        foreach (int id in rule.Ids)
        {
            if ((uint)id >= (uint)idCount)
            {
                throw Refusal(rule, Invariant($"names {noun} {id}, but the graph has {idCount} {noun}s, numbered from 0"));
            }
        }
    }

    private TurnRulesBuilder Charge(int fromArc, int toArc, TurnCost cost)
    {
        var rule = new TurnRule(TurnRuleKind.TurnCost, [fromArc, toArc], cost);
        return cost.IsValid ? AddOverArcs(rule, minLength: 2) : throw Refusal(rule, $"is {cost}, but costs must {cost.Demand}");
    }

    private TurnRulesBuilder AddOverArcs(TurnRule rule, int minLength)
    {
        RequireIds(rule, minLength, _graph.ArcCount, "arc");
        for (int step = 1; step < rule.Ids.Length; step++)
        {
            int from = rule.Ids[step - 1];
            int to = rule.Ids[step];
            int end = _graph.Heads[from];
            int start = _graph.Tails[to];
            if (end != start)
            {
                string gap = Invariant($"arc {from} ends at node {end}, but arc {to} starts at node {start}");
                throw Refusal(rule, $"does not join: {gap}");
            }
        }

        _rules.Add(rule);
        return this;
    }

    private bool IsArcBetween(int arc, int tail, int head)
    {
        bool exists = (uint)arc < (uint)_graph.ArcCount;
        return exists && _graph.Tails[arc] == tail && _graph.Heads[arc] == head;
    }

    private bool HasArc(int tail, int head)
    {
        foreach (var arc in _graph.Outgoing[tail])
        {
            if (arc.Neighbor == head)
            {
                return true;
            }
        }

        return false;
    }
}
