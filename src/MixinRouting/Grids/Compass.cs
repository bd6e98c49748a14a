using System.Runtime.CompilerServices;

namespace MixinRouting.Grids;

/// <summary>
/// The eight directions of a step. They are numbered clockwise from east, so the straight ones are even and the diagonal ones are
/// odd. A set of directions is a byte with a bit for each.
/// </summary>
internal static class Compass
{
    public const int Count = 8;
    public const int SetCount = 1 << Count;
    public const int East = 0;
    public const int South = 2;
    public const int West = 4;
    public const int North = 6;
    public const int QuarterTurn = 2;
    public const byte Straight = 0b0101_0101;
    public const byte Diagonal = 0b1010_1010;

    /// <summary>
    /// The length of a diagonal step, which is within 1.2e-11 of √2. It has only 29 binary places, so a double holds every
    /// distance below 2^24 exactly. Routes with the same steps in another order thus tie, and searches can rely on that.
    /// </summary>
    public const double DiagonalLength = 759_250_125.0 / (1 << 29);

    private static ReadOnlySpan<sbyte> StepsInX => [1, 1, 0, -1, -1, -1, 0, 1];

    private static ReadOnlySpan<sbyte> StepsInY => [0, 1, 1, 1, 0, -1, -1, -1];

    private static ReadOnlySpan<double> Lengths => [1, DiagonalLength];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int StepInX(int direction) => StepsInX[direction & (Count - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int StepInY(int direction) => StepsInY[direction & (Count - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LengthOf(int direction) => Lengths[direction & 1];

    /// <summary>Turns a direction clockwise by some eighths of a circle, or anticlockwise if their number is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Turn(int direction, int eighths) => (direction + eighths) & (Count - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Opposite(int direction) => Turn(direction, Count / 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Contains(uint directions, int direction) => (directions & (1u << direction)) != 0;

    /// <summary>The neighbour of a cell in a direction. It may lie outside the grid.</summary>
    public static GridCell Neighbor(GridCell cell, int direction) =>
        new(cell.X + StepInX(direction), cell.Y + StepInY(direction));

    /// <summary>The length of a shortest route between two cells of an open grid with eight neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double OctileLength(GridCell from, GridCell to)
    {
        double across = Math.Abs((double)(to.X - from.X));
        double down = Math.Abs((double)(to.Y - from.Y));
        return double.MaxNative(across, down) + ((DiagonalLength - 1) * double.MinNative(across, down));
    }

    /// <summary>The length of a shortest route between two cells of an open grid with four neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ManhattanLength(GridCell from, GridCell to) =>
        Math.Abs((double)(to.X - from.X)) + Math.Abs((double)(to.Y - from.Y));

    /// <summary>The directions in which a step may leave an open cell, given the directions of its open neighbours.</summary>
    public static byte Exits(GridMoves moves, byte open)
    {
        // Turning the set by an eighth either way puts the two cells beside each diagonal step in that step's bit.
        int isLeftOpen = byte.RotateLeft(open, 1);
        int isRightOpen = byte.RotateRight(open, 1);
        int diagonals = moves switch
        {
            GridMoves.Eight => isLeftOpen & isRightOpen,
            GridMoves.EightPastOneCorner => isLeftOpen | isRightOpen,
            GridMoves.EightPastTwoCorners => Diagonal,
            _ => 0,
        };
        return (byte)(open & (Straight | diagonals));
    }
}
