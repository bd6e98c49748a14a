using MixinRouting.FacilityLocation;

namespace MixinRouting;

/// <summary>The best placement that was found for a given number of centres.</summary>
public sealed class CenterPlacement
{
    internal CenterPlacement(Placement best, Fraction radiusLowerBound)
    {
        Centers = best.Ordered();
        Radius = best.Radius;
        RadiusLowerBound = radiusLowerBound;
    }

    /// <summary>The centres, ordered by node. There are fewer than were asked for only if the radius is 0.</summary>
    public IReadOnlyList<Center> Centers { get; }

    /// <summary>The largest weighted distance from a node to its nearest centre.</summary>
    public Fraction Radius { get; }

    /// <summary>It is proven that no placement has a smaller radius than this.</summary>
    public Fraction RadiusLowerBound { get; }

    /// <summary>Whether the radius is proven to be the smallest.</summary>
    public bool IsOptimal => Radius == RadiusLowerBound;
}

/// <summary>The fewest centres that were found to serve all nodes within a given radius.</summary>
public sealed class CenterCover
{
    internal CenterCover(Placement best, int countLowerBound)
    {
        Centers = best.Ordered();
        Radius = best.Radius;
        CountLowerBound = countLowerBound;
    }

    /// <summary>The centres, ordered by node.</summary>
    public IReadOnlyList<Center> Centers { get; }

    /// <summary>
    /// The largest weighted distance from a node to its nearest centre. It is at most the radius that was asked for.
    /// </summary>
    public Fraction Radius { get; }

    /// <summary>It is proven that fewer centres than this do not suffice.</summary>
    public int CountLowerBound { get; }

    /// <summary>Whether the number of centres is proven to be the smallest.</summary>
    public bool IsOptimal => Centers.Count == CountLowerBound;
}
