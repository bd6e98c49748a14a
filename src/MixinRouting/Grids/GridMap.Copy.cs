using System.Runtime.InteropServices;

namespace MixinRouting;

// This part copies the grid for the techniques that need a graph with stored arcs.
public sealed partial class GridMap
{
    /// <summary>
    /// Copies the grid as it is now into a graph, such as landmarks and k shortest paths need. The graph has the grid's node ids,
    /// arc ids of its own, and each cell's column and row as its coordinates. A closed cell is a node without arcs.
    /// </summary>
    public Graph<double> ToGraph()
    {
        List<int> tails = [];
        List<int> heads = [];
        List<double> weights = [];
        var points = new Point[NodeCount];
        var steps = new ArcList<double>();
        for (int node = 0; node < NodeCount; node++)
        {
            var cell = KeyOf(node);
            points[node] = new(cell.X, cell.Y);
            steps.Clear();
            AddOutgoingArcs(node, steps);
            foreach (var step in steps.Arcs)
            {
                tails.Add(node);
                heads.Add(step.Neighbor);
                weights.Add(step.Weight);
            }
        }

        var graph = Graph.FromArcs<double>(
            NodeCount, CollectionsMarshal.AsSpan(tails), CollectionsMarshal.AsSpan(heads), CollectionsMarshal.AsSpan(weights));
        return graph.WithCoordinates(points);
    }
}
