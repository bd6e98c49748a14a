using MixinRouting.NestedDissection;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.OracleTables;
using MixinRouting.Primitives;

namespace MixinRouting.SeparatorOracle.Tables;

/// <summary>
/// Fills the <see cref="SeparatorTables"/> from the top down, without a search. A route from a node to a higher one starts with
/// one of the node's shortcuts. So the node's row is the minimum, over its shortcuts, of the shortcut's weight plus the row of
/// its head. One sweep serves one thread.
/// </summary>
/// <remarks>
/// The comments speak of the forward table. The backward table is filled in the same way with all routes reversed.
/// </remarks>
internal sealed class RowSweep
{
    private readonly SeparatorLayout _layout;
    private readonly RegionTree _tree;
    private readonly bool _isRegional;
    private readonly Direction[] _directions;

    // By column, the position of the hub that it stands for in the row at hand.
    private readonly int[] _hubs;

    private RowSweep(SeparatorLayout layout, ChordalWeights weights, SeparatorTables tables, SeparatorVariant variant)
    {
        _layout = layout;
        _tree = layout.Tree;
        _isRegional = variant == SeparatorVariant.Regional;
        _hubs = new int[_tree.MaxRowLength];
        Direction forward = new(tables.Forward, tables.Backward, weights.Up, new RowExtension[_hubs.Length]);
        _directions = tables.IsSymmetric
            ? [forward]
            : [forward, new(tables.Backward, tables.Forward, weights.Down, new RowExtension[_hubs.Length])];
    }

    /// <summary>Fills all columns or, if changes are given, only the columns of the changed regions.</summary>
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
                sweep.FillRange(start, end, changes, preparation.CancellationToken);
                progress.Advance(end - start);
            });
        }
    }

    private void FillRange(int start, int end, ChangedRegions? changes, CancellationToken cancellationToken)
    {
        if (start < end)
        {
            StartAt(start);
        }

        for (int position = start; position < end; position++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int ownColumn = _tree.ColumnAt(position);
            int staleColumns = changes?.StaleColumns(position) ?? int.MaxValue;
            _hubs[ownColumn] = position;
            foreach (var direction in _directions)
            {
                FillRow(direction, position, length: Math.Min(ownColumn, staleColumns));
                if (ownColumn < staleColumns)
                {
                    FillColumn(direction, position, ownColumn);
                }
            }
        }
    }

    /// <summary>
    /// Moves the sweep to any position: it looks up the hubs there, and forgets the extensions of the last range.
    /// </summary>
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
            foreach (ref var extension in direction.Extensions.AsSpan())
            {
                extension.LastReader = RegionTree.None;
            }
        }
    }

    /// <summary>Fills some leading columns of a position's row, all of which stand for higher hubs.</summary>
    private void FillRow(Direction direction, int position, int length)
    {
        var chordal = _layout.Chordal;
        var row = direction.Table.AsSpan(_layout.RowStarts[position], length);
        row.Fill(Saturating.Infinity);
        for (int edge = chordal.FirstEdges[position]; edge < chordal.FirstEdges[position + 1]; edge++)
        {
            int weight = direction.Weights[edge];
            if (weight == Saturating.Infinity)
            {
                continue;
            }

            int head = chordal.Heads[edge];
            int sharedLength = Math.Min(length, _tree.RowLengthAt(head));
            var headRow = direction.Table.AsSpan(_layout.RowStarts[head], sharedLength);
            MinPlus.Relax(row, weight, headRow);

            // The remaining hubs belong to regions below the head's. A route to them over the head leaves their region, so only
            // true distances count it.
            if (!_isRegional && sharedLength < length)
            {
                var extension = ExtendRow(direction, head, reader: position, sharedLength, length);
                MinPlus.Relax(row[sharedLength..], weight, extension);
            }
        }
    }

    /// <summary>
    /// Fills a position's own column, in its own row and in those of the higher nodes of the same separator. The distance from
    /// the position to such a node has just been computed, and is what that node's row in the opposite table needs.
    /// </summary>
    private void FillColumn(Direction direction, int position, int column)
    {
        int rowStart = _layout.RowStarts[position];
        direction.Table[rowStart + column] = 0;
        int separatorStart = _tree[_tree.RegionAt(position)].Start;
        for (int higher = separatorStart; higher < position; higher++)
        {
            int higherColumn = column - (position - higher);
            direction.Opposite[_layout.RowStarts[higher] + column] = direction.Table[rowStart + higherColumn];
        }
    }

    /// <summary>
    /// A head's distances to hubs that lie below its own region, for which its row has no columns. Each of those hubs has the
    /// head in its own row of the opposite table, and the distances are gathered from there.
    /// </summary>
    /// <param name="direction">The direction.</param>
    /// <param name="head">The head's position.</param>
    /// <param name="reader">The position whose row is being filled, and whose hubs the columns stand for.</param>
    /// <param name="first">The first column that is wanted.</param>
    /// <param name="end">The column after the last one.</param>
    private ReadOnlySpan<int> ExtendRow(Direction direction, int head, int reader, int first, int end)
    {
        int headColumn = _tree.ColumnAt(head);
        ref var extension = ref direction.Extensions[headColumn];
        extension.Entries ??= new int[_hubs.Length];
        int[] entries = extension.Entries;

        // Hubs that come before the last reader were that reader's hubs too, so their entries still hold.
        for (int column = end - 1; column >= first && _hubs[column] >= extension.LastReader; column--)
        {
            int hubRowStart = _layout.RowStarts[_hubs[column]];
            entries[column] = direction.Opposite[hubRowStart + headColumn];
        }

        extension.LastReader = reader;
        return entries.AsSpan(first..end);
    }

    /// <param name="Table">The table to fill.</param>
    /// <param name="Opposite">The table of the other direction. In a symmetric graph it is the same one.</param>
    /// <param name="Weights">The shortcuts' weights in this direction.</param>
    /// <param name="Extensions">By the column of a head, what <see cref="ExtendRow"/> last gathered for it.</param>
    private sealed record Direction(int[] Table, int[] Opposite, int[] Weights, RowExtension[] Extensions);

    /// <param name="Entries">The gathered distances by column, or null before the first use.</param>
    /// <param name="LastReader">The position that they were last gathered for.</param>
    private record struct RowExtension(int[]? Entries, int LastReader);
}
