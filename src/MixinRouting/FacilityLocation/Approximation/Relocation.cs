namespace MixinRouting.FacilityLocation.Approximation;

/// <summary>
/// Improves a placement of many centres where moving each within its cell no longer helps: takes away those that are missed
/// least, puts them at the farthest nodes, and lets all settle.
/// </summary>
internal static class Relocation
{
    private const int CentersPerRelocation = 10;
    private const int SettlingRounds = 2;

    /// <summary>Ever better placements, first by recentering alone. After each failure, half as many are relocated.</summary>
    public static IEnumerable<Placement> Improvements(CenterProblem problem, Cells cells, Placement best, int count)
    {
        foreach (var placement in Recentering.Rounds(problem, cells, best))
        {
            yield return best = placement;
        }

        for (int batch = count / CentersPerRelocation; batch > 0 && best.Radius > 0;)
        {
            var trial = GreedyCenters.FarthestFirst(problem, cells, WithoutLeastMissed(problem, cells, best, batch), count);
            trial = Recentering.Rounds(problem, cells, trial).Take(SettlingRounds).LastOrDefault(trial);
            if (trial.Radius < best.Radius)
            {
                yield return best = trial;
            }
            else
            {
                batch /= 2;
            }
        }
    }

    /// <summary>A centre is missed little if its cell is small and another is near. Its neighbours must then stay.</summary>
    private static Center[] WithoutLeastMissed(CenterProblem problem, Cells cells, Placement placement, int batch)
    {
        cells.Assign(placement.Centers);
        var (graph, farthest) = (problem.Graph, cells.Farthest());
        var neighbors = Array.ConvertAll(farthest, _ => new List<int>());
        var detours = Array.ConvertAll(farthest, _ => double.PositiveInfinity);
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            var (tail, head) = (graph.Tails[arc], graph.Heads[arc]);
            if (cells.CenterOf(tail) is var center && center != cells.CenterOf(head))
            {
                neighbors[center].Add(cells.CenterOf(head));
                detours[center] =
                    Math.Min(detours[center], (double)cells.DistanceOf(tail) + graph.Weights[arc] + cells.DistanceOf(head));
            }
        }

        var (mustStay, removed) = (new bool[farthest.Length], new HashSet<int>());
        foreach (int center in Enumerable.Range(0, farthest.Length).OrderBy(LossOf))
        {
            if (removed.Count < batch && !mustStay[center] && neighbors[center].Count > 0)
            {
                removed.Add(center);
                neighbors[center].ForEach(neighbor => mustStay[neighbor] = true);
            }
        }

        return [.. cells.Centers.Where((_, center) => !removed.Contains(center))];

        double LossOf(int center) =>
            (double)farthest[center].Distance + (detours[center] * problem.NodeWeights[farthest[center].Node]);
    }
}
