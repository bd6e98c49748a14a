namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>
/// A lower bound on the size of a cover. For any prices on the rows, the sum of the prices plus all negative reduced costs is
/// one. The volume algorithm of Barahona and Anbil adjusts the prices, and estimates a fractional cover on the way.
/// </summary>
internal sealed class LagrangianBound
{
    private const double Averaging = 0.1;
    private const int StepsBeforeShrinking = 12;

    private readonly SetSystem _system;

    /// <summary>Starts from the given prices, and stops early once the bound exceeds <paramref name="count"/>.</summary>
    public LagrangianBound(SetSystem system, double[] prices, int count, int iterations, Effort effort)
    {
        _system = system;
        (Prices, ReducedCosts, Shares) = (prices, new double[system.Columns.Length], new double[system.Columns.Length]);
        var (trialPrices, trialCosts) = (new double[prices.Length], new double[system.Columns.Length]);
        var (direction, stepFactor, idleSteps) = (new double[prices.Length], 0.5, 0);
        Value = Evaluate(Prices, ReducedCosts, direction, averaging: 1);
        for (int i = 0; i < iterations && !Exceeds(Value, count) && !effort.IsSpent; i++)
        {
            effort.Spend(system.Size + (4 * (prices.Length + trialCosts.Length)));
            Step(direction, stepFactor * (Math.Min(count + 0.5, (1.1 * Value) + 1) - Value), trialPrices);
            double value = Evaluate(trialPrices, trialCosts, direction, Averaging);
            if (value > Value)
            {
                (Value, Prices, trialPrices, ReducedCosts, trialCosts) = (value, trialPrices, Prices, trialCosts, ReducedCosts);
                (stepFactor, idleSteps) = (Math.Min(2, 1.1 * stepFactor), 0);
            }
            else if (++idleSteps % StepsBeforeShrinking == 0)
            {
                stepFactor *= 0.6;
            }
        }
    }

    public double Value { get; }

    public double[] Prices { get; }

    /// <summary>
    /// By column: choosing it raises the bound by a positive cost, and ruling it out by the size of a negative one.
    /// </summary>
    public double[] ReducedCosts { get; }

    /// <summary>By column, about its value in the best fractional cover.</summary>
    public double[] Shares { get; }

    /// <summary>Whether a bound rules out a cover of this size. The margin is far above the rounding error of the sums.</summary>
    public static bool Exceeds(double bound, int count) => bound > count + 1e-4;

    private void Step(double[] direction, double gain, double[] trialPrices)
    {
        double squaredLength = 1e-9;
        for (int row = 0; row < direction.Length; row++)
        {
            squaredLength += Prices[row] > 0 || direction[row] > 0 ? direction[row] * direction[row] : 0;
        }

        // No price above 1 helps, and the limit keeps the sums small and so their rounding error.
        double length = gain / squaredLength;
        for (int row = 0; row < direction.Length; row++)
        {
            trialPrices[row] = double.ClampNative(Prices[row] + (length * direction[row]), 0, 1);
        }
    }

    /// <summary>The bound for some prices. Blends their subgradient, each row's lack of cover, into the direction.</summary>
    private double Evaluate(double[] prices, double[] costs, double[] direction, double averaging)
    {
        double value = 0;
        for (int row = 0; row < prices.Length; row++)
        {
            value += prices[row];
            direction[row] += averaging * (1 - direction[row]);
        }

        var (columns, shares) = (_system.Columns, Shares);
        for (int column = 0; column < columns.Length; column++)
        {
            double cost = 1;
            foreach (int row in columns[column])
            {
                cost -= prices[row];
            }

            costs[column] = cost;
            shares[column] *= 1 - averaging;
            if (cost < 0)
            {
                value += cost;
                shares[column] += averaging;
                foreach (int row in columns[column])
                {
                    direction[row] -= averaging;
                }
            }
        }

        return value;
    }
}
