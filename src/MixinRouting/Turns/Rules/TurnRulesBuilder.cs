using MixinRouting.Turns.Rules;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// Collects <see cref="TurnRules"/>. Rules may overlap in any way, all of them hold, and their order does not matter.
/// </summary>
public sealed class TurnRulesBuilder
{
    private readonly Graph<int> _graph;
    private readonly List<TurnRule> _rules = [];
    private UTurnPolicy _uTurns;
    private int[]? _oppositeArcs;

    /// <summary>Begins with no rules and free U-turns.</summary>
    public TurnRulesBuilder(Graph<int> graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        _graph = graph;
    }

    internal TurnRulesBuilder(Graph<int> graph, TurnRule[] rules, UTurnPolicy uTurns, int[]? oppositeArcs)
    {
        (_graph, _rules, _uTurns, _oppositeArcs) = (graph, [.. rules], uTurns, oppositeArcs);
    }

    /// <summary>Bans going from one arc straight into another.</summary>
    /// <exception cref="ArgumentException">An arc does not exist, or the two do not join.</exception>
    public TurnRulesBuilder BanTurn(int fromArc, int toArc) => ForbidPath(fromArc, toArc);

    /// <summary>Bans driving all of these arcs in a row. Any part of the path stays legal.</summary>
    /// <exception cref="ArgumentException">There is no arc, an arc does not exist, or two do not join.</exception>
    public TurnRulesBuilder ForbidPath(params ReadOnlySpan<int> arcs) => AddOverArcs(new(TurnRuleKind.ForbiddenPath, [.. arcs]), 1);

    /// <summary>
    /// Adds an only-turn: a route that has taken the first arc must follow the others, or end on the way. Every other exit is
    /// banned, the way back included.
    /// </summary>
    /// <param name="arcs">The arc that the turn comes from, any via arcs, and the arc that it goes to.</param>
    /// <exception cref="ArgumentException">There are fewer than two arcs, an arc does not exist, or two do not join.</exception>
    public TurnRulesBuilder AllowOnly(params ReadOnlySpan<int> arcs) => AddOverArcs(new(TurnRuleKind.OnlyPath, [.. arcs]), 2);

    /// <summary>Bans passing these nodes in a row, by whichever parallel arcs.</summary>
    /// <exception cref="ArgumentException">There are fewer than two nodes, a node does not exist, or no arc joins two.</exception>
    public TurnRulesBuilder ForbidWalk(params ReadOnlySpan<int> nodes)
    {
        var rule = new TurnRule(TurnRuleKind.ForbiddenWalk, [.. nodes]);
        RequireIds(rule, 2, _graph.NodeCount, "node");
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
    /// Charges a turn, in the unit of the graph's weights. Costs of one turn add up, and a banned turn stays banned.
    /// </summary>
    /// <exception cref="ArgumentException">The cost is negative, an arc does not exist, or the two do not join.</exception>
    public TurnRulesBuilder AddTurnCost(int fromArc, int toArc, int cost)
    {
        var rule = new TurnRule(TurnRuleKind.TurnCost, [fromArc, toArc], cost);
        return cost >= 0 ? AddOverArcs(rule, 2) : throw Refusal(rule, Invariant($"is {cost}, but costs must not be negative"));
    }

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
    /// <param name="oppositeArcs">By arc id, the opposite arc, or -1 on a one-way road.</param>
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
            var (back, tail, head) = (oppositeArcs[arc], _graph.Tails[arc], _graph.Heads[arc]);
            if (back != -1 && ((uint)back >= (uint)_graph.ArcCount || _graph.Tails[back] != head || _graph.Heads[back] != tail))
            {
                throw new ArgumentException(
                    Invariant($"The opposite of arc {arc} must be -1 or lead from node {head} to node {tail}, but it is {back}."),
                    nameof(oppositeArcs));
            }
        }

        _oppositeArcs = [.. oppositeArcs];
        return this;
    }

    /// <summary>The rules so far. The builder stays usable.</summary>
    public TurnRules Build() => new(_graph, [.. _rules], new(_graph, _rules), _uTurns, _oppositeArcs);

    private static ArgumentException Refusal(TurnRule rule, string reason) => new($"The {rule} {reason}.");

    private static void RequireIds(TurnRule rule, int minLength, int idCount, string noun)
    {
        if (rule.Ids.Length < minLength)
        {
            throw Refusal(rule, $"needs at least {(minLength == 1 ? $"one {noun}" : $"two {noun}s")}");
        }

        foreach (int id in rule.Ids)
        {
            if ((uint)id >= (uint)idCount)
            {
                throw Refusal(rule, Invariant($"names {noun} {id}, but the graph has {idCount} {noun}s, numbered from 0"));
            }
        }
    }

    private TurnRulesBuilder AddOverArcs(TurnRule rule, int minLength)
    {
        RequireIds(rule, minLength, _graph.ArcCount, "arc");
        for (int step = 1; step < rule.Ids.Length; step++)
        {
            var (from, to) = (rule.Ids[step - 1], rule.Ids[step]);
            var (end, start) = (_graph.Heads[from], _graph.Tails[to]);
            if (end != start)
            {
                throw Refusal(rule, Invariant($"does not join: arc {from} ends at node {end}, but arc {to} starts at node {start}"));
            }
        }

        _rules.Add(rule);
        return this;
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
