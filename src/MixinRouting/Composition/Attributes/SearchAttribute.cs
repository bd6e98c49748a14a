using System.Numerics;

namespace MixinRouting;

/// <summary>Makes a partial struct a search on <c>Graph&lt;int&gt;</c>, composed of the aspects that its mixins name.</summary>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class SearchAttribute : Attribute;

/// <summary>Makes a partial struct a search on another graph or weight type.</summary>
/// <typeparam name="TGraph"><see cref="Graph{TWeight}"/>, or your own <see cref="IGraph{TWeight}"/>.</typeparam>
/// <typeparam name="TWeight"><c>int</c>, <c>long</c>, <c>float</c> or <c>double</c>.</typeparam>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class SearchAttribute<TGraph, TWeight> : Attribute
    where TWeight : unmanaged, INumber<TWeight>;
