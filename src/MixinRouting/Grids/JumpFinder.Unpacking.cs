using System.Numerics;

namespace MixinRouting.Grids;

// This part turns a jump back into the grid's own arcs.
internal sealed partial class JumpFinder
{
    public void Unpack(int node, JumpId jump, int head, ArcList<double> arcs)
    {
        var from = _grid.KeyOf(node);
        var to = _grid.KeyOf(head);
        if (jump.HasBends)
        {
            FollowCorridor(node, jump.First, head, arcs);
            return;
        }

        // A straight jump has no branching steps. With four neighbours the branching steps are the vertical ones.
        int across = Math.Abs(to.X - from.X);
        int down = Math.Abs(to.Y - from.Y);
        bool hasDiagonals = _grid.Moves != GridMoves.Four;
        int branchingSteps = hasDiagonals ? Math.Min(across, down) : down;
        int straightSteps = hasDiagonals ? Math.Abs(across - down) : across;
        int turn = AddSteps(node, jump.First, branchingSteps, arcs);
        _ = AddSteps(turn, jump.Last, straightSteps, arcs);
    }

    /// <summary>Each cell of a corridor has only one way on, so the jump can be walked again.</summary>
    private void FollowCorridor(int node, int direction, int head, ArcList<double> arcs)
    {
        for (int bends = 0; bends <= MaxBends;)
        {
            node = AddSteps(node, direction, count: 1, arcs);
            if (node == head)
            {
                return;
            }

            int next = BitOperations.TrailingZeroCount(_rules.Onward(direction, _openNeighbors[node]));
            bends += next == direction ? 0 : 1;
            direction = next;
        }
    }

    /// <summary>Adds the arcs of some steps in one direction, and returns the node at which they end.</summary>
    private int AddSteps(int node, int direction, int count, ArcList<double> arcs)
    {
        int offset = _headings[direction].NodeOffset;
        double weight = Compass.LengthOf(direction) * _grid.MinCost;
        for (int step = 0; step < count; step++)
        {
            arcs.Add(node + offset, GridMap.ArcOf(node, direction), weight);
            node += offset;
        }

        return node;
    }
}
