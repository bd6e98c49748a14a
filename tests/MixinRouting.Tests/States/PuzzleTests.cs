using SlidingPuzzle;

namespace MixinRouting.Tests.States;

public class PuzzleTests
{
    private static readonly Board Solved = new Puzzle(side: 3).Solved;
    private static readonly Board Unsolvable = Board.Of(1, 2, 3, 4, 5, 6, 8, 7, 0);

    [Fact]
    public void The_8_puzzle_has_181440_states_and_its_two_hardest_take_31_moves()
    {
        var solver = Solver.For(side: 3);
        var boards = solver.EnumerateNearest(Solved).ToList();

        Assert.Equal(181_440, boards.DistinctBy(board => board.State).Count());
        Assert.Equal([30, 31, 31], boards[^3..].Select(board => board.Distance));
        Assert.Equal(181_440, boards.Count);
        Assert.All(boards.Where((_, position) => position % 9001 == 0).Concat(boards[^2..]), board =>
        {
            var route = solver.FindRoute(board.State, state => state == Solved);
            Assert.Equal((board.Distance, board.Distance), (route.Distance, route.Moves.Length));
            Assert.Equal(Solved, route.Moves.Aggregate(board.State, Apply));
        });
    }

    [Fact]
    public void The_limit_ends_a_query_only_when_one_state_more_is_needed()
    {
        var solver = Solver.For(side: 3);
        solver.MaxStates = 181_440;
        var exhausted = solver.FindRoute(Unsolvable, Solved);
        solver.MaxStates--;
        var limited = solver.FindRoute(Unsolvable, Solved);

        Assert.Equal((SearchOutcome.NoRoute, 181_440), (exhausted.Outcome, exhausted.StateCount));
        Assert.Equal((SearchOutcome.StateLimitReached, 181_439), (limited.Outcome, limited.StateCount));
    }

    [Fact]
    public void A_goal_that_the_potential_was_not_made_for_is_refused()
    {
        var solver = Solver.For(side: 3);
        var other = Board.Of(1, 2, 3, 4, 5, 6, 7, 0, 8);

        var error = Assert.Throws<InvalidOperationException>(() => solver.FindRoute(Solved, other));
        Assert.Contains("0 at every goal", error.Message);
        Assert.Throws<InvalidOperationException>(() => solver.FindRoute(Solved, board => board == other));
        Assert.Equal(1, solver.FindRoute(other, Solved).Distance);
    }

    private static Board Apply(Board board, Step step) =>
        board.Slide(board.Blank + step switch { Step.Up => -3, Step.Down => 3, Step.Left => -1, _ => 1 });
}
