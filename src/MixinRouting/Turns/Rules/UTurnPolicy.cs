using System.Numerics;
using MixinRouting.Turns.Rules;

namespace MixinRouting;

/// <summary>
/// Where a route may turn back along the road it came by, and at what cost. The default is <see cref="Free"/>.
/// </summary>
public readonly record struct UTurnPolicy
{
    private UTurnPolicy(Scope where) => Where = where;

    /// <summary>Where U-turns are allowed.</summary>
    internal enum Scope
    {
        Everywhere,
        DeadEnds,
        Nowhere,
    }

    /// <summary>A U-turn is a turn like any other.</summary>
    public static UTurnPolicy Free => default;

    /// <summary>U-turns are banned, so a route cannot leave a dead end that it has entered.</summary>
    public static UTurnPolicy Banned => new(Scope.Nowhere);

    /// <summary>U-turns are banned, except where the graph and the other rules leave the route no other way on.</summary>
    public static UTurnPolicy OnlyAtDeadEnds => new(Scope.DeadEnds);

    /// <summary>
    /// What each U-turn that is allowed costs, on top of its own turn cost. For a cost that is no <c>int</c>, use
    /// <see cref="WithCost(double)"/> and <see cref="CostAs"/>.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The cost is negative.</exception>
    /// <exception cref="InvalidOperationException">The cost is read, and is no <c>int</c>.</exception>
    public int Cost
    {
        get => ExactCost.AsLong <= int.MaxValue && !ExactCost.HasFraction
            ? (int)ExactCost.AsLong
            : throw new InvalidOperationException($"A U-turn costs {ExactCost}, which is no int. Read it with CostAs.");
        init => ExactCost = Valid(TurnCost.Of(value), nameof(Cost));
    }

    internal Scope Where { get; }

    internal TurnCost ExactCost { get; private init; }

    /// <summary>U-turns are allowed everywhere, at a cost in the unit of the graph's weights.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cost is negative or not finite.</exception>
    public static UTurnPolicy Charged(int cost) => new() { Cost = cost };

    /// <inheritdoc cref="Charged(int)"/>
    public static UTurnPolicy Charged(long cost) => Free.WithCost(cost);

    /// <inheritdoc cref="Charged(int)"/>
    public static UTurnPolicy Charged(double cost) => Free.WithCost(cost);

    /// <summary>The same policy with another cost for each U-turn that it allows, in the unit of the graph's weights.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cost is negative or not finite.</exception>
    public UTurnPolicy WithCost(long cost) => this with { ExactCost = Valid(TurnCost.Of(cost), nameof(cost)) };

    /// <inheritdoc cref="WithCost(long)"/>
    public UTurnPolicy WithCost(double cost) => this with { ExactCost = Valid(TurnCost.Of(cost), nameof(cost)) };

    /// <summary>What each U-turn that is allowed costs on a graph of a weight type. Too large a cost is capped.</summary>
    /// <exception cref="InvalidOperationException">The type is an integer, and the cost has a fraction.</exception>
    public TWeight CostAs<TWeight>()
        where TWeight : unmanaged, INumber<TWeight> =>
        ExactCost.As<TWeight>();

    /// <inheritdoc/>
    public override string ToString() => (Where, ExactCost.AsDouble) switch
    {
        (Scope.Nowhere, _) => "banned",
        (Scope.DeadEnds, 0) => "only at dead ends",
        (Scope.DeadEnds, _) => $"only at dead ends, at a cost of {ExactCost}",
        (_, 0) => "free",
        _ => $"at a cost of {ExactCost}",
    };

    private static TurnCost Valid(TurnCost cost, string parameterName) => cost.IsValid
        ? cost
        : throw new ArgumentOutOfRangeException(parameterName, $"A U-turn cannot cost {cost}. Costs must {cost.Demand}.");
}
