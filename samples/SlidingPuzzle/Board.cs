using System.Numerics;

namespace SlidingPuzzle;

/// <summary>
/// A position of a sliding puzzle with up to 16 places, which are counted row by row. Each place has four bits for its tile, and
/// the blank is tile 0. A search stores millions of states, so it pays to keep them this small.
/// </summary>
internal readonly record struct Board(ulong Tiles)
{
    private const int TileBits = 4;
    private const ulong TileMask = 0xF;

    /// <summary>The place of the blank: the first one that has none of its four bits set.</summary>
    public int Blank
    {
        get
        {
            const ulong LowestBitOfEachPlace = 0x1111_1111_1111_1111;
            ulong folded = Tiles | (Tiles >> 1) | (Tiles >> 2) | (Tiles >> 3);
            return BitOperations.TrailingZeroCount(~folded & LowestBitOfEachPlace) / TileBits;
        }
    }

    /// <summary>The board with these tiles, row by row.</summary>
    public static Board Of(params int[] tiles) =>
        new(tiles.Reverse().Aggregate(0UL, (bits, tile) => (bits << TileBits) | (uint)tile));

    /// <summary>The board after the tile at a place has slid into the blank.</summary>
    public Board Slide(int place)
    {
        ulong tile = (Tiles >> (TileBits * place)) & TileMask;
        return new(Tiles ^ (tile << (TileBits * place)) ^ (tile << (TileBits * Blank)));
    }

    /// <summary>The default hash folds one half of the board onto the other, which makes many boards collide.</summary>
    public override int GetHashCode() => (int)((Tiles * 0x9E37_79B9_7F4A_7C15) >> 32);
}
