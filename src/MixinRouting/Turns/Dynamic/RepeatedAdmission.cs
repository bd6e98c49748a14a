using System.Runtime.CompilerServices;
using MixinRouting.Turns.Dynamic;
using MixinRouting.Turns.Rules;

namespace MixinRouting;

/// <summary>
/// Obeys turn rules by settling a node once more for each way of reaching it on which a rule binds. It prepares nothing, and
/// away from the rules it keeps one label for each node.
/// </summary>
/// <param name="rules">The first rules.</param>
[Aspect]
[Alternative<TurnRestrictions<NodeSplitting>>]
public struct RepeatedAdmission(TurnRules rules) : ITurnMethod, IWalkState<int>, IUsesIndex<RuledGraph>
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
    public static implicit operator RepeatedAdmission(TurnRules rules) => new(rules);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryAdvance(ref int state, int arc, out int cost)
    {
        (state, cost) = _current.Automaton.StepOrRestart(state, arc);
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
