using MixinRouting;
using SlidingPuzzle;

// Every move can be undone, so the boards that the solved 8-puzzle reaches are those that can be solved.
var small = Solver.For(side: 3);
var solvedSmall = new Puzzle(side: 3).Solved;
var boards = small.EnumerateNearest(solvedSmall).ToList();
var (hardest, moveCount) = boards[^1];
Console.WriteLine($"The 8-puzzle has {boards.Count} solvable boards. The hardest take {moveCount} moves.");
Console.WriteLine($"One of them has {small.FindTiedRoutes(hardest, solvedSmall).CountRoutes()} shortest solutions.");

var large = Solver.For(side: 4);
var solved = new Puzzle(side: 4).Solved;
var solution = large.FindRoute(Board.Of(5, 1, 7, 3, 9, 2, 11, 4, 13, 6, 15, 8, 0, 10, 14, 12), board => board == solved);
Console.WriteLine($"A 15-puzzle in {solution.Distance} moves: {string.Join(' ', solution.Moves)}.");

// With two tiles swapped there is no solution, but proving that would take ten million million boards.
large.MaxStates = 100_000;
var hopeless = large.FindRoute(Board.Of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 14, 0), solved);
Console.WriteLine($"With 14 and 15 swapped: {hopeless}.");

bool isRight = (boards.Count, moveCount) == (181_440, 31)
    && solution.Found && solution.States[^1] == solved
    && hopeless.Outcome == SearchOutcome.StateLimitReached;
return isRight ? 0 : 1;
