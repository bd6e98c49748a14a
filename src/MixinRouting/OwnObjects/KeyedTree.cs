using System.Numerics;

namespace MixinRouting.OwnObjects;

/// <summary>A network's tree, with the weight type that its public base class hides.</summary>
internal sealed class KeyedTree<TKey, TArc, TWeight, TInner>(
    SearchTree<TInner> tree, AnswerMap<TKey, TArc, TWeight, TInner> answers)
    : NetworkTree<TKey, TArc, TWeight>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
    where TInner : unmanaged, INumber<TInner>
{
    private TKey[]? _nodes;

    public override IReadOnlyList<TKey> Nodes
    {
        get
        {
            // This throws if the tree is outdated, whether or not the keys were copied before.
            int count = tree.NodeCount;
            return _nodes ??= [.. Enumerable.Range(0, count).Select(position => answers.Network.Nodes[tree.NodeAt(position)])];
        }
    }

    public override TWeight? DistanceTo(TKey node)
    {
        int id = answers.Network.Find(node);
        var distance = answers.Translating((tree, id), static state => state.tree.DistanceTo(state.id));
        if (distance is null)
        {
            return null;
        }

        // If the user's type cannot give the distance, the route's ends are needed for the exception that its conversion throws.
        return answers.TryRestore(distance) ?? RouteTo(node).Distance;
    }

    public override Route<TKey, TArc, TWeight> RouteTo(TKey node)
    {
        int id = answers.Network.Find(node);
        return answers.ToRoute(answers.Translating((tree, id), static state => state.tree.RouteTo(state.id)));
    }
}
