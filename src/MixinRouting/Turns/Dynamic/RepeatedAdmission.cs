using System.Runtime.CompilerServices;
using MixinRouting.Turns.Dynamic;
using MixinRouting.Turns.Rules;

namespace MixinRouting;

/// <summary>
/// Obeys turn rules by settling a node once more for each way of reaching it after which a rule bans or charges some way on.
/// It prepares nothing, and away from the rules it keeps one label for each node.
/// </summary>
/// <param name="rules">The rules to obey until <see cref="Rules"/> is set.</param>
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
        // All walks that no rule binds get the same state, and so compete for one label at their node.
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
