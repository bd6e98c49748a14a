using System.Runtime.CompilerServices;
using MixinRouting.Turns.Dynamic;
using MixinRouting.Turns.Rules;

namespace MixinRouting;

/// <summary>
/// Obeys turn rules by keeping a label for each arc instead of each node, and further labels inside forbidden paths. It
/// prepares nothing. <see cref="RepeatedAdmission"/> finds the same distances with fewer labels.
/// </summary>
/// <param name="rules">The rules to obey until <see cref="Rules"/> is set.</param>
[Aspect]
[Alternative<TurnRestrictions<NodeSplitting>>]
public struct ArcLabels(TurnRules rules) : ITurnMethod, IWalkState<int>, IUsesIndex<RuledGraph>
{
    private CurrentRules _current = new(rules);

    /// <summary>The rules, which may be replaced between queries.</summary>
    /// <exception cref="ArgumentException">The rules were made for another graph.</exception>
    public TurnRules Rules
    {
        readonly get => _current.Rules;
        set => _current = _current.With(value);
    }

    /// <summary>Lets a search's constructor take the rules themselves.</summary>
    public static implicit operator ArcLabels(TurnRules rules) => new(rules);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryAdvance(ref int state, int arc, out int cost)
    {
        // Each arc leads to a state of its own, and the search keeps a label for each state.
        (state, cost) = _current.Automaton.Step(state, arc);
        return state != RuleMatcher.Banned;
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The rules were made for another graph.</exception>
    public void Attach(RuledGraph index)
    {
        ArgumentNullException.ThrowIfNull(index);
        _current = new(Rules, index);
    }
}
