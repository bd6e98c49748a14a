using System.Runtime.CompilerServices;

namespace MixinRouting.Composition.Preparing;

/// <summary>
/// The graph that each index was built or loaded for. An index's own <c>Fits</c> may need the settings that it was built with,
/// and those are no longer at hand when it is saved.
/// </summary>
internal static class IndexOrigins
{
    private static readonly ConditionalWeakTable<IIndex, object> Graphs = [];

    public static void Record(IIndex index, object graph) => Graphs.TryAdd(index, graph);

    /// <summary>Returns null for an index that no <see cref="Preparation"/> has made.</summary>
    public static object? GraphOf(IIndex index) => Graphs.TryGetValue(index, out object? graph) ? graph : null;
}
