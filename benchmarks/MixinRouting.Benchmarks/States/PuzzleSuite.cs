using SlidingPuzzle;

namespace MixinRouting.Benchmarks.States;

internal sealed class PuzzleSuite : ISuite
{
    private const int Side = 4;
    private const int ScramblingMoves = 64;

    private static readonly Board Solved = new Puzzle(Side).Solved;

    public string Name => "puzzle";

    public string Description => "15-puzzles of 43 to 47 moves, beside A* on PriorityQueue and Dictionary. [puzzle count]";

    public void Run(string[] arguments)
    {
        int count = arguments is [var given] && int.TryParse(given, out int parsed) ? parsed : 20;
        var boards = Scrambles().Where(HasAbout45Moves).Take(count).ToList();
        _ = Measure(SolveByDictionary, boards[0]);
        var ours = new List<Cost>();
        var theirs = new List<Cost>();
        foreach (var board in boards)
        {
            ours.Add(Measure(SolveByGeneratedLoop, board));
            theirs.Add(Measure(SolveByDictionary, board));
            if (ours[^1].MoveCount != theirs[^1].MoveCount)
            {
                throw new BenchmarkException($"The two searches disagree about {board}.");
            }
        }

        Console.WriteLine($"{boards.Count} puzzles of {ours.Average(cost => cost.MoveCount):F1} moves, each by a new search.");
        Console.WriteLine("| Mean | Generated | By hand | Share | Geometric mean of the shares |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: |");
        PrintRow("states, in thousands", cost => cost.StateCount / 1e3);
        PrintRow("time in ms", cost => cost.Seconds * 1e3);
        PrintRow("memory held in MB", cost => cost.HeldBytes / 1e6);
        PrintRow("memory allocated in MB", cost => cost.AllocatedBytes / 1e6);

        void PrintRow(string name, Func<Cost, double> figure)
        {
            double typical = Math.Exp(ours.Zip(theirs, (our, their) => Math.Log(figure(our) / figure(their))).Average());
            var (our, their) = (ours.Average(figure), theirs.Average(figure));
            Console.WriteLine($"| {name} | {our:F1} | {their:F1} | {our / their:F2} | {typical:F2} |");
        }
    }

    /// <summary>Boards after a random walk of the blank that never takes its last move back.</summary>
    private static IEnumerable<Board> Scrambles()
    {
        var random = new Random(1);
        var moves = new MoveList<Board, Step, int>();
        while (true)
        {
            var (board, previous) = (Solved, Solved);
            for (int move = 0; move < ScramblingMoves; move++)
            {
                moves.Clear();
                new Puzzle(Side).AddMoves(board, moves);
                var choices = moves.Moves.ToArray().Where(choice => choice.Next != previous).ToArray();
                (board, previous) = (choices[random.Next(choices.Length)].Next, board);
            }

            yield return board;
        }
    }

    private static bool HasAbout45Moves(Board board) => Solver.For(Side).FindRoute(board, Solved).Distance is >= 43 and <= 47;

    private static Solution SolveByGeneratedLoop(Board board)
    {
        var solver = Solver.For(Side);
        var route = solver.FindRoute(board, Solved);
        return new(solver, route.Moves.Length, route.StateCount);
    }

    private static Solution SolveByDictionary(Board board)
    {
        var solver = new DictionaryAStar();
        var route = solver.Solve(board, Solved);
        return new(solver, route.Count - 1, solver.StateCount);
    }

    private static Cost Measure(Func<Board, Solution> solve, Board board)
    {
        long heldBefore = GC.GetTotalMemory(forceFullCollection: true);
        long allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        var (solution, seconds) = Timing.Once(() => solve(board));
        long allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
        long held = GC.GetTotalMemory(forceFullCollection: true) - heldBefore;
        GC.KeepAlive(solution.Solver);
        return new(solution.MoveCount, solution.StateCount, seconds, held, allocated);
    }

    private sealed record Solution(object Solver, int MoveCount, int StateCount);

    private sealed record Cost(int MoveCount, int StateCount, double Seconds, long HeldBytes, long AllocatedBytes);
}
