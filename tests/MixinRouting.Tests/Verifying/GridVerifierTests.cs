using MixinRouting.Testing;

namespace MixinRouting.Tests.Verifying;

public partial class GridVerifierTests
{
    [Theory]
    [InlineData(GridMoves.Eight)]
    [InlineData(GridMoves.EightPastOneCorner)]
    [InlineData(GridMoves.EightPastTwoCorners)]
    [InlineData(GridMoves.Four)]
    public void The_verifier_accepts_the_aspects_for_grids_on_a_map_with_walls(GridMoves moves)
    {
        var map = Rooms(moves);
        SearchVerifier.Verify(map, () => new Jumping(Jumping.Prepare(map)));
        if (moves == GridMoves.Four)
        {
            SearchVerifier.Verify(map, () => new Walking(Walking.Prepare(map)));
        }
    }

    [Fact]
    public void It_finds_a_potential_that_overestimates()
    {
        var map = Rooms(GridMoves.Eight);
        Assert.Throws<VerificationException>(() => SearchVerifier.Verify(map, () => new Greedy(Greedy.Prepare(map))));
    }

    private static GridMap Rooms(GridMoves moves) => GridMap.FromRows(["..#...#.", ".##.#.##", "....#...", "#.#...#."], moves);

    [Aspect]
    private readonly struct IdDifference : IPotential<double>
    {
        public double LowerBound(int node, int target) => Math.Abs(node - target);
    }

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<JumpPoints>]
    private partial struct Jumping;

    [Search<GridMap, double>, Mixin<ManhattanDistance>, Mixin<Bidirectional>]
    private partial struct Walking;

    [Search<GridMap, double>, Mixin<IdDifference>]
    private partial struct Greedy;
}
