using MixinRouting.FacilityLocation.SingleCenter;

namespace MixinRouting.FacilityLocation.Approximation;

/// <summary>
/// Improves a placement by moving each centre to the 1-centre of its cell, which never makes the radius larger.
/// </summary>
internal static class Recentering
{
    // A round that leaves the radius alone may still free a centre to help in the next.
    private const int RoundsWithoutGain = 3;

    /// <summary>The placement after each round, until rounds bring no gain.</summary>
    public static IEnumerable<Placement> Rounds(CenterProblem problem, Cells cells, Placement placement)
    {
        cells.Assign(placement.Centers);
        var localIds = new int[problem.Graph.NodeCount];
        int idleRounds = 0;
        while (idleRounds < RoundsWithoutGain)
        {
            var nodesByCell = Enumerable.Range(0, problem.Graph.NodeCount).GroupBy(cells.CenterOf);
            Center[] moved = [.. nodesByCell.Select(nodes => CenterOfCell(problem, cells, [.. nodes], localIds))];
            if (moved.ToHashSet().SetEquals(placement.Centers))
            {
                yield break;
            }

            cells.Assign(moved);
            var next = cells.ToPlacement();
            idleRounds = next.Radius < placement.Radius ? 0 : idleRounds + 1;
            placement = next;
            yield return placement;
        }
    }

    /// <summary>
    /// The 1-centre of the subgraph on a cell's nodes, which is connected because it holds the shortest paths from its centre.
    /// <paramref name="localIds"/> is working memory for the ids that nodes have in the subgraph.
    /// </summary>
    private static Center CenterOfCell(CenterProblem problem, Cells cells, int[] nodes, int[] localIds)
    {
        var graph = problem.Graph;
        if (nodes.Length == 1)
        {
            return Center.At(graph, nodes[0]);
        }

        int cell = cells.CenterOf(nodes[0]);
        var arcs = new List<int>();
        for (int i = 0; i < nodes.Length; i++)
        {
            localIds[nodes[i]] = i;
            foreach (var arc in graph.Outgoing[nodes[i]])
            {
                if (cells.CenterOf(arc.Neighbor) == cell)
                {
                    arcs.Add(arc.Id);
                }
            }
        }

        int[] tails = [.. arcs.Select(arc => localIds[graph.Tails[arc]])];
        int[] heads = [.. arcs.Select(arc => localIds[graph.Heads[arc]])];
        int[] lengths = [.. arcs.Select(arc => graph.Weights[arc])];
        var subgraph = Graph.FromArcs<int>(nodes.Length, tails, heads, lengths);
        int[] weights = Array.ConvertAll(nodes, node => problem.NodeWeights[node]);
        var center = OneCenter.Find(new(subgraph, weights, problem.IsAbsolute, problem.Deadline)).Centers[0];
        return center.Arc is { } localArc
            ? Center.Along(graph, arcs[localArc], center.Offset)
            : Center.At(graph, nodes[center.From]);
    }
}
