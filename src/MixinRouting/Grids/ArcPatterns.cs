using System.Runtime.CompilerServices;

namespace MixinRouting.Grids;

/// <summary>A cell's arcs, relative to its id, for each of the 256 sets of open neighbours that it can have.</summary>
internal readonly struct ArcPatterns
{
    private readonly AdjacentArc<double>[][] _patterns = new AdjacentArc<double>[Compass.SetCount][];

    /// <param name="moves">The steps that the grid allows.</param>
    /// <param name="arcOf">The arc between a cell and its neighbour in a direction.</param>
    public ArcPatterns(GridMoves moves, Func<int, AdjacentArc<double>> arcOf)
    {
        for (int open = 0; open < Compass.SetCount; open++)
        {
            byte exits = Compass.Exits(moves, (byte)open);
            var directions = Enumerable.Range(0, Compass.Count).Where(direction => Compass.Contains(exits, direction));

            _patterns[open] = [.. directions.Select(arcOf)];
        }
    }

    public ReadOnlySpan<AdjacentArc<double>> this[byte openNeighbors]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _patterns[openNeighbors];
    }
}
