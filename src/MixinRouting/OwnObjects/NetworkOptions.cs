namespace MixinRouting;

/// <summary>What <c>Network.From</c> needs to know beyond the ends and the weight of each object.</summary>
public sealed record NetworkOptions<TKey, TArc>
    where TKey : notnull
{
    private const int MaxDecimals = 15;

    /// <summary>Says which objects can be travelled in both directions, at the same weight. By default none can.</summary>
    public Func<TArc, bool>? IsTwoWay { get; init; }

    /// <summary>Nodes that the network has even if no object touches them. It does not matter if they repeat.</summary>
    public IEnumerable<TKey>? Nodes { get; init; }

    /// <summary>Says which keys mean the same node. Routes give a node's key as it first appeared.</summary>
    public IEqualityComparer<TKey>? Comparer { get; init; }

    /// <summary>Each node's position in the plane, which goal direction and containers need.</summary>
    public Func<TKey, Point>? Position { get; init; }

    /// <summary>Each node's latitude and longitude, in place of a <see cref="Position"/>.</summary>
    public Func<TKey, GeoPoint>? GeoPosition { get; init; }

    /// <summary>
    /// Asks for rounding: where a search needs whole numbers of another type than yours, weights, turn costs and offsets are
    /// rounded to this many decimal places, without a warning. With -3, they are rounded to thousands. By default nothing is
    /// rounded unless it has to be.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not between -15 and 15.</exception>
    public int? Decimals
    {
        get;
        init => field = value is null or (>= -MaxDecimals and <= MaxDecimals)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Decimals), value, "There can be -15 to 15 decimal places.");
    }
}
