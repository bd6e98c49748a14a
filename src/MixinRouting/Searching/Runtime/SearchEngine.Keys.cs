using System.Runtime.InteropServices;

namespace MixinRouting.Runtime;

// This part serves a user's own graph whose nodes have keys, such as the cells of a grid.
public abstract partial class SearchEngine<TWeight>
{
    /// <summary>The queries that take and return the graph's keys.</summary>
    public KeyedQueries<TNode, TArc, TWeight> InKeys<TNode, TArc>() => new(this, (IKeyMap<TNode, TArc>)_prepared.Graph);

    internal TWeight? FindNodes<TNode, TArc>(
        int source, int target, IKeyMap<TNode, TArc> keys, List<TNode> nodes, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        using var query = BeginQuery();
        var distance = Solve(source, target, tracesRoute: true, cancellationToken);
        var ids = distance is null ? [] : _route.OwnGraphNodes;
        CollectionsMarshal.SetCount(nodes, ids.Length);
        var places = CollectionsMarshal.AsSpan(nodes);
        for (int position = 0; position < ids.Length; position++)
        {
            places[position] = keys.KeyOf(ids[position]);
        }

        return distance;
    }
}
