using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Turns.Rules;

/// <summary>
/// A <see cref="RuleMatcher"/> with the U-turn policy on top. Every method reads the rules from here, so all agree.
/// </summary>
internal sealed class TurnAutomaton
{
    private const int BannedCost = -1;
    private const int HubDegree = 16;

    private readonly Graph<int> _graph;
    private readonly RuleMatcher _matcher;
    private readonly int[]? _oppositeArcs;

    /// <summary>By state, the cost of turning back: 0 where it is free or there is no way back.</summary>
    private readonly int[] _uTurnCosts;

    /// <summary>By arc, what <see cref="StepOrRestart"/> gives from the start, which is where most walks are.</summary>
    private readonly int[] _firstStates;

    public TurnAutomaton(Graph<int> graph, RuleMatcher matcher, UTurnPolicy uTurns, int[]? oppositeArcs)
    {
        (_graph, _matcher) = (graph, matcher);
        _uTurnCosts = new int[matcher.StateCount];
        if (uTurns != UTurnPolicy.Free)
        {
            _oppositeArcs = oppositeArcs;
            for (int state = 1; state < StateCount; state++)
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

    /// <summary>False if a walk in this state goes on as one that starts at its node does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Binds(int state) => _uTurnCosts[state] != 0 || _matcher.IsInsideRule(state);

    /// <inheritdoc cref="RuleMatcher.Step"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition Step(int state, int arc)
    {
        var next = _matcher.Step(state, arc);
        int uTurnCost = _uTurnCosts[state];
        return uTurnCost == 0 || !IsUTurn(LastArc(state), arc) ? next
            : uTurnCost == BannedCost ? new(RuleMatcher.Banned, 0)
            : new(next.State, Distances.Add(next.Cost, uTurnCost));
    }

    /// <summary>Like <see cref="Step"/>, but gives the start in place of a state that does not bind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition StepOrRestart(int state, int arc) =>
        state == RuleMatcher.Start ? new(_firstStates[arc], 0) : RestartUnlessBound(Step(state, arc));

    /// <summary>The U-turn policy's part of the cost of a step that is not banned.</summary>
    public int UTurnCostOf(int state, int arc) => _uTurnCosts[state] > 0 && IsUTurn(LastArc(state), arc) ? _uTurnCosts[state] : 0;

    public ulong ComputeFingerprint()
    {
        var hash = new XxHash3();
        _matcher.AppendTo(hash);
        for (int state = 1; state < StateCount; state++)
        {
            hash.Append(MemoryMarshal.AsBytes([_uTurnCosts[state], _oppositeArcs?[LastArc(state)] ?? -2]));
        }

        return hash.GetCurrentHashAsUInt64();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUTurn(int from, int to) => _oppositeArcs is { } opposite
        ? opposite[from] == to
        : _graph.Heads[to] == _graph.Tails[from] && _graph.Heads[to] != _graph.Tails[to];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Transition RestartUnlessBound(Transition next) =>
        next.State == RuleMatcher.Banned || Binds(next.State) ? next : next with { State = RuleMatcher.Start };

    private int UTurnCost(int state, UTurnPolicy policy) => policy.Where switch
    {
        _ when !HasExit(state, isUTurn: true) => 0,
        UTurnPolicy.Scope.Nowhere => BannedCost,
        UTurnPolicy.Scope.DeadEnds when HasExit(state, isUTurn: false) => BannedCost,
        _ => policy.Cost,
    };

    /// <summary>Whether the matcher lets a walk go on by a U-turn, or by something else.</summary>
    private bool HasExit(int state, bool isUTurn)
    {
        int lastArc = LastArc(state);
        var (previous, node) = (_graph.Tails[lastArc], _graph.Heads[lastArc]);
        var arcs = _graph.Outgoing[node];

        // The way back also enters the previous node. Looking there keeps a hub from costing the square of its degree.
        if (isUTurn && arcs.Length > HubDegree && _graph.Incoming[previous].Length < arcs.Length)
        {
            arcs = _graph.Incoming[previous];
        }

        foreach (var arc in arcs)
        {
            if (_graph.Tails[arc.Id] == node && IsUTurn(lastArc, arc.Id) == isUTurn
                && _matcher.Step(state, arc.Id).State != RuleMatcher.Banned)
            {
                return true;
            }
        }

        return false;
    }
}
