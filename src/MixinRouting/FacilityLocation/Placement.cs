namespace MixinRouting.FacilityLocation;

/// <summary>Distinct centres, and the radius within which they serve all nodes.</summary>
internal sealed record Placement(Center[] Centers, Fraction Radius)
{
    public IReadOnlyList<Center> Ordered() => [.. Centers.OrderBy(center => (center.From, center.To, center.Offset))];
}
