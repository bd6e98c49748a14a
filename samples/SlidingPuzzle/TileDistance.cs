using MixinRouting;

namespace SlidingPuzzle;

/// <summary>
/// The Manhattan distance: how many rows and columns the tiles are from their places in the solved puzzle, all added up. A move
/// takes one tile one place, so this is a consistent lower bound on the number of moves.
/// </summary>
[Aspect]
internal readonly struct TileDistance : IGoalPotential<Board, int>
{
    private const int ByteValues = 256;

    // Each byte of a board holds two tiles. This table has their distances for each value of each byte.
    private readonly byte[] _distances = new byte[sizeof(ulong) * ByteValues];

    public TileDistance(int side)
    {
        int DistanceOf(int tile, int place)
        {
            var (row, column) = Math.DivRem(place, side);
            var (homeRow, homeColumn) = Math.DivRem(tile - 1, side);
            return tile == 0 ? 0 : Math.Abs(row - homeRow) + Math.Abs(column - homeColumn);
        }

        for (int entry = 0; entry < _distances.Length; entry++)
        {
            var (pair, tiles) = Math.DivRem(entry, ByteValues);
            _distances[entry] = (byte)(DistanceOf(tiles & 0xF, 2 * pair) + DistanceOf(tiles >> 4, (2 * pair) + 1));
        }
    }

    public int LowerBound(in Board state)
    {
        int sum = 0;
        ulong tiles = state.Tiles;
        for (int first = 0; first < sizeof(ulong) * ByteValues; first += ByteValues)
        {
            sum += _distances[first + (byte)tiles];
            tiles >>= 8;
        }

        return sum;
    }
}
