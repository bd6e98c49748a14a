namespace MixinRouting.IO;

/// <summary>How to read DIMACS files.</summary>
public sealed record DimacsOptions : TextOptions
{
    /// <summary>
    /// What a <c>.co</c> file holds: planar points, or longitude and latitude in millionths of a degree. By default it is
    /// geographic if its name starts with <c>USA-road</c> or its comments mention TIGER/Line or longitude.
    /// </summary>
    public CoordinateSystem? CoordinateSystem { get; init; }
}
