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

    /// <summary>What each U-turn that is allowed costs, on top of its own turn cost.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cost is negative.</exception>
    public int Cost
    {
        get;
        init
        {
            if (value < 0)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(Cost), FormattableString.Invariant($"A U-turn cannot cost {value}. Costs must not be negative."));
            }

            field = value;
        }
    }

    internal Scope Where { get; }

    /// <summary>U-turns are allowed everywhere, at a cost in the unit of the graph's weights.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cost is negative.</exception>
    public static UTurnPolicy Charged(int cost) => new() { Cost = cost };

    /// <inheritdoc/>
    public override string ToString() => (Where, Cost) switch
    {
        (Scope.Nowhere, _) => "banned",
        (Scope.DeadEnds, 0) => "only at dead ends",
        (Scope.DeadEnds, _) => FormattableString.Invariant($"only at dead ends, at a cost of {Cost}"),
        (_, 0) => "free",
        _ => FormattableString.Invariant($"at a cost of {Cost}"),
    };
}
