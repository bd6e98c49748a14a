using System.Runtime.CompilerServices;

namespace MixinRouting.Grids;

/// <summary>
/// The pruning rules of jump point search (Harabor and Grastien), as a table. Of all tied routes they keep those that take their
/// branching steps as early as possible. The branching steps are the diagonal ones, or with four neighbours the vertical ones.
/// </summary>
/// <remarks>
/// In the open, a route that arrives by a straight step can only go straight on. After a branching step it can also turn to
/// either side. These are the natural directions. A closed cell can make further directions necessary, which are called forced.
/// </remarks>
internal readonly struct JumpRules
{
    /// <summary>The arrival at a source, from which a route may leave in any direction.</summary>
    public const int Start = Compass.Count;

    private readonly GridMoves _moves;
    private readonly byte[] _onward = new byte[(Start + 1) * Compass.SetCount];

    public JumpRules(GridMoves moves)
    {
        _moves = moves;
        Branching = moves == GridMoves.Four ? SetOf(Compass.North) | SetOf(Compass.South) : Compass.Diagonal;
        SideTurn = moves == GridMoves.Four ? Compass.QuarterTurn : 1;
        for (int arrival = 0; arrival <= Start; arrival++)
        {
            for (int open = 0; open < Compass.SetCount; open++)
            {
                uint exits = Compass.Exits(moves, (byte)open);
                uint wanted = arrival == Start ? exits : Natural(arrival) | Forced(arrival, (byte)open);
                _onward[(arrival * Compass.SetCount) + open] = (byte)(exits & wanted);
            }
        }
    }

    /// <summary>The set of the branching directions.</summary>
    public uint Branching { get; }

    /// <summary>The eighths of a circle between a branching direction and the straight ones to its sides.</summary>
    public int SideTurn { get; }

    /// <summary>The directions in which routes go on from a cell. The arrival is a direction or <see cref="Start"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Onward(int arrival, byte openNeighbors) => _onward[(arrival * Compass.SetCount) + openNeighbors];

    /// <summary>Whether a set that is not empty has only one direction, and that is not a branching one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsOneStraightWay(uint directions) => (directions & ((directions - 1) | Branching)) == 0;

    /// <summary>The directions in which routes go on in the open.</summary>
    public uint Natural(int arrival)
    {
        uint sides = SetOf(arrival - SideTurn) | SetOf(arrival + SideTurn);
        return Compass.Contains(Branching, arrival) ? SetOf(arrival) | sides : SetOf(arrival);
    }

    private static uint SetOf(int direction) => 1u << Compass.Turn(direction, 0);

    private uint Forced(int arrival, byte open) => ForcedOnSide(arrival, open, side: -1) | ForcedOnSide(arrival, open, side: 1);

    /// <summary>The forced directions to the left, if the side is -1, or to the right, if it is 1.</summary>
    private uint ForcedOnSide(int arrival, byte open, int side)
    {
        uint ahead = SetOf(arrival + side);
        uint beside = SetOf(arrival + (2 * side));
        uint behind = SetOf(arrival + (3 * side));
        bool isBranching = Compass.Contains(Branching, arrival);
        if (_moves is GridMoves.Four or GridMoves.Eight)
        {
            // A route that has just passed the end of a wall could not have turned any earlier.
            return !isBranching && (open & behind) == 0 ? ahead | beside : 0;
        }

        // Where corners may be cut, a route turns while it is still next to the closed cell.
        if (isBranching)
        {
            return (open & behind) == 0 ? beside : 0;
        }

        return (open & beside) == 0 ? ahead : 0;
    }
}
