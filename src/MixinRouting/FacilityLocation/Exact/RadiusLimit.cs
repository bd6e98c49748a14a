namespace MixinRouting.FacilityLocation.Exact;

/// <summary>The weighted distances up to a radius, without the radius itself if the limit is strict.</summary>
internal readonly record struct RadiusLimit(Fraction Radius, bool IsStrict)
{
    public bool Admits(Fraction distance) => IsStrict ? distance < Radius : distance <= Radius;
}
