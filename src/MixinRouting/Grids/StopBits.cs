using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Grids;

/// <summary>
/// Tells how far a straight jump goes, by looking at 64 cells at once. There is a picture of the grid for each straight
/// direction, with a bit for each cell. It is transposed or mirrored so that the direction leads to higher positions. A bit is
/// set where a jump stops: at a closed cell or at a jump point.
/// </summary>
internal readonly struct StopBits
{
    private const int WordBits = 64;

    // Each line of cells is followed by a stop that is never cleared, so no jump leaves its line or the array. Even for the
    // largest and thinnest grid, all positions fit in an int.
    private readonly Word[] _words;
    private readonly LineLayout[] _layouts = new LineLayout[Compass.Count];

    /// <summary>Creates the pictures of a grid in which every cell is closed.</summary>
    public StopBits(int width, int height)
    {
        int rowLength = width + 1;
        int columnLength = height + 1;
        int west = rowLength * height;
        int south = 2 * west;
        int north = south + (columnLength * width);
        int end = north + (columnLength * width);
        _layouts[Compass.East] = new(Origin: 0, PerX: 1, PerY: rowLength);
        _layouts[Compass.West] = new(west + width - 1, PerX: -1, PerY: rowLength);
        _layouts[Compass.South] = new(south, PerX: columnLength, PerY: 1);
        _layouts[Compass.North] = new(north + height - 1, PerX: columnLength, PerY: -1);
        _words = new Word[BitSet.WordCount(end)];
        Array.Fill(_words, new() { Stops = ulong.MaxValue });
    }

    /// <summary>The layout of the picture for a straight direction.</summary>
    public LineLayout LayoutOf(int direction) => _layouts[direction];

    public void Set(GridCell cell, int direction, bool isClosed, bool isJumpPoint)
    {
        int position = _layouts[direction].PositionOf(cell);
        ref var word = ref _words[position / WordBits];
        ulong bit = 1UL << position;
        word.Stops = isClosed || isJumpPoint ? word.Stops | bit : word.Stops & ~bit;
        word.JumpPoints = isJumpPoint ? word.JumpPoints | bit : word.JumpPoints & ~bit;
    }

    /// <summary>Returns the number of steps from a cell to the next stop.</summary>
    /// <param name="position">The position of a cell inside the grid. It is not checked.</param>
    /// <param name="jumpPoints">1 if the stop is a jump point, and 0 if it is a closed cell or the edge of the grid.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StepsToStop(int position, out int jumpPoints)
    {
        var words = _words;
        int next = position + 1;
        uint index = (uint)next / WordBits;
        ulong stops = Unchecked.At(words, index).Stops & (ulong.MaxValue << next);
        while (stops == 0)
        {
            index++;
            stops = Unchecked.At(words, index).Stops;
        }

        int bit = BitOperations.TrailingZeroCount(stops);
        jumpPoints = (int)(Unchecked.At(words, index).JumpPoints >> bit) & 1;
        return ((int)index * WordBits) + bit - position;
    }

    /// <summary>The bits of 64 cells. The two kinds lie side by side, so that a jump finds both in one cache line.</summary>
    private struct Word
    {
        public ulong Stops;
        public ulong JumpPoints;
    }
}
