using System.ComponentModel;
using System.Numerics;
using MixinRouting.Primitives;

namespace MixinRouting.Runtime;

/// <summary>For generated code: finds the arguments of a search's own <c>Prepare</c> for a call from generic code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PrepareArguments
{
    /// <summary>The graph with its weight type.</summary>
    public static Graph<TWeight> GraphOf<TWeight>(Graph graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        return graph as Graph<TWeight> ?? throw new ArgumentException(
            $"The search runs on a {TypeNames.Of(typeof(Graph<TWeight>))}, but was given a {TypeNames.Of(graph.GetType())}.",
            nameof(graph));
    }

    /// <summary>The first of the settings that has a type.</summary>
    public static TInput InputOf<TInput>(PrepareOptions? options)
        where TInput : class =>
        options?.Settings.OfType<TInput>().FirstOrDefault() ?? throw new ArgumentException(
            $"The search is prepared from a {TypeNames.Of(typeof(TInput))}. Add one to PrepareOptions.Settings.",
            nameof(options));
}
