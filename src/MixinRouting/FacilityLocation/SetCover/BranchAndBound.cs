using System.Runtime.CompilerServices;

namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>Exact search for a cover of limited size, with reductions and a Lagrangian bound at every node.</summary>
internal sealed class BranchAndBound(int rowIdCount)
{
    private const int RootIterations = 1000;
    private const int NodeIterations = 60;

    /// <summary>By row id, the prices that the next bound starts from.</summary>
    private readonly double[] _prices = new double[rowIdCount];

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

        var bound = new LagrangianBound(system, Array.ConvertAll(system.RowIds, id => _prices[id]), left, iterations, effort);
        if (LagrangianBound.Exceeds(bound.Value, left))
        {
            return Outcome.Impossible;
        }

        var outcome = Branch(system, bound, count, chosenIds, effort);
        KeepPrices(system, bound);
        return outcome;
    }

    /// <summary>Tries each column of the row that has the fewest left, and rules it out for the later ones.</summary>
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
            KeepPrices(system, bound);
            effort.Spend(4 * system.Size);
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

    private void KeepPrices(SetSystem system, LagrangianBound bound)
    {
        for (int row = 0; row < system.RowIds.Length; row++)
        {
            _prices[system.RowIds[row]] = bound.Prices[row];
        }
    }
}
