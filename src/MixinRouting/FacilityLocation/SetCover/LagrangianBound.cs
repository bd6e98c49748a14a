namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>
/// A lower bound on the size of a cover. Each row gets a price (its Lagrange multiplier), and a column's reduced cost is 1 minus
/// the prices of its rows. If no price and no reduced cost is negative, the sum of the prices is a lower bound.
/// </summary>
/// <remarks>
/// The best prices solve the dual of the linear relaxation. They are approached by the primal-dual hybrid gradient method with
/// Pock and Chambolle's diagonal step sizes, which also estimates a fractional cover. The bound does not rely on its convergence.
/// </remarks>
internal sealed class LagrangianBound
{
    private const int IterationsPerEvaluation = 10;

    // This is far above the rounding error of the sums.
    private const double RoundingMargin = 1e-4;

    private const int StepsPerRowOrColumn = 4;

    private readonly SetSystem _system;

    /// <summary>Working memory with one value for each row.</summary>
    private readonly double[] _byRow;

    /// <param name="system">The problem.</param>
    /// <param name="prices">The prices to start from, which the iterations change.</param>
    /// <param name="shares">The fractional cover to start from, which the iterations change.</param>
    public LagrangianBound(SetSystem system, double[] prices, double[] shares)
    {
        _system = system;
        _byRow = new double[system.Rows.Length];
        Prices = prices;
        Shares = shares;
        ReducedCosts = new double[system.Columns.Length];
    }

    /// <summary>The best bound so far.</summary>
    public double Value { get; private set; }

    /// <summary>
    /// The reduced cost of each column under the prices of the best bound. A cover that uses the column exceeds the bound by at
    /// least this much.
    /// </summary>
    public double[] ReducedCosts { get; }

    /// <summary>For each row, its price in the latest iteration.</summary>
    public double[] Prices { get; }

    /// <summary>For each column, an estimate of its value in the best fractional cover.</summary>
    public double[] Shares { get; }

    /// <summary>Whether a bound rules out a cover of this size.</summary>
    public static bool Exceeds(double bound, int count) => bound > count + RoundingMargin;

    /// <summary>Iterates until the bound exceeds the count, or until the iterations or the effort are used up.</summary>
    public void Raise(int count, int iterations, Effort effort)
    {
        long stepsPerIteration = _system.Size + (StepsPerRowOrColumn * (Prices.Length + Shares.Length));
        for (int done = 0; done < iterations; done += IterationsPerEvaluation)
        {
            for (int i = 0; i < IterationsPerEvaluation; i++)
            {
                effort.Spend(stepsPerIteration);
                Iterate();
            }

            Evaluate();
            if (Exceeds(Value, count) || effort.IsSpent)
            {
                return;
            }
        }
    }

    private static double SumOver(int[] rows, double[] prices)
    {
        double sum = 0;
        foreach (int row in rows)
        {
            sum += prices[row];
        }

        return sum;
    }

    /// <summary>Raises the shares of columns with a negative reduced cost, and then the prices of rows that lack cover.</summary>
    private void Iterate()
    {
        int[][] columns = _system.Columns;
        double[] coverage = _byRow;
        Array.Clear(coverage);
        for (int column = 0; column < columns.Length; column++)
        {
            int[] rows = columns[column];
            double cost = 1 - SumOver(rows, Prices);
            double share = Math.Max(0, Shares[column] - (cost / rows.Length));

            // The prices react to where the share is heading, which damps oscillation.
            double extrapolated = (2 * share) - Shares[column];
            Shares[column] = share;
            if (extrapolated != 0)
            {
                foreach (int row in rows)
                {
                    coverage[row] += extrapolated;
                }
            }
        }

        for (int row = 0; row < coverage.Length; row++)
        {
            Prices[row] = Math.Max(0, Prices[row] + ((1 - coverage[row]) / _system.Rows[row].Length));
        }
    }

    /// <summary>
    /// Computes a bound from the current prices, and keeps it if it is the best. The iterations may leave reduced costs negative,
    /// so each price is first divided by the largest sum of prices in any of its columns, which brings every sum to at most 1.
    /// </summary>
    private void Evaluate()
    {
        int[][] columns = _system.Columns;
        double[] sums = Array.ConvertAll(columns, rows => SumOver(rows, Prices));
        double[] scaledPrices = _byRow;
        double value = 0;
        for (int row = 0; row < scaledPrices.Length; row++)
        {
            scaledPrices[row] = 0;
            if (Prices[row] > 0)
            {
                scaledPrices[row] = Prices[row] / LargestOver(_system.Rows[row], sums);
                value += scaledPrices[row];
            }
        }

        if (value > Value)
        {
            Value = value;
            for (int column = 0; column < columns.Length; column++)
            {
                ReducedCosts[column] = 1 - SumOver(columns[column], scaledPrices);
            }
        }
    }

    private static double LargestOver(int[] columns, double[] sums)
    {
        double largest = 0;
        foreach (int column in columns)
        {
            largest = double.MaxNative(largest, sums[column]);
        }

        return largest;
    }
}
