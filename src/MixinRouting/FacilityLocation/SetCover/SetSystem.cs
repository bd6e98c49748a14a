namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>
/// A set cover problem in the terms of its matrix: the rows are the elements, and the columns are the sets that cover them. A
/// subproblem numbers its rows and columns anew, and remembers as their ids the numbers that they have in the whole problem.
/// </summary>
internal sealed class SetSystem
{
    public SetSystem(int rowCount, int[][] columns)
        : this(columns, [.. Enumerable.Range(0, rowCount)], [.. Enumerable.Range(0, columns.Length)])
    {
    }

    private SetSystem(int[][] columns, int[] rowIds, int[] columnIds)
    {
        Columns = columns;
        RowIds = rowIds;
        ColumnIds = columnIds;
        var sizes = new int[rowIds.Length];
        foreach (int[] column in columns)
        {
            Size += column.Length;
            foreach (int row in column)
            {
                sizes[row]++;
            }
        }

        // Filling each row from its end leaves its columns in ascending order.
        int[][] rows = Array.ConvertAll(sizes, size => new int[size]);
        for (int column = columns.Length - 1; column >= 0; column--)
        {
            foreach (int row in columns[column])
            {
                sizes[row]--;
                rows[row][sizes[row]] = column;
            }
        }

        Rows = rows;
    }

    /// <summary>For each column, the rows that it covers.</summary>
    public int[][] Columns { get; }

    /// <summary>For each row, the columns that cover it.</summary>
    public int[][] Rows { get; }

    public int[] RowIds { get; }

    public int[] ColumnIds { get; }

    /// <summary>The number of pairs of a column and a row that it covers.</summary>
    public long Size { get; }

    /// <summary>The subproblem without the marked rows and columns. An empty span marks none.</summary>
    public SetSystem Without(ReadOnlySpan<bool> dropsRow, ReadOnlySpan<bool> dropsColumn)
    {
        const int Dropped = -1;

        var rowIds = new List<int>();
        var newRows = new int[Rows.Length];
        for (int row = 0; row < newRows.Length; row++)
        {
            newRows[row] = Dropped;
            if (dropsRow.IsEmpty || !dropsRow[row])
            {
                newRows[row] = rowIds.Count;
                rowIds.Add(RowIds[row]);
            }
        }

        var columns = new List<int[]>();
        var columnIds = new List<int>();
        var kept = new int[rowIds.Count + 1];
        for (int column = 0; column < Columns.Length; column++)
        {
            if (!dropsColumn.IsEmpty && dropsColumn[column])
            {
                continue;
            }

            // A dropped row is written too and then overwritten, which avoids a branch that is hard to predict.
            int count = 0;
            foreach (int row in Columns[column])
            {
                kept[count] = newRows[row];
                count += newRows[row] != Dropped ? 1 : 0;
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
