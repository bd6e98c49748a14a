using System.Numerics;

namespace MixinRouting;

/// <summary>The nodes that a query settled, with their distances and routes. It is a view that the search's next query ends.</summary>
public readonly struct SearchTree<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
}
