using MixinRouting.NestedDissection;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.Primitives;

namespace MixinRouting.SeparatorOracle.Tables;

/// <summary>The lightest arc in each direction between every folded node and its parent.</summary>
internal sealed class TreeArcs
{
    private readonly DanglingTrees _trees;
    private readonly (LightestArc Up, LightestArc Down)[] _arcs;

    public TreeArcs(Graph<int> graph, DanglingTrees trees)
    {
        (_trees, _arcs) = (trees, new (LightestArc, LightestArc)[graph.NodeCount]);
        var lightest = new LightestArcs(graph);
        foreach (int node in trees.FoldedNodes)
        {
            lightest.Around(node);
            _arcs[node] = (lightest.To(trees.ParentOf(node)), lightest.From(trees.ParentOf(node)));
        }
    }

    public static long SizeFor(int nodeCount) => 16L * nodeCount;

    public int WeightUp(int node) => _arcs[node].Up.Weight;

    public int WeightDown(int node) => _arcs[node].Down.Weight;

    /// <summary>
    /// The distance between two nodes of one tree. The arcs that it appends mean something only if that is finite.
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

        int turn = arcs?.Count ?? 0;
        for (int node = target; node != junction; node = _trees.ParentOf(node))
        {
            distance = Saturating.Join(distance, WeightDown(node));
            arcs?.Add(_arcs[node].Down.Arc);
        }

        arcs?.Reverse(turn, arcs.Count - turn);
        return distance;
    }
}
