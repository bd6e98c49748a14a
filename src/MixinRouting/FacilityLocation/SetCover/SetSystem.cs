namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>
/// A set cover problem: rows must be covered by columns. A part of a problem keeps the ids that they have in the whole.
/// </summary>
internal sealed class SetSystem
{
    public SetSystem(int rowCount, int[][] columns)
        : this(columns, [.. Enumerable.Range(0, rowCount)], [.. Enumerable.Range(0, columns.Length)])
    {
    }

    private SetSystem(int[][] columns, int[] rowIds, int[] columnIds)
    {
        (Columns, RowIds, ColumnIds) = (columns, rowIds, columnIds);
        var sizes = new int[rowIds.Length];
        foreach (int[] column in columns)
        {
            Size += column.Length;
            foreach (int row in column)
            {
                sizes[row]++;
            }
        }

        var rows = Rows = Array.ConvertAll(sizes, size => new int[size]);
        for (int column = columns.Length - 1; column >= 0; column--)
        {
            foreach (int row in columns[column])
            {
                rows[row][--sizes[row]] = column;
            }
        }
    }

    /// <summary>For each column, the rows that it covers.</summary>
    public int[][] Columns { get; }

    /// <summary>For each row, the columns that cover it.</summary>
    public int[][] Rows { get; }

    public int[] RowIds { get; }

    public int[] ColumnIds { get; }

    /// <summary>The number of pairs of a column and a row that it covers.</summary>
    public long Size { get; }

    /// <summary>What is left without some rows and columns, either of which may be an empty list for none.</summary>
    public SetSystem Without(ReadOnlySpan<bool> dropsRow, ReadOnlySpan<bool> dropsColumn)
    {
        List<int> rowIds = [], columnIds = [];
        var newRows = new int[Rows.Length];
        for (int row = 0; row < newRows.Length; row++)
        {
            newRows[row] = dropsRow.IsEmpty || !dropsRow[row] ? rowIds.Count : -1;
            if (newRows[row] >= 0)
            {
                rowIds.Add(RowIds[row]);
            }
        }

        var (columns, kept) = (new List<int[]>(), new int[rowIds.Count + 1]);
        for (int column = 0; column < Columns.Length; column++)
        {
            int count = 0;
            foreach (int row in dropsColumn.IsEmpty || !dropsColumn[column] ? Columns[column] : [])
            {
                kept[count] = newRows[row];
                count += newRows[row] >= 0 ? 1 : 0;
            }

            if (count > 0)
            {
                columns.Add(kept[..count]);
                columnIds.Add(ColumnIds[column]);
            }
        }

        return new([.. columns], [.. rowIds], [.. columnIds]);
    }

    /// <summary>What is left to cover after choosing some columns and ruling out others.</summary>
    public SetSystem After(ReadOnlySpan<int> chosen, ReadOnlySpan<bool> isRuledOut)
    {
        var isCovered = new bool[Rows.Length];
        foreach (int column in chosen)
        {
            foreach (int row in Columns[column])
            {
                isCovered[row] = true;
            }
        }

        return Without(isCovered, isRuledOut);
    }
}
