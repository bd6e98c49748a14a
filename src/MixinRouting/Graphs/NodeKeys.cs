using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>The map between a graph's node ids and the keys that it was built from.</summary>
public sealed class NodeKeys<TKey>
    where TKey : notnull
{
    private readonly TKey[] _keys;
    private readonly Dictionary<TKey, int> _nodes;

    internal NodeKeys(TKey[] keys, Dictionary<TKey, int> nodes)
    {
        _keys = keys;
        _nodes = nodes;
    }

    /// <summary>The key of a node.</summary>
    public TKey KeyOf(int node)
    {
        NodeChecks.RequireNode(node, _keys.Length);
        return _keys[node];
    }

    /// <summary>The node with a key.</summary>
    /// <exception cref="KeyNotFoundException">No node has the key.</exception>
    public int NodeOf(TKey key) =>
        TryGetNode(key, out int node) ? node : throw new KeyNotFoundException($"The graph has no node '{key}'.");

    /// <summary>Finds the node with a key, if there is one. If not, the node is -1, which no query accepts.</summary>
    public bool TryGetNode(TKey key, out int node)
    {
        node = _nodes.GetValueOrDefault(key, -1);
        return node >= 0;
    }
}
