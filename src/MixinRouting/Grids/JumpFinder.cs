using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Grids;

/// <summary>
/// Finds the jumps from a cell. A jump is some steps in a branching direction and then some in a straight one, as
/// <see cref="JumpRules"/> explains, or else it follows a corridor. The cells at which it turns are never queued. The grid keeps
/// this object up to date, and all searches on the grid share it.
/// </summary>
internal sealed partial class JumpFinder
{
    // After this many steps in a branching direction, the cell is queued. The search goes on from there only if it has to, so it
    // does not scan a whole plain that lies behind it, and each of its steps takes little time.
    private const int MaxBranchingSteps = 32;

    // A corridor can be a ring, so a jump along it must end somewhere.
    private const int MaxBends = 32;

    private readonly GridMap _grid;
    private readonly byte[] _openNeighbors;
    private readonly JumpRules _rules;
    private readonly StopBits _stops;
    private readonly Heading[] _headings;

    /// <param name="grid">The grid.</param>
    /// <param name="openNeighbors">The grid's own array of each cell's open neighbours, which never lead outside it.</param>
    public JumpFinder(GridMap grid, byte[] openNeighbors)
    {
        _grid = grid;
        _openNeighbors = openNeighbors;
        _rules = new(grid.Moves);
        _stops = new(grid.Width, grid.Height);
        _headings = [.. Enumerable.Range(0, Compass.Count).Select(way => new Heading(way, grid.Numbering, _rules, _stops))];
        for (int node = 0; node < grid.NodeCount; node++)
        {
            Refresh(grid.Numbering.CellOf(node));
        }
    }

    /// <summary>Takes note that a cell or one of its neighbours has opened or closed.</summary>
    public void Refresh(GridCell cell)
    {
        bool isClosed = !_grid.IsOpen(cell);
        byte open = _openNeighbors[_grid.Numbering.NodeOf(cell)];
        for (int direction = Compass.East; direction < Compass.Count; direction += Compass.QuarterTurn)
        {
            bool isJumpPoint = (_rules.Onward(direction, open) & _headings[direction].Unnatural) != 0;
            _stops.Set(cell, direction, isClosed, isJumpPoint);
        }
    }

    /// <summary>Adds the jumps from a node, each with a <see cref="JumpId"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AddJumps(int node, int arrival, int target, ArcList<double> jumps)
    {
        uint onward = _rules.Onward(arrival, _openNeighbors[node]);
        var cell = _grid.Numbering.CellOf(node);
        var goal = _grid.Numbering.CellOf(target);
        for (uint straight = onward & ~_rules.Branching; straight != 0; straight &= straight - 1)
        {
            AddStraightJump(node, cell, BitOperations.TrailingZeroCount(straight), goal, jumps);
        }

        for (uint branching = onward & _rules.Branching; branching != 0; branching &= branching - 1)
        {
            AddBranchingJumps(node, cell, in _headings[BitOperations.TrailingZeroCount(branching)], goal, jumps);
        }
    }

    /// <summary>
    /// The most steps to take in a branching direction. The jump must stop where the target lies straight to one side, because
    /// only the straight jumps from a queued cell look out for it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int StepLimit(GridCell cell, in Heading heading, GridCell goal)
    {
        int rows = (goal.Y - cell.Y) * heading.StepInY;
        int columns = heading.StepInX == 0 ? rows : (goal.X - cell.X) * heading.StepInX;
        int steps = Math.Min(rows, columns);
        return steps is > 0 and < MaxBranchingSteps ? steps : MaxBranchingSteps;
    }

    /// <summary>
    /// Jumps straight on to the target or a jump point, and adds nothing if the way ends before either. At a jump point from
    /// which there is only one way on, as at the bend of a corridor, the search has nothing to decide. So the jump goes on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddStraightJump(int node, GridCell cell, int first, GridCell goal, ArcList<double> jumps)
    {
        int direction = first;
        double length = 0;
        for (int bends = 0; ; bends++)
        {
            ref readonly var heading = ref _headings[direction];
            int position = heading.Layout.PositionOf(cell);
            int stepsToStop = _stops.StepsToStop(position, out int jumpPoints);

            // As an unsigned number, the difference is too large if the target lies behind the cell or in another line.
            int stepsToGoal = heading.Layout.PositionOf(goal) - position;
            bool meetsGoal = (uint)stepsToGoal < (uint)(stepsToStop + jumpPoints);
            if (!meetsGoal && jumpPoints == 0)
            {
                return;
            }

            int steps = meetsGoal ? stepsToGoal : stepsToStop;
            node += steps * heading.NodeOffset;
            length += steps;
            uint onward = _rules.Onward(direction, _openNeighbors[node]);
            if (meetsGoal || !_rules.IsOneStraightWay(onward) || bends == MaxBends)
            {
                jumps.Add(node, new JumpId(first, direction, hasBends: bends > 0).Value, length * _grid.MinCost);
                return;
            }

            cell = new(cell.X + (steps * heading.StepInX), cell.Y + (steps * heading.StepInY));
            direction = BitOperations.TrailingZeroCount(onward);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining), SkipLocalsInit]
    private void AddBranchingJumps(int node, GridCell cell, in Heading heading, GridCell goal, ArcList<double> jumps)
    {
        Unsafe.SkipInit(out Jumps found);
        int count = FindBranchingJumps(node, cell, heading, StepLimit(cell, heading, goal), ref found[0]);
        double stepLength = Compass.LengthOf(heading.Direction);
        foreach (var (branchingSteps, direction, straightSteps) in found[..count])
        {
            int head = node + (branchingSteps * heading.NodeOffset) + (straightSteps * _headings[direction].NodeOffset);
            double length = (branchingSteps * stepLength) + straightSteps;
            jumps.Add(head, new JumpId(heading.Direction, direction).Value, length * _grid.MinCost);
        }
    }

    /// <summary>
    /// Walks in a branching direction, and jumps straight to both sides from each cell. Returns the number of jumps found, which
    /// is at most two for each step. This is the hottest loop. It makes no call, so that its state stays in registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int FindBranchingJumps(int node, GridCell cell, in Heading heading, int stepLimit, ref Jump found)
    {
        int left = heading.Left.Layout.PositionOf(cell);
        int right = heading.Right.Layout.PositionOf(cell);
        int count = 0;
        for (int steps = 1; ; steps++)
        {
            node += heading.NodeOffset;
            uint onward = _rules.Onward(heading.Direction, Unchecked.At(_openNeighbors, (uint)node));
            if ((onward & heading.Unnatural) != 0 || steps == stepLimit)
            {
                Unsafe.Add(ref found, (uint)count) = new(steps, heading.Direction, StraightSteps: 0);
                return count + 1;
            }

            // The processor could not predict which jumps end at a jump point. So each is written down, and the count moves past
            // it only if it does.
            left += heading.Left.Offset;
            int leftSteps = _stops.StepsToStop(left, out int leftCount);
            Unsafe.Add(ref found, (uint)count) = new(steps, heading.Left.Direction, leftSteps);
            count += leftCount;

            right += heading.Right.Offset;
            int rightSteps = _stops.StepsToStop(right, out int rightCount);
            Unsafe.Add(ref found, (uint)count) = new(steps, heading.Right.Direction, rightSteps);
            count += rightCount;

            if (!Compass.Contains(onward, heading.Direction))
            {
                return count;
            }
        }
    }

    /// <summary>A jump, with the direction of its last step.</summary>
    private readonly record struct Jump(int BranchingSteps, int Direction, int StraightSteps);

    [InlineArray(2 * MaxBranchingSteps)]
    private struct Jumps
    {
        private Jump _jump;
    }
}
