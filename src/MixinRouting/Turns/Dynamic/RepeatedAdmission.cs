using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Turns.Dynamic;

namespace MixinRouting;

/// <summary>
/// Obeys turn rules by settling a node once more for each way of reaching it after which a rule bans or charges some way on.
/// It prepares nothing, and away from the rules it keeps one label for each node.
/// </summary>
/// <param name="rules">The rules to obey until <see cref="Rules"/> is set.</param>
[Aspect(IndexWeights = IndexWeights.Ignored)]
[Alternative<TurnRestrictions<NodeSplitting>>]
public struct RepeatedAdmission(TurnRules rules)
    : ITurnMethod, IWalkState<int>, IWalkState<long>, IWalkState<float>, IWalkState<double>, IUsesIndex<RuledGraph>
{
    private CurrentRules _current = new(rules);

    /// <summary>The rules, which may be replaced between queries.</summary>
    /// <exception cref="ArgumentException">The rules were made for another graph, or its weights cannot hold a cost.</exception>
    public TurnRules Rules
    {
        readonly get => _current.Rules;
        set => _current = _current.With(value);
    }

    /// <summary>Lets a search's constructor take the rules themselves.</summary>
    public static implicit operator RepeatedAdmission(TurnRules rules) => new(rules);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryAdvance(ref int state, int arc, out int cost) => Advance(ref state, arc, out cost);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly bool IWalkState<long>.TryAdvance(ref int state, int arc, out long cost) => Advance(ref state, arc, out cost);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly bool IWalkState<float>.TryAdvance(ref int state, int arc, out float cost) => Advance(ref state, arc, out cost);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly bool IWalkState<double>.TryAdvance(ref int state, int arc, out double cost) => Advance(ref state, arc, out cost);

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The rules were made for another graph, or its weights cannot hold a cost.</exception>
    public void Attach(RuledGraph index)
    {
        ArgumentNullException.ThrowIfNull(index);
        _current = new(Rules, index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Advance<TWeight>(ref int state, int arc, out TWeight cost)
        where TWeight : unmanaged, INumber<TWeight>
    {
        // All walks that no rule binds get the same state, and so compete for one label at their node.
        var automaton = _current.Automaton;
        return automaton.TryTake(automaton.StepOrRestart(state, arc), ref state, arc, out cost);
    }
}
