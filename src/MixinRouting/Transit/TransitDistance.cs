namespace MixinRouting.Transit;

/// <summary>A transit node, by its id on its level, and the distance between it and some other node.</summary>
internal readonly record struct TransitDistance(int Id, int Distance);
