using static System.FormattableString;

namespace MixinRouting.Searching.Runtime;

/// <summary>
/// Checks that a layer's two adjacencies agree with each other and with its graph. They can disagree if the layer makes them
/// with an <see cref="AdjacencyBuilder{TWeight}"/>. <see cref="LayerCheck"/> compares the layer with the graph below instead.
/// </summary>
internal static class LayerAdjacencyCheck
{
    /// <summary>Checks that one side's adjacency was built, and has as many nodes as the forward one.</summary>
    public static void RequireNodes(IGraphLayer layer, Side side)
    {
        var adjacency = AdjacencyOf(layer, side);
        if (adjacency.Offsets.IsEmpty)
        {
            throw LayerFault.Of(layer, $"its {side} is a default value.", "Take it from a graph or an AdjacencyBuilder.");
        }

        RequireNodeCount(layer, side.ToString(), adjacency.NodeCount);
    }

    /// <summary>Checks that a graph or an adjacency of the layer has as many nodes as the forward adjacency.</summary>
    public static void RequireNodeCount(IGraphLayer layer, string member, int nodeCount)
    {
        if (nodeCount != layer.Forward.NodeCount)
        {
            throw LayerFault.Of(layer, $"its Forward has {layer.Forward.NodeCount} nodes, but {member} has {nodeCount}.");
        }
    }

    /// <summary>Checks that one side's arc ids can be used as positions in arrays by arc.</summary>
    public static void RequireIds(IGraphLayer layer, Side side)
    {
        int arcCount = layer.ArcCount;
        foreach (var arc in AdjacencyOf(layer, side).Arcs)
        {
            if (arc.Id >= arcCount)
            {
                throw LayerFault.Of(layer, $"its {side} has an arc with the id {arc.Id}, but ArcCount is {arcCount}.");
            }
        }
    }

    /// <summary>Checks that one side lists all arcs of the layer's graph and no others, as a rewriting layer must.</summary>
    public static void RequireAllArcsOfGraph(IGraphLayer layer, Side side)
    {
        RequireOnlyArcsOfGraph(layer, side, out int? missingArc);
        if (missingArc is not null)
        {
            throw LayerFault.Of(
                layer, $"its {side} lacks arc {missingArc} of its Graph.", "Only a shortcut layer may leave out arcs.");
        }
    }

    /// <summary>
    /// Checks that each arc of one side has the ends and the weight that the layer's graph has under its id. It also finds the
    /// first arc of the graph that the side does not list, if there is one.
    /// </summary>
    public static void RequireOnlyArcsOfGraph(IGraphLayer layer, Side side, out int? missingArc)
    {
        var graph = layer.Graph;
        var adjacency = AdjacencyOf(layer, side);
        var isListed = new bool[graph.ArcCount];
        for (int node = 0; node < adjacency.NodeCount; node++)
        {
            foreach (var (neighbor, id, weight) in adjacency[node])
            {
                if (id >= graph.ArcCount)
                {
                    throw LayerFault.Of(layer, $"its {side} has an arc with the id {id}, but Graph has {graph.ArcCount} arcs.");
                }

                var listed = side == Side.Forward ? new Arc(node, neighbor, weight) : new Arc(neighbor, node, weight);
                var stored = new Arc(graph.Tails[id], graph.Heads[id], graph.Weights[id]);
                if (listed != stored)
                {
                    throw LayerFault.Of(layer, $"its {side} has arc {id} {listed}, but Graph has it {stored}.");
                }

                isListed[id] = true;
            }
        }

        int firstUnlisted = Array.IndexOf(isListed, false);
        missingArc = firstUnlisted < 0 ? null : firstUnlisted;
    }

    private static Adjacency<int> AdjacencyOf(IGraphLayer layer, Side side) =>
        side == Side.Forward ? layer.Forward : layer.Backward;

    private readonly record struct Arc(int Tail, int Head, int Weight)
    {
        public override string ToString() => Invariant($"from node {Tail} to node {Head} with the weight {Weight}");
    }
}
