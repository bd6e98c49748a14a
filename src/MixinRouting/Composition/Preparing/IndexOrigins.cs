using System.Runtime.CompilerServices;

namespace MixinRouting.Composition.Preparing;

/// <summary>
/// Remembers the graph that each index was built or loaded for. Saving needs to know it and cannot always ask the index's
/// <c>Fits</c>, because that may need the settings that the index was built with.
/// </summary>
internal static class IndexOrigins
{
    private static readonly ConditionalWeakTable<IIndex, object> Graphs = [];

    public static void Record(IIndex index, object graph) => Graphs.TryAdd(index, graph);

    /// <summary>Returns null for an index that no <see cref="Preparation"/> has made.</summary>
    public static object? GraphOf(IIndex index) => Graphs.TryGetValue(index, out object? graph) ? graph : null;
}
