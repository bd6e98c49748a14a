namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>Shrinks a set cover problem without changing the size of its smallest cover.</summary>
internal static class Reductions
{
    // About how often one round of reductions goes through the problem.
    private const int PassesPerRound = 10;

    /// <summary>
    /// The reduced problem, or null if a row cannot be covered. Appends the ids of columns that it had to choose.
    /// </summary>
    public static SetSystem? Apply(SetSystem system, List<int> chosenIds, Effort effort)
    {
        if (Array.Exists(system.Rows, row => row.Length == 0))
        {
            return null;
        }

        // Every subproblem leaves out the columns that cover nothing, so only the whole problem can have any.
        if (Array.Exists(system.Columns, column => column.Length == 0))
        {
            system = system.Without([], []);
        }

        SetSystem before;
        do
        {
            before = system;
            effort.Spend(PassesPerRound * system.Size);
            system = ChooseSoleColumns(system, chosenIds);
            system = WithoutDominatedColumns(system, effort);
            system = WithoutDominatedRows(system, effort);
        }
        while (system != before);
        return system;
    }

    /// <summary>A column that is the only one to cover some row is in every cover.</summary>
    private static SetSystem ChooseSoleColumns(SetSystem system, List<int> chosenIds)
    {
        int[] sole = [.. system.Rows.Where(row => row.Length == 1).Select(row => row[0]).Distinct()];
        chosenIds.AddRange(sole.Select(column => system.ColumnIds[column]));
        return sole.Length == 0 ? system : system.After(sole, []);
    }

    /// <summary>A column is never needed if another one covers all of its rows.</summary>
    private static SetSystem WithoutDominatedColumns(SetSystem system, Effort effort)
    {
        bool[] isDominated = Containment.MarkSubsets(system.Columns, system.Rows, effort);
        return isDominated.Contains(true) ? system.Without([], isDominated) : system;
    }

    /// <summary>A row that has all the columns of another row is covered along with that row.</summary>
    private static SetSystem WithoutDominatedRows(SetSystem system, Effort effort)
    {
        bool[] isDominated = Containment.MarkSupersets(system.Rows, system.Columns, effort);
        return isDominated.Contains(true) ? system.Without(isDominated, []) : system;
    }
}
