using System.Numerics;

namespace MixinRouting.Testing.Verifying;

/// <summary>What a walk may do and what it pays, according to the hooks of some aspects.</summary>
internal sealed class WalkCosts<TWeight>(IReadOnlyList<object> aspects)
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly IArcFilter[] _filters = [.. aspects.OfType<IArcFilter>()];
    private readonly IArcWeight<TWeight>[] _weights = [.. aspects.OfType<IArcWeight<TWeight>>()];
    private readonly IArcPenalty<TWeight>[] _penalties = [.. aspects.OfType<IArcPenalty<TWeight>>()];
    private readonly ITimedArcPenalty<TWeight>[] _timedPenalties = [.. aspects.OfType<ITimedArcPenalty<TWeight>>()];
    private readonly IWalkState<TWeight>[] _walkStates = [.. aspects.OfType<IWalkState<TWeight>>()];

    // The states of all aspects together have one number. Walks begin in 0, where each aspect's state is 0.
    private readonly List<int[]> _states = [new int[aspects.OfType<IWalkState<TWeight>>().Count()]];
    private readonly Dictionary<string, int> _stateNumbers = [];

    /// <summary>Lets the aspects forget the walks that they have seen, as a search does before each run.</summary>
    public void Start()
    {
        foreach (var observer in aspects.OfType<IStartObserver>())
        {
            observer.OnStart();
        }
    }

    /// <summary>An arc's cost apart from time and walk states, or null if it is closed.</summary>
    public TWeight? FixedCost(Arc<TWeight> arc)
    {
        var cost = arc.Weight;
        foreach (var filter in _filters)
        {
            if (!filter.Allows(arc.Id))
            {
                return null;
            }
        }

        foreach (var weight in _weights)
        {
            cost = Checked(weight.Weight(arc.Id, cost), weight, arc);
        }

        foreach (var penalty in _penalties)
        {
            cost = Distances.Add(cost, Checked(penalty.Penalty(arc.Id), penalty, arc));
        }

        return cost;
    }

    /// <summary>Extends a walk by an arc, or returns null if it may not go on that way.</summary>
    public (TWeight Distance, int State)? Follow(Arc<TWeight> arc, TWeight distance, int state)
    {
        if (FixedCost(arc) is not { } cost)
        {
            return null;
        }

        if (_walkStates.Length > 0 && !TryAdvance(arc, ref distance, ref state))
        {
            return null;
        }

        foreach (var penalty in _timedPenalties)
        {
            cost = Distances.Add(cost, Checked(penalty.Penalty(arc.Id, distance), penalty, arc));
        }

        return (Distances.Add(distance, cost), state);
    }

    /// <summary>Refuses a cost that is negative or not finite, with which the reference might never end.</summary>
    private static TWeight Checked(TWeight cost, object aspect, Arc<TWeight> arc) =>
        cost >= TWeight.Zero && TWeight.IsFinite(cost)
            ? cost
            : throw new InvalidOperationException(FormattableString.Invariant(
                $"{Finding.NameOf(aspect)} gave the cost {cost} for {arc}. Costs must be finite and not negative."));

    private bool TryAdvance(Arc<TWeight> arc, ref TWeight distance, ref int state)
    {
        int[] parts = [.. _states[state]];
        for (int index = 0; index < parts.Length; index++)
        {
            if (!_walkStates[index].TryAdvance(ref parts[index], arc.Id, out var charge))
            {
                return false;
            }

            distance = Distances.Add(distance, Checked(charge, _walkStates[index], arc));
        }

        // The first state is not in the dictionary. Looking it up fails and gives 0, which is its number.
        string key = string.Join(' ', parts);
        if (!_stateNumbers.TryGetValue(key, out state) && parts.Any(part => part != 0))
        {
            state = _states.Count;
            _stateNumbers[key] = state;
            _states.Add(parts);
        }

        return true;
    }
}
