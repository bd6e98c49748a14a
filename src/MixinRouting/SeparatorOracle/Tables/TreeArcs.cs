using MixinRouting.NestedDissection;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.Primitives;

namespace MixinRouting.SeparatorOracle.Tables;

/// <summary>
/// The weights within the dangling trees: for each folded node, its lightest arc up to its parent and down from it.
/// </summary>
internal sealed class TreeArcs
{
    private readonly DanglingTrees _trees;
    private readonly (LightestArc Up, LightestArc Down)[] _arcs;

    public TreeArcs(Graph<int> graph, DanglingTrees trees)
    {
        _trees = trees;
        _arcs = new (LightestArc, LightestArc)[graph.NodeCount];
        var lightest = new LightestArcs(graph);
        foreach (int node in trees.FoldedNodes)
        {
            int parent = trees.ParentOf(node);
            lightest.Around(node);
            _arcs[node] = (lightest.To(parent), lightest.From(parent));
        }
    }

    public static long SizeFor(int nodeCount) => 16L * nodeCount;

    public int WeightUp(int node) => _arcs[node].Up.Weight;

    public int WeightDown(int node) => _arcs[node].Down.Weight;

    /// <summary>
    /// Gives the distance between two nodes with the same anchor, and appends the route's arcs if there is a list. Those arcs are
    /// valid only if the distance is finite.
    /// </summary>
    public int Walk(int source, int target, List<int>? arcs)
    {
        int junction = _trees.JunctionOf(source, target);
        int distance = 0;
        for (int node = source; node != junction; node = _trees.ParentOf(node))
        {
            distance = Saturating.Join(distance, WeightUp(node));
            arcs?.Add(_arcs[node].Up.Arc);
        }

        // The way down is collected from its end, and then reversed.
        int firstDownward = arcs?.Count ?? 0;
        for (int node = target; node != junction; node = _trees.ParentOf(node))
        {
            distance = Saturating.Join(distance, WeightDown(node));
            arcs?.Add(_arcs[node].Down.Arc);
        }

        arcs?.Reverse(firstDownward, arcs.Count - firstDownward);
        return distance;
    }
}
