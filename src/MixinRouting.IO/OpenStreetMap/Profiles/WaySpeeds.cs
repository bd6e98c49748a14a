namespace MixinRouting.IO;

/// <summary>How fast a vehicle travels on a way. A speed of zero closes that direction.</summary>
/// <param name="ForwardKilometersPerHour">The speed in the direction in which the way is drawn.</param>
/// <param name="BackwardKilometersPerHour">The speed against it.</param>
public readonly record struct WaySpeeds(double ForwardKilometersPerHour, double BackwardKilometersPerHour);
