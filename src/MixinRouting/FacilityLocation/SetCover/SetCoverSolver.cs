namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>Decides whether a number of columns can cover all rows.</summary>
internal static class SetCoverSolver
{
    private const long FirstSteps = 200_000;

    /// <summary>Local search finds covers and branch and bound refutes them, so the two take ever longer turns.</summary>
    public static (Outcome Outcome, List<int> Columns) Solve(SetSystem system, int count, long maxSteps, Deadline deadline)
    {
        var chosen = new List<int>();
        if (Reductions.Apply(system, chosen, new(long.MaxValue, deadline)) is not { } rest
            || chosen.Count + Math.Min(rest.Rows.Length, 1) > count)
        {
            return (Outcome.Impossible, []);
        }

        if (rest.Rows.Length == 0)
        {
            return (Outcome.Found, chosen);
        }

        var (localSearch, branchAndBound) =
            (new RowWeightingSearch(rest, count - chosen.Count), new BranchAndBound(system.Rows.Length));
        for (long steps = FirstSteps + (20 * rest.Size); ; steps *= 4)
        {
            if (localSearch.Run(new(steps, deadline)) is { } columns)
            {
                return (Outcome.Found, [.. chosen, .. columns.Select(column => rest.ColumnIds[column])]);
            }

            var outcome = branchAndBound.Run(rest, count, chosen, new(4 * steps, deadline));
            if (outcome != Outcome.OutOfEffort || steps > maxSteps / 4)
            {
                return (outcome, chosen);
            }
        }
    }
}
