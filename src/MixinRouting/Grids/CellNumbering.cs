using System.Runtime.CompilerServices;

namespace MixinRouting.Grids;

/// <summary>Converts between cells and node ids, which count the cells row by row. It checks nothing.</summary>
internal readonly struct CellNumbering
{
    private const int NodeBits = 28;

    private readonly int _width;

    // A potential needs a node's row for each label, and a multiplication and a shift find it faster than a division would. The
    // factor is rounded up by less than 1, so the product is too large by less than 1 / width, which never reaches the next row.
    private readonly ulong _factor;
    private readonly int _shift;

    public CellNumbering(int width)
    {
        _width = width;
        _shift = NodeBits + int.Log2(width) + 1;
        _factor = ((1UL << _shift) + (uint)width - 1) / (uint)width;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NodeOf(GridCell cell) => (cell.Y * _width) + cell.X;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GridCell CellOf(int node)
    {
        int y = (int)(((uint)node * _factor) >> _shift);
        return new(node - (y * _width), y);
    }

    /// <summary>What a step in a direction adds to a node id.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OffsetOf(int direction) => (Compass.StepInY(direction) * _width) + Compass.StepInX(direction);
}
