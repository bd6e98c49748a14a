namespace MixinRouting;

/// <summary>One source or target of a query that has several, with an optional extra cost.</summary>
/// <param name="Node">The node.</param>
/// <param name="Offset">A cost, zero or more, for starting or ending there. At a source it is also the departure time.</param>
public readonly record struct Endpoint<TWeight>(int Node, TWeight Offset = default)
    where TWeight : struct;
