namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>
/// Decides whether a number of columns can cover all rows. It is made for a series of similar problems in which a row keeps its
/// number: each starts from the cover and the prices of the one before. That saves work, and keeps successive covers alike.
/// </summary>
internal sealed class SetCoverSolver(Deadline deadline)
{
    // The first turn of the local search takes a fixed number of steps plus some passes through the problem.
    private const long FirstSteps = 200_000;
    private const int FirstPasses = 20;
    private const int TurnGrowth = 4;

    // A step of branch and bound is cheaper than one of the local search, so it gets more of them.
    private const int ExactStepsPerLocalStep = 4;

    private double[] _prices = [];

    /// <summary>The rows of each column of the last cover.</summary>
    private int[][] _lastCover = [];

    /// <summary>The outcome and, if a cover was found, its columns.</summary>
    public (Outcome Outcome, List<int> Columns) Solve(SetSystem system, int count, long maxSteps)
    {
        Array.Resize(ref _prices, system.Rows.Length);
        var chosen = new List<int>();
        var rest = Reductions.Apply(system, chosen, new(long.MaxValue, deadline));
        var outcome = rest is null ? Outcome.Impossible : Complete(rest, count, chosen, maxSteps);
        if (outcome == Outcome.Found)
        {
            _lastCover = [.. chosen.Select(column => system.Columns[column])];
        }

        return (outcome, chosen);
    }

    /// <summary>
    /// Tries to cover a reduced problem, and appends the ids of the columns to those that the reductions chose. Local search is
    /// good at finding covers and branch and bound at refuting them, so the two take ever longer turns.
    /// </summary>
    private Outcome Complete(SetSystem rest, int count, List<int> chosenIds, long maxSteps)
    {
        int left = count - chosenIds.Count;
        if (rest.Rows.Length == 0 || left <= 0)
        {
            return rest.Rows.Length == 0 && left >= 0 ? Outcome.Found : Outcome.Impossible;
        }

        var localSearch = new RowWeightingSearch(rest, left, ColumnsLikeLastCover(rest));
        var branchAndBound = new BranchAndBound(_prices, columnIdCount: rest.ColumnIds.Max() + 1);
        for (long steps = FirstSteps + (FirstPasses * rest.Size); ; steps *= TurnGrowth)
        {
            if (localSearch.Run(new(steps, deadline)) is { } columns)
            {
                chosenIds.AddRange(columns.Select(column => rest.ColumnIds[column]));
                return Outcome.Found;
            }

            var outcome = branchAndBound.Run(rest, count, chosenIds, new(ExactStepsPerLocalStep * steps, deadline));
            if (outcome != Outcome.OutOfEffort || steps > maxSteps / TurnGrowth)
            {
                return outcome;
            }
        }
    }

    /// <summary>For each column of the last cover, the column of this problem that shares the most rows with it.</summary>
    private IEnumerable<int> ColumnsLikeLastCover(SetSystem system)
    {
        var rowOfId = system.RowIds.Index().ToDictionary(row => row.Item, row => row.Index);
        var sharedRows = new int[system.Columns.Length];
        var alike = new List<int>();
        foreach (int[] rowIds in _lastCover)
        {
            deadline.Check();
            int[][] rows = [.. rowIds.Where(rowOfId.ContainsKey).Select(id => system.Rows[rowOfId[id]])];
            if (rows.Length > 0)
            {
                alike.Add(MostFrequent(rows, sharedRows));
            }
        }

        return alike.Distinct();
    }

    /// <summary>The column that occurs in the most rows. <paramref name="counts"/> is all zeros before and after.</summary>
    private static int MostFrequent(int[][] rows, int[] counts)
    {
        int best = rows[0][0];
        foreach (int[] row in rows)
        {
            foreach (int column in row)
            {
                counts[column]++;
                if (counts[column] > counts[best])
                {
                    best = column;
                }
            }
        }

        foreach (int[] row in rows)
        {
            foreach (int column in row)
            {
                counts[column] = 0;
            }
        }

        return best;
    }
}
