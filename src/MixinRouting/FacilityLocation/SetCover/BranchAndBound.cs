using System.Runtime.CompilerServices;

namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>Exact search for a cover of limited size, with reductions and a Lagrangian bound at every node.</summary>
/// <param name="columnIdCount">A number above all column ids.</param>
/// <param name="prices">For each row id, the price that the next bound starts from. The search keeps it up to date.</param>
internal sealed class BranchAndBound(double[] prices, int columnIdCount)
{
    private const int RootIterations = 1000;
    private const int NodeIterations = 60;

    // About how often building a subproblem goes through the problem.
    private const int PassesPerBranch = 4;

    /// <summary>For each column id, the share that the next bound starts from.</summary>
    private readonly double[] _shares = new double[columnIdCount];

    /// <param name="system">A reduced problem.</param>
    /// <param name="count">The most columns, those already chosen included.</param>
    /// <param name="chosenIds">The columns chosen so far. It changes only if a cover is found, which completes it.</param>
    /// <param name="effort">The allowance.</param>
    public Outcome Run(SetSystem system, int count, List<int> chosenIds, Effort effort) =>
        Bound(system, count, chosenIds, RootIterations, effort);

    private Outcome Bound(SetSystem system, int count, List<int> chosenIds, int iterations, Effort effort)
    {
        int left = count - chosenIds.Count;
        if (system.Rows.Length == 0 || left <= 0)
        {
            return system.Rows.Length == 0 && left >= 0 ? Outcome.Found : Outcome.Impossible;
        }

        double[] startingPrices = Array.ConvertAll(system.RowIds, id => prices[id]);
        var bound = new LagrangianBound(system, startingPrices, Array.ConvertAll(system.ColumnIds, id => _shares[id]));
        bound.Raise(left, iterations, effort);
        if (LagrangianBound.Exceeds(bound.Value, left))
        {
            return Outcome.Impossible;
        }

        var outcome = Branch(system, bound, count, chosenIds, effort);
        StartNextBoundFrom(system, bound);
        return outcome;
    }

    /// <summary>
    /// Takes the row with the fewest columns that the bound leaves possible, and tries each of them. A column that has been tried
    /// is ruled out in the later branches.
    /// </summary>
    private Outcome Branch(SetSystem system, LagrangianBound bound, int count, List<int> chosenIds, Effort effort)
    {
        int left = count - chosenIds.Count;
        bool[] isRuledOut = Array.ConvertAll(bound.ReducedCosts, cost => LagrangianBound.Exceeds(bound.Value + cost, left));
        int[] row = system.Rows.MinBy(columns => columns.Count(column => !isRuledOut[column]))!;
        foreach (int column in row.Where(column => !isRuledOut[column]).OrderByDescending(column => bound.Shares[column]))
        {
            if (effort.IsSpent || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            {
                return Outcome.OutOfEffort;
            }

            int depth = chosenIds.Count;
            chosenIds.Add(system.ColumnIds[column]);
            StartNextBoundFrom(system, bound);
            effort.Spend(PassesPerBranch * system.Size);
            var rest = Reductions.Apply(system.After([column], isRuledOut), chosenIds, effort);
            var outcome = rest is null ? Outcome.Impossible : Bound(rest, count, chosenIds, NodeIterations, effort);
            if (outcome == Outcome.Found)
            {
                return outcome;
            }

            chosenIds.RemoveRange(depth, chosenIds.Count - depth);
            if (outcome == Outcome.OutOfEffort)
            {
                return outcome;
            }

            isRuledOut[column] = true;
        }

        return Outcome.Impossible;
    }

    private void StartNextBoundFrom(SetSystem system, LagrangianBound bound)
    {
        for (int row = 0; row < system.RowIds.Length; row++)
        {
            prices[system.RowIds[row]] = bound.Prices[row];
        }

        for (int column = 0; column < system.ColumnIds.Length; column++)
        {
            _shares[system.ColumnIds[column]] = bound.Shares[column];
        }
    }
}
