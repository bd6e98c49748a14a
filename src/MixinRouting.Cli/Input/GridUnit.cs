namespace MixinRouting.Cli.Input;

/// <summary>The integer unit of a grid's distances, which lets the searches that need integer weights run on a grid.</summary>
/// <remarks>
/// A straight step weighs 80,782 and a diagonal one 114,243. Their ratio is within 6e-11 of √2, and no fraction with a smaller
/// denominator lies between the two. So routes with fewer than 80,782 diagonal steps compare exactly as their true lengths do.
/// </remarks>
internal static class GridUnit
{
    /// <summary>The digits of a distance that this unit keeps true.</summary>
    public const int SignificantDigits = 9;

    /// <summary>The largest share of a distance that rounding to those digits takes away.</summary>
    public const decimal MaxPrintingError = 5e-9m;

    private const int UnitsPerCell = 80_782;

    public static WeightUnit Unit => new(Decimals: 0) { Divisor = UnitsPerCell };

    public static long FromCells(double cells) => (long)Math.Round(cells * UnitsPerCell);

    public static double ToCells(long units) => (double)units / UnitsPerCell;

    /// <summary>A copy of a grid with its weights in this unit.</summary>
    public static Graph<int> GraphOf(GridMap grid)
    {
        var graph = grid.ToGraph();
        return graph.WithWeights<int>(Array.ConvertAll(graph.Weights.ToArray(), cells => (int)FromCells(cells)));
    }
}
