namespace MixinRouting;

/// <summary>One of several sources or targets.</summary>
/// <param name="Node">The node.</param>
/// <param name="Offset">A cost, zero or more, for starting or ending there. At a source it is also the time of departure.</param>
public readonly record struct Endpoint<TWeight>(int Node, TWeight Offset = default)
    where TWeight : struct;
