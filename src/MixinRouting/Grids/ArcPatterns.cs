using System.Runtime.CompilerServices;

namespace MixinRouting.Grids;

/// <summary>A cell's arcs, relative to its id, for each of the 256 sets of open neighbours that it can have.</summary>
internal readonly struct ArcPatterns
{
    // The diagonal steps come last, so that A* tries them first among ties. It then has fewer labels to correct later.
    private static readonly int[] Order = [0, 2, 4, 6, 1, 3, 5, 7];

    private readonly AdjacentArc<double>[][] _patterns = new AdjacentArc<double>[Compass.SetCount][];

    /// <param name="moves">The steps that the grid allows.</param>
    /// <param name="arcOf">The arc between a cell and its neighbour in a direction.</param>
    public ArcPatterns(GridMoves moves, Func<int, AdjacentArc<double>> arcOf)
    {
        // Many sets of neighbours allow the same steps, and those share one pattern.
        var byExits = new AdjacentArc<double>[Compass.SetCount][];
        for (int open = 0; open < Compass.SetCount; open++)
        {
            byte exits = Compass.Exits(moves, (byte)open);
            _patterns[open] = byExits[exits] ??= PatternOf(exits, arcOf);
        }
    }

    public ReadOnlySpan<AdjacentArc<double>> this[byte openNeighbors]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _patterns[openNeighbors];
    }

    private static AdjacentArc<double>[] PatternOf(byte exits, Func<int, AdjacentArc<double>> arcOf) =>
        [.. Order.Where(direction => Compass.Contains(exits, direction)).Select(arcOf)];
}
