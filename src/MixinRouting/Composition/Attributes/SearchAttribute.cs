using System.Numerics;

namespace MixinRouting;

/// <summary>
/// Generates a shortest-path search on <c>Graph&lt;int&gt;</c> in a partial struct. Without mixins it is Dijkstra's algorithm,
/// and each <see cref="MixinAttribute{TAspect}"/> adds an aspect.
/// </summary>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class SearchAttribute : Attribute;

/// <summary>Generates a shortest-path search in a partial struct, for another type of graph or weight.</summary>
/// <typeparam name="TGraph">
/// <see cref="Graph{TWeight}"/>, or your own <see cref="IGraph{TWeight}"/> or <see cref="IStateSpace{TState, TMove, TWeight}"/>.
/// </typeparam>
/// <typeparam name="TWeight"><c>int</c>, <c>long</c>, <c>float</c> or <c>double</c>.</typeparam>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class SearchAttribute<TGraph, TWeight> : Attribute
    where TWeight : unmanaged, INumber<TWeight>;
