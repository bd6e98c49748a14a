using MixinRouting;

namespace SlidingPuzzle;

/// <summary>The way that the blank goes in a move.</summary>
internal enum Step : byte
{
    Up,
    Down,
    Left,
    Right,
}

/// <summary>The rules of a square sliding puzzle: the 8-puzzle has the side 3, and the 15-puzzle the side 4.</summary>
internal readonly struct Puzzle(int side) : IStateSpace<Board, Step, int>
{
    /// <summary>The tiles in their order, with the blank in the last place.</summary>
    public Board Solved => Board.Of([.. Enumerable.Range(1, (side * side) - 1), 0]);

    public void AddMoves(in Board state, MoveList<Board, Step, int> moves)
    {
        int blank = state.Blank;
        var (row, column) = Math.DivRem(blank, side);
        if (row > 0)
        {
            moves.Add(state.Slide(blank - side), Step.Up, cost: 1);
        }

        if (row < side - 1)
        {
            moves.Add(state.Slide(blank + side), Step.Down, cost: 1);
        }

        if (column > 0)
        {
            moves.Add(state.Slide(blank - 1), Step.Left, cost: 1);
        }

        if (column < side - 1)
        {
            moves.Add(state.Slide(blank + 1), Step.Right, cost: 1);
        }
    }
}
