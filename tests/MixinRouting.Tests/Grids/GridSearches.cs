namespace MixinRouting.Tests;

/// <summary>The searches that the tests of grids share.</summary>
internal static partial class GridSearches
{
    /// <summary>The searches that work with any costs.</summary>
    public static ISearch<double>[] Stepping(GridMap grid)
    {
        ISearch<double>[] always =
            [new Plain(Plain.Prepare(grid)), new Octile(Octile.Prepare(grid)), new OctileBothWays(OctileBothWays.Prepare(grid))];
        return grid.Moves == GridMoves.Four
            ? [.. always, new Straight(Straight.Prepare(grid)), new StraightBothWays(StraightBothWays.Prepare(grid))]
            : always;
    }

    /// <summary>The searches with jump points.</summary>
    public static ISearch<double>[] Jumping(GridMap grid)
    {
        ISearch<double>[] always = [new BlindJumps(BlindJumps.Prepare(grid)), new OctileJumps(OctileJumps.Prepare(grid))];
        return grid.Moves == GridMoves.Four ? [.. always, new StraightJumps(StraightJumps.Prepare(grid))] : always;
    }

    public static ISearch<double>[] All(GridMap grid) => [.. Stepping(grid), .. Jumping(grid)];

    [Search<GridMap, double>]
    public partial struct Plain;

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<Counting>]
    public partial struct Octile;

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<Bidirectional>]
    public partial struct OctileBothWays;

    [Search<GridMap, double>, Mixin<ManhattanDistance>, Mixin<Counting>]
    public partial struct Straight;

    [Search<GridMap, double>, Mixin<ManhattanDistance>, Mixin<Bidirectional>]
    public partial struct StraightBothWays;

    [Search<GridMap, double>, Mixin<JumpPoints>]
    public partial struct BlindJumps;

    [Search<GridMap, double>, Mixin<JumpPoints>, Mixin<OctileDistance>, Mixin<Counting>]
    public partial struct OctileJumps;

    [Search<GridMap, double>, Mixin<JumpPoints>, Mixin<ManhattanDistance>]
    public partial struct StraightJumps;
}
