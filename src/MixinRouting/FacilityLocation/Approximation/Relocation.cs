namespace MixinRouting.FacilityLocation.Approximation;

/// <summary>
/// Improves a placement of many centres where moving each within its cell no longer helps: takes away those that are missed
/// least, puts them at the farthest nodes, and recentres all of them.
/// </summary>
internal static class Relocation
{
    // At first, one centre in so many is relocated.
    private const int CentersPerRelocation = 10;
    private const int SettlingRounds = 2;

    /// <summary>Yields ever better placements. After each relocation that fails, half as many centres are moved.</summary>
    public static IEnumerable<Placement> Improvements(CenterProblem problem, Cells cells, Placement best, int count)
    {
        foreach (var placement in Recentering.Rounds(problem, cells, best))
        {
            best = placement;
            yield return best;
        }

        int batch = count / CentersPerRelocation;
        while (batch > 0 && best.Radius > 0)
        {
            var kept = WithoutLeastMissed(problem, cells, best, batch);
            var trial = GreedyCenters.FarthestFirst(problem, cells, kept, count);
            trial = Recentering.Rounds(problem, cells, trial).Take(SettlingRounds).LastOrDefault(trial);
            if (trial.Radius < best.Radius)
            {
                best = trial;
                yield return best;
            }
            else
            {
                batch /= 2;
            }
        }
    }

    /// <summary>
    /// Removes up to a batch of centres. A centre is missed little if its cell is small and another centre is near. The
    /// neighbours of a removed centre must stay, because they take over its nodes.
    /// </summary>
    private static Center[] WithoutLeastMissed(CenterProblem problem, Cells cells, Placement placement, int batch)
    {
        cells.Assign(placement.Centers);
        var graph = problem.Graph;
        var farthest = cells.Farthest();
        var neighbors = Array.ConvertAll(farthest, _ => new List<int>());
        var detours = Array.ConvertAll(farthest, _ => double.PositiveInfinity);
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            int tail = graph.Tails[arc];
            int head = graph.Heads[arc];
            int center = cells.CenterOf(tail);
            int neighbor = cells.CenterOf(head);
            if (center != neighbor)
            {
                neighbors[center].Add(neighbor);
                double toNeighbor = (double)cells.DistanceOf(tail) + graph.Weights[arc] + cells.DistanceOf(head);
                detours[center] = Math.Min(detours[center], toNeighbor);
            }
        }

        var mustStay = new bool[farthest.Length];
        var removed = new HashSet<int>();
        foreach (int center in Enumerable.Range(0, farthest.Length).OrderBy(LossOf))
        {
            bool isReplaceable = !mustStay[center] && neighbors[center].Count > 0;
            if (isReplaceable && removed.Count < batch)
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
