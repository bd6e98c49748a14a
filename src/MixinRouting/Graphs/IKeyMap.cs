namespace MixinRouting;

/// <summary>
/// Translates between a graph's ids and the values that its users think in, such as the cells of a grid. If a graph of your own
/// implements this, its searches also take and return those values.
/// </summary>
/// <typeparam name="TNode">What stands for a node.</typeparam>
/// <typeparam name="TArc">What stands for an arc.</typeparam>
public interface IKeyMap<TNode, TArc>
{
    /// <summary>The id of the node with a key. If there is none, this throws an exception that names the key.</summary>
    int NodeOf(TNode key);

    /// <summary>The key of a node.</summary>
    TNode KeyOf(int node);

    /// <summary>What stands for an arc in a route.</summary>
    TArc KeyOfArc(int arc);
}
