using System.Runtime.CompilerServices;

namespace MixinRouting.IO.OpenStreetMap;

/// <summary>Most processes import one map, and a city is read before tiered compilation optimises the loops.</summary>
internal static class FirstRun
{
    /// <summary>For methods that run once or more for each element of a file.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
}
