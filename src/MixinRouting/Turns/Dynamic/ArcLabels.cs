using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Turns.Dynamic;

namespace MixinRouting;

/// <summary>
/// Obeys turn rules by keeping a label for each arc instead of each node, and further labels inside forbidden paths. It
/// prepares nothing. <see cref="RepeatedAdmission"/> finds the same distances with fewer labels.
/// </summary>
/// <param name="rules">The rules to obey until <see cref="Rules"/> is set.</param>
[Aspect(IndexWeights = IndexWeights.Ignored)]
[Alternative<TurnRestrictions<NodeSplitting>>]
public struct ArcLabels(TurnRules rules)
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
    public static implicit operator ArcLabels(TurnRules rules) => new(rules);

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
        // Each arc leads to a state of its own, and the search keeps a label for each state.
        var automaton = _current.Automaton;
        return automaton.TryTake(automaton.Step(state, arc), ref state, arc, out cost);
    }
}
