namespace MixinRouting;

/// <summary>A position in the plane. On a geographic graph, X is the longitude and Y the latitude, in degrees.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
public readonly record struct Point(double X, double Y);
