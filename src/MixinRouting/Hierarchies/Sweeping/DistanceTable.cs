namespace MixinRouting;

/// <summary>The distances from some sources, one in each row, to some targets, one in each column.</summary>
public sealed class DistanceTable
{
    private readonly int[] _sources;
    private readonly int[] _targets;
    private readonly int[] _distances;

    internal DistanceTable(int[] sources, int[] targets, int[] distances)
    {
        _sources = sources;
        _targets = targets;
        _distances = distances;
    }

    /// <summary>The source of each row.</summary>
    public ReadOnlySpan<int> Sources => _sources;

    /// <summary>The target of each column.</summary>
    public ReadOnlySpan<int> Targets => _targets;

    /// <summary>The distance from a row's source to a column's target, or null if there is no route.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The table has no such row or column.</exception>
    /// <exception cref="OverflowException">The distance is too large for <c>int</c>.</exception>
    public int? this[int row, int column]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(column);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(column, _targets.Length);
            return Distances.ToAnswer(SaturatedRow(row)[column], _sources[row], _targets[column]);
        }
    }

    /// <summary>A row's distances by column, with <see cref="Distances.Infinity"/> where there is no route.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The table has no such row.</exception>
    /// <exception cref="OverflowException">A distance in the row is too large for <c>int</c>.</exception>
    public ReadOnlySpan<int> Row(int row)
    {
        var distances = SaturatedRow(row);
        int tooFar = distances.IndexOf(Distances.Overflow<int>());
        if (tooFar >= 0)
        {
            // The indexer throws, and names the two nodes.
            _ = this[row, tooFar];
        }

        return distances;
    }

    private ReadOnlySpan<int> SaturatedRow(int row)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(row);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(row, _sources.Length);
        return _distances.AsSpan(row * _targets.Length, _targets.Length);
    }
}
