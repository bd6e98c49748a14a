using MixinRouting.NestedDissection;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.OracleTables;
using MixinRouting.Primitives;

namespace MixinRouting.SeparatorOracle.Tables;

/// <summary>
/// Fills the tables from the top down, without a search. A route from a node to a higher one starts with one of the node's
/// shortcuts, so its row is the minimum of its shortcuts' heads' rows, each plus the shortcut's weight. One sweep serves one thread.
/// </summary>
internal sealed class RowSweep
{
    private readonly SeparatorLayout _layout;
    private readonly RegionTree _tree;
    private readonly bool _isRegional;
    private readonly Direction[] _directions;

    // The position that each column stands for, in the rows of the region at hand.
    private readonly int[] _hubs;

    private RowSweep(SeparatorLayout layout, ChordalWeights weights, SeparatorTables tables, SeparatorVariant variant)
    {
        (_layout, _tree, _isRegional) = (layout, layout.Tree, variant == SeparatorVariant.Regional);
        _hubs = new int[_tree.MaxRowLength];
        Direction forward = new(tables.Forward, tables.Backward, weights.Up, new LongRow[_hubs.Length]);
        _directions = tables.IsSymmetric
            ? [forward]
            : [forward, new(tables.Backward, tables.Forward, weights.Down, new LongRow[_hubs.Length])];
    }

    /// <summary>Fills all columns, or only those of changed regions.</summary>
    public static void Fill(
        SeparatorLayout layout, ChordalWeights weights, SeparatorTables tables, SeparatorVariant variant, ChangedRegions? changes,
        Preparation preparation)
    {
        var progress = new StageProgress(preparation.Report, "Filling separator tables", layout.Tree.Nodes.Length);
        var workers = new Workers<RowSweep>(
            preparation.MaxThreads, () => new(layout, weights, tables, variant), preparation.CancellationToken);
        foreach (var wave in RegionWaves.TopDown(layout.Tree))
        {
            workers.Run(wave.Count, (index, sweep) =>
            {
                var (start, end) = wave[index];
                sweep.Fill(start, end, changes, preparation.CancellationToken);
                progress.Advance(end - start);
            });
        }
    }

    private void Fill(int start, int end, ChangedRegions? changes, CancellationToken cancellationToken)
    {
        if (start < end)
        {
            StartAt(start);
        }

        for (int position = start; position < end; position++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int column = _tree.ColumnAt(position);
            int stale = changes?.StaleColumns(position) ?? int.MaxValue;
            _hubs[column] = position;
            foreach (var direction in _directions)
            {
                FillRow(direction, position, Math.Min(column, stale));
                if (column < stale)
                {
                    FillColumn(direction, position, column);
                }
            }
        }
    }

    private void StartAt(int start)
    {
        for (int region = _tree.RegionAt(start); region != RegionTree.None; region = _tree[region].Parent)
        {
            for (int position = _tree[region].Start; position < _tree[region].SeparatorEnd; position++)
            {
                _hubs[_tree[region].ColumnAt(position)] = position;
            }
        }

        foreach (var direction in _directions)
        {
            foreach (ref var row in direction.LongRows.AsSpan())
            {
                row.Reader = RegionTree.None;
            }
        }
    }

    private void FillRow(Direction direction, int position, int length)
    {
        var row = direction.Table.AsSpan(_layout.RowStarts[position], length);
        row.Fill(Saturating.Infinity);
        for (int edge = _layout.Chordal.FirstEdges[position]; edge < _layout.Chordal.FirstEdges[position + 1]; edge++)
        {
            var (head, weight) = (_layout.Chordal.Heads[edge], direction.Weights[edge]);
            if (weight == Saturating.Infinity)
            {
                continue;
            }

            // The head's row ends with its own region, so the regional variant takes no route that leaves a column's region.
            int shared = Math.Min(length, _tree.RowLengthAt(head));
            MinPlus.Relax(row, weight, direction.Table.AsSpan(_layout.RowStarts[head], shared));
            if (!_isRegional && shared < length)
            {
                MinPlus.Relax(row[shared..], weight, RestOfRow(direction, head, position, shared, length));
            }
        }
    }

    /// <summary>The rows of a separator's earlier nodes have a column for this one. It mirrors the row just filled.</summary>
    private void FillColumn(Direction direction, int position, int column)
    {
        int rowStart = _layout.RowStarts[position];
        direction.Table[rowStart + column] = 0;
        for (int earlier = _tree[_tree.RegionAt(position)].Start; earlier < position; earlier++)
        {
            direction.Opposite[_layout.RowStarts[earlier] + column] = direction.Table[rowStart + column - (position - earlier)];
        }
    }

    /// <summary>
    /// A head's true distances to the hubs below its own region, gathered from their rows. Hubs that come before the last
    /// reader were that reader's hubs too, so their entries still hold.
    /// </summary>
    private ReadOnlySpan<int> RestOfRow(Direction direction, int head, int reader, int first, int end)
    {
        int headColumn = _tree.ColumnAt(head);
        ref var row = ref direction.LongRows[headColumn];
        int[] entries = row.Entries ??= new int[_hubs.Length];
        for (int column = end - 1; column >= first && _hubs[column] >= row.Reader; column--)
        {
            entries[column] = direction.Opposite[_layout.RowStarts[_hubs[column]] + headColumn];
        }

        row.Reader = reader;
        return entries.AsSpan(first..end);
    }

    private sealed record Direction(int[] Table, int[] Opposite, int[] Weights, LongRow[] LongRows);

    private record struct LongRow(int[]? Entries, int Reader);
}
