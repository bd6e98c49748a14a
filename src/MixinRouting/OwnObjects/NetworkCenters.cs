using static System.FormattableString;

namespace MixinRouting;

/// <summary>The best centres that were found on a network. Lengths are in the network's unit.</summary>
public sealed class NetworkCenters<TKey, TArc>
{
    internal NetworkCenters(
        IReadOnlyList<NetworkCenter<TKey, TArc>> centers, double radius, double lowerBound, bool isOptimal,
        double maxRoundingError)
    {
        Centers = centers;
        Radius = radius;
        LowerBound = lowerBound;
        IsOptimal = isOptimal;
        MaxRoundingError = maxRoundingError;
    }

    /// <summary>The centres. There are fewer than were asked for only if the radius is 0.</summary>
    public IReadOnlyList<NetworkCenter<TKey, TArc>> Centers { get; }

    /// <summary>The largest distance from a node to its nearest centre, times that node's weight.</summary>
    public double Radius { get; }

    /// <summary>
    /// It is proven that no placement has a smaller radius than this. If the fewest centres were asked for, it is the least
    /// number of centres instead.
    /// </summary>
    public double LowerBound { get; }

    /// <summary>Whether the placement is proven to be the best. A time limit can end the search before that.</summary>
    public bool IsOptimal { get; }

    /// <summary>
    /// Centres are found on whole numbers. This is the most that one weight has changed on the way, or 0 if nothing was lost.
    /// Otherwise the other properties hold for the rounded weights.
    /// </summary>
    public double MaxRoundingError { get; }
}

/// <summary>A place on a network: a node, or a point strictly inside one of its objects.</summary>
public sealed class NetworkCenter<TKey, TArc>
{
    internal NetworkCenter(TKey from, TKey to, TArc? arc, double offset)
    {
        From = from;
        To = to;
        Arc = arc;
        Offset = offset;
    }

    /// <summary>Whether the centre lies at the node <see cref="From"/>, as every vertex centre does.</summary>
    public bool IsAtNode => Offset == 0;

    /// <summary>The node, or the end of <see cref="Arc"/> from which <see cref="Offset"/> counts.</summary>
    public TKey From { get; }

    /// <summary>The other end of <see cref="Arc"/>, or the node itself.</summary>
    public TKey To { get; }

    /// <summary>The object that holds the centre, or the default value if the centre is a node.</summary>
    public TArc? Arc { get; }

    /// <summary>The distance along the object from <see cref="From"/>. It is 0 at a node.</summary>
    public double Offset { get; }

    /// <inheritdoc/>
    public override string ToString() => IsAtNode ? Invariant($"{From}") : Invariant($"{Offset} from {From} towards {To}");
}
