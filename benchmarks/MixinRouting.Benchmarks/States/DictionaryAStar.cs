using System.Runtime.InteropServices;
using SlidingPuzzle;

namespace MixinRouting.Benchmarks.States;

/// <summary>
/// A* for the 15-puzzle as a careful programmer would write it on the base library. It keeps two bytes for each board, looks a
/// board up once for each move, never undoes the last move, and breaks ties toward the goal.
/// </summary>
internal sealed class DictionaryAStar
{
    private const int Side = 4;
    private const int BoundBits = 8;

    private readonly TileDistance _potential = new(Side);
    private readonly Dictionary<Board, (byte Distance, byte FormerBlank)> _labels = [];

    // A priority has the key in its high bits and the bound in its low ones.
    private readonly PriorityQueue<Board, int> _queue = new();

    public int StateCount => _labels.Count;

    /// <summary>The boards of a shortest solution. The start must be solvable.</summary>
    public List<Board> Solve(Board start, Board goal)
    {
        _labels.Clear();
        _queue.Clear();
        Relax(start, distance: 0, start.Blank);
        while (_queue.TryDequeue(out var board, out int priority) && board != goal)
        {
            var (distance, formerBlank) = _labels[board];
            if ((priority >> BoundBits) - (byte)priority == distance)
            {
                Expand(board, distance, formerBlank);
            }
        }

        List<Board> route = [goal];
        while (route[^1] != start)
        {
            route.Add(route[^1].Slide(_labels[route[^1]].FormerBlank));
        }

        route.Reverse();
        return route;
    }

    private void Expand(Board board, int distance, int formerBlank)
    {
        int blank = board.Blank;
        int column = blank % Side;
        TrySlide(blank >= Side, blank - Side);
        TrySlide(blank < Side * (Side - 1), blank + Side);
        TrySlide(column > 0, blank - 1);
        TrySlide(column < Side - 1, blank + 1);

        void TrySlide(bool isOnBoard, int place)
        {
            if (isOnBoard && place != formerBlank)
            {
                Relax(board.Slide(place), distance + 1, blank);
            }
        }
    }

    private void Relax(Board board, int distance, int formerBlank)
    {
        ref var label = ref CollectionsMarshal.GetValueRefOrAddDefault(_labels, board, out bool isKnown);
        if (!isKnown || distance < label.Distance)
        {
            label = ((byte)distance, (byte)formerBlank);
            int bound = _potential.LowerBound(board);
            _queue.Enqueue(board, ((distance + bound) << BoundBits) | bound);
        }
    }
}
