using MixinRouting;

namespace SlidingPuzzle;

/// <summary>A* on the puzzle's boards.</summary>
[Search<Puzzle, int>, Mixin<TileDistance>]
internal partial struct Solver
{
    public static Solver For(int side) => new(Prepare(new Puzzle(side)), new TileDistance(side));
}
