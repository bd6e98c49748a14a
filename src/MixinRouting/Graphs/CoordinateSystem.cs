namespace MixinRouting;

/// <summary>What a graph's coordinates mean.</summary>
public enum CoordinateSystem
{
    /// <summary>The graph has no coordinates.</summary>
    None,

    /// <summary>Points in the plane, in any unit.</summary>
    Planar,

    /// <summary>Longitude (X) and latitude (Y) in degrees.</summary>
    Geographic,
}
