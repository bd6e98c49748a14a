using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>An index was offered for a graph, weights or rules that it was not built for.</summary>
public sealed class IndexMismatchException(string message) : Exception(message)
{
    internal static IndexMismatchException OtherGraph(Type index) =>
        new($"The {TypeNames.Of(index)} was built for another graph, or for other weights, coordinates, rules or directions. "
            + "A layer, such as that of static turn rules, is another graph than the one below it. Build it again.");

    internal static IndexMismatchException WrongGraphType(Type index, Type needed, object graph) =>
        new($"A {TypeNames.Of(index)} is built on a {TypeNames.Of(needed)}, not on a {TypeNames.Of(graph.GetType())}.");
}
