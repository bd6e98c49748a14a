using System.Runtime.CompilerServices;

namespace MixinRouting.Grids;

/// <summary>Where the cells lie in one of the pictures of <see cref="StopBits"/>.</summary>
/// <param name="Origin">The position of cell 0:0.</param>
/// <param name="PerX">What each column adds to a position.</param>
/// <param name="PerY">What each row adds to a position.</param>
internal readonly record struct LineLayout(int Origin, int PerX, int PerY)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PositionOf(GridCell cell) => Origin + (cell.X * PerX) + (cell.Y * PerY);

    /// <summary>What a step in a direction adds to a position.</summary>
    public int OffsetOf(int direction) => (Compass.StepInX(direction) * PerX) + (Compass.StepInY(direction) * PerY);
}
