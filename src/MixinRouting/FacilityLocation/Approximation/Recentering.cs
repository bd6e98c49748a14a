using MixinRouting.FacilityLocation.SingleCenter;

namespace MixinRouting.FacilityLocation.Approximation;

/// <summary>Improves a placement by moving each centre to the 1-centre of its cell, which never makes the radius larger.</summary>
internal static class Recentering
{
    // A round that leaves the radius alone may still free a centre to help in the next.
    private const int RoundsWithoutGain = 3;

    /// <summary>The placement after each round, until rounds bring no gain.</summary>
    public static IEnumerable<Placement> Rounds(CenterProblem problem, Cells cells, Placement placement)
    {
        cells.Assign(placement.Centers);
        for (int idleRounds = 0; idleRounds < RoundsWithoutGain;)
        {
            var localIds = new int[problem.Graph.NodeCount];
            Center[] moved =
                [.. Enumerable.Range(0, localIds.Length).GroupBy(cells.CenterOf).Select(cell => CenterOf([.. cell], localIds))];
            if (moved.ToHashSet().SetEquals(placement.Centers))
            {
                yield break;
            }

            cells.Assign(moved);
            var next = cells.ToPlacement();
            idleRounds = next.Radius < placement.Radius ? 0 : idleRounds + 1;
            yield return placement = next;
        }

        // A cell holds the shortest paths from its centre, so it is connected.
        Center CenterOf(int[] nodes, int[] localIds)
        {
            if (nodes is [var only])
            {
                return Center.At(problem.Graph, only);
            }

            var (graph, cell, arcs) = (problem.Graph, cells.CenterOf(nodes[0]), new List<int>());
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

            var part = Graph.FromOwnedArcs<int>(
                nodes.Length,
                [.. arcs.Select(arc => localIds[graph.Tails[arc]])],
                [.. arcs.Select(arc => localIds[graph.Heads[arc]])],
                [.. arcs.Select(arc => graph.Weights[arc])]);
            int[] weights = Array.ConvertAll(nodes, node => problem.NodeWeights[node]);
            var center = OneCenter.Find(new(part, weights, problem.IsAbsolute, problem.Deadline)).Centers[0];
            return center.Arc is { } localArc
                ? Center.Along(graph, arcs[localArc], center.Offset)
                : Center.At(graph, nodes[center.From]);
        }
    }
}
