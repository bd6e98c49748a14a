using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Turns.Rules;

/// <summary>
/// A <see cref="RuleMatcher"/> with the U-turn policy on top. All turn methods read the rules from here, so they cannot disagree.
/// A state binds if it restricts or charges the ways on, so that a walk in it differs from one that starts at the same node.
/// </summary>
internal sealed class TurnAutomaton
{
    /// <summary>Takes the place of a cost in <see cref="_uTurnCosts"/> where turning back is banned.</summary>
    private const int BannedCost = -1;

    /// <summary>A node with more outgoing arcs than this is a hub, whose arcs are too many to scan for each state.</summary>
    private const int HubDegree = 16;

    /// <summary>What the fingerprint holds if no opposite arcs were given. It differs from -1, a one-way road's entry.</summary>
    private const int OppositeNotGiven = -2;

    private readonly Graph<int> _graph;
    private readonly RuleMatcher _matcher;
    private readonly int[]? _oppositeArcs;
    private readonly TurnCost _exactUTurnCost;

    /// <summary>For each state, the brief cost of turning back. It is 0 where that is free or there is no way back.</summary>
    private readonly int[] _uTurnCosts;

    /// <summary>For each arc, the state that <see cref="StepOrRestart"/> gives from the start, where most walks are.</summary>
    private readonly int[] _firstStates;

    public TurnAutomaton(Graph<int> graph, RuleMatcher matcher, UTurnPolicy uTurns, int[]? oppositeArcs)
    {
        _graph = graph;
        _matcher = matcher;
        _exactUTurnCost = uTurns.ExactCost;
        _uTurnCosts = new int[matcher.StateCount];
        if (uTurns != UTurnPolicy.Free)
        {
            _oppositeArcs = oppositeArcs;
            for (int state = RuleMatcher.Start + 1; state < StateCount; state++)
            {
                _uTurnCosts[state] = UTurnCost(state, uTurns);
            }
        }

        _firstStates = new int[graph.ArcCount];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            _firstStates[arc] = RestartUnlessBound(Step(RuleMatcher.Start, arc)).State;
        }
    }

    public int StateCount => _uTurnCosts.Length;

    /// <inheritdoc cref="RuleMatcher.LastArc"/>
    public int LastArc(int state) => _matcher.LastArc(state);

    /// <summary>Whether a walk in this state has other ways on, or other costs, than a walk that starts at its node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Binds(int state) => _uTurnCosts[state] != 0 || _matcher.IsInsideRule(state);

    /// <inheritdoc cref="RuleMatcher.Step"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition Step(int state, int arc)
    {
        var next = _matcher.Step(state, arc);
        int uTurnCost = _uTurnCosts[state];
        if (uTurnCost == 0 || !IsUTurn(LastArc(state), arc))
        {
            return next;
        }

        return uTurnCost == BannedCost ? new(RuleMatcher.Banned, 0) : new(next.State, Distances.Add(next.Cost, uTurnCost));
    }

    /// <summary>Like <see cref="Step"/>, but gives the start in place of a state that does not bind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition StepOrRestart(int state, int arc) =>
        state == RuleMatcher.Start ? new(_firstStates[arc], 0) : RestartUnlessBound(Step(state, arc));

    /// <summary>Moves a state on by a step that was just looked up for it, and gives the cost in a weight type.</summary>
    /// <returns>False if the step is banned.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake<TWeight>(Transition step, ref int state, int arc, out TWeight cost)
        where TWeight : unmanaged, INumber<TWeight>
    {
        bool isBrief = typeof(TWeight) == typeof(int) || step.Cost != TurnCost.NotBrief;
        cost = isBrief ? TWeight.CreateTruncating(step.Cost) : ExactCost(state, arc).As<TWeight>();
        state = step.State;
        return step.State != RuleMatcher.Banned;
    }

    /// <summary>What a step that is not banned costs in full.</summary>
    public TurnCost ExactCost(int state, int arc)
    {
        var cost = _matcher.ExactCost(state, arc);
        bool paysForUTurn = _uTurnCosts[state] > 0 && IsUTurn(LastArc(state), arc);
        return paysForUTurn ? cost.Plus(_exactUTurnCost) : cost;
    }

    /// <summary>The state after some arcs that join up, and what their turns cost. It is null if one of them is banned.</summary>
    public (int State, TurnCost Cost)? Follow(int state, ReadOnlySpan<int> arcs)
    {
        TurnCost total = default;
        foreach (int arc in arcs)
        {
            var (next, briefCost) = Step(state, arc);
            if (next == RuleMatcher.Banned)
            {
                return null;
            }

            total = briefCost == 0 ? total : total.Plus(ExactCost(state, arc));
            state = next;
        }

        return (state, total);
    }

    /// <summary>A hash of the tables.</summary>
    /// <param name="withExactCosts">Whether costs that are not brief count in full. In version 1.0 they did not.</param>
    public ulong ComputeFingerprint(bool withExactCosts)
    {
        var hash = new XxHash3();
        _matcher.AppendTo(hash);
        for (int state = RuleMatcher.Start + 1; state < StateCount; state++)
        {
            int oppositeArc = _oppositeArcs?[LastArc(state)] ?? OppositeNotGiven;
            hash.Append(MemoryMarshal.AsBytes([_uTurnCosts[state], oppositeArc]));
        }

        if (withExactCosts)
        {
            _matcher.AppendExactCostsTo(hash);
            _exactUTurnCost.AppendUnlessBrief(hash);
        }

        return hash.GetCurrentHashAsUInt64();
    }

    /// <summary>
    /// The entry may exceed <see cref="TurnCost.NotBrief"/>, as the fingerprints in saved files have it. Adding it caps it.
    /// </summary>
    private static int UTurnEntryOf(TurnCost cost) => cost.HasFraction ? TurnCost.NotBrief : cost.As<int>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUTurn(int fromArc, int toArc)
    {
        if (_oppositeArcs is { } oppositeArcs)
        {
            return oppositeArcs[fromArc] == toArc;
        }

        // Any arc back to the node just left makes a U-turn, unless it is a loop.
        int nextNode = _graph.Heads[toArc];
        return nextNode == _graph.Tails[fromArc] && nextNode != _graph.Tails[toArc];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Transition RestartUnlessBound(Transition next) =>
        next.State == RuleMatcher.Banned || Binds(next.State) ? next : next with { State = RuleMatcher.Start };

    private int UTurnCost(int state, UTurnPolicy policy)
    {
        // A state without a way back gets no cost, so that the policy does not make it bind.
        if (!HasExit(state, isUTurn: true))
        {
            return 0;
        }

        return policy.Where switch
        {
            UTurnPolicy.Scope.Nowhere => BannedCost,
            UTurnPolicy.Scope.DeadEnds when HasExit(state, isUTurn: false) => BannedCost,
            _ => UTurnEntryOf(policy.ExactCost),
        };
    }

    /// <summary>Whether the matcher lets a walk go on by a U-turn or, if that is not asked for, by any other turn.</summary>
    private bool HasExit(int state, bool isUTurn)
    {
        int lastArc = LastArc(state);
        int node = _graph.Heads[lastArc];
        var candidates = _graph.Outgoing[node];

        // A way back is also among the arcs that enter the previous node. Scanning the shorter of the two lists keeps a hub
        // from costing the square of its degree.
        if (isUTurn && candidates.Length > HubDegree)
        {
            var arcsIntoPrevious = _graph.Incoming[_graph.Tails[lastArc]];
            if (arcsIntoPrevious.Length < candidates.Length)
            {
                candidates = arcsIntoPrevious;
            }
        }

        foreach (var arc in candidates)
        {
            bool isWantedKind = _graph.Tails[arc.Id] == node && IsUTurn(lastArc, arc.Id) == isUTurn;
            if (isWantedKind && _matcher.Step(state, arc.Id).State != RuleMatcher.Banned)
            {
                return true;
            }
        }

        return false;
    }
}
