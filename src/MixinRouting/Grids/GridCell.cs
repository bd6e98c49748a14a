namespace MixinRouting;

/// <summary>A cell of a <see cref="GridMap"/>. Wherever one is asked for, you can write a tuple such as <c>(3, 4)</c>.</summary>
/// <param name="X">The column, counted from 0 at the left.</param>
/// <param name="Y">The row, counted from 0 at the top.</param>
public readonly record struct GridCell(int X, int Y)
{
    /// <summary>The cell with a tuple's column and row.</summary>
    public static implicit operator GridCell((int X, int Y) cell) => new(cell.X, cell.Y);

    /// <summary>The cell as <c>x:y</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{X}:{Y}");
}
