using System.Runtime.InteropServices;

namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>
/// Local search for a cover of fixed size. Each step adds the best column for a random uncovered row and removes the least useful
/// other one. Rows gain weight while they are uncovered, which drives the search out of local optima.
/// </summary>
internal sealed class RowWeightingSearch
{
    private readonly SetSystem _system;
    private readonly int _count;
    private readonly Random _random = new(1);
    private readonly List<int> _chosen = [];
    private readonly List<int> _uncovered;
    private readonly int[] _placeInUncovered;
    private readonly long[] _weights;
    private readonly int[] _coverCounts;

    /// <summary>By row, the XOR of its chosen columns, which names the column while there is only one.</summary>
    private readonly int[] _coveringColumns;

    /// <summary>By column, the weight of the rows whose state would change if it were added or removed.</summary>
    private readonly long[] _scores;
    private readonly long[] _lastChanges;
    private long _step;
    private long _work;

    public RowWeightingSearch(SetSystem system, int count)
    {
        (_system, _count) = (system, count);
        _placeInUncovered = [.. Enumerable.Range(0, system.Rows.Length)];
        _uncovered = [.. _placeInUncovered];
        _weights = [.. Enumerable.Repeat(1L, system.Rows.Length)];
        (_coverCounts, _coveringColumns) = (new int[system.Rows.Length], new int[system.Rows.Length]);
        _scores = Array.ConvertAll(system.Columns, column => (long)column.Length);
        _lastChanges = new long[system.Columns.Length];
    }

    /// <summary>Goes on from where the last call stopped. Returns a cover, or null once the effort is spent.</summary>
    public List<int>? Run(Effort effort)
    {
        while (_uncovered.Count > 0 && !effort.IsSpent)
        {
            (_step, _work) = (_step + 1, 0);
            Add(Best(_system.Rows[_uncovered[_random.Next(_uncovered.Count)]], sign: 1, changedBefore: _step - 1));
            if (_chosen.Count > _count)
            {
                Remove(Best(CollectionsMarshal.AsSpan(_chosen), sign: -1, changedBefore: _step));
                foreach (int row in _uncovered)
                {
                    _weights[row]++;
                    ChangeScores(row, 1);
                }
            }

            effort.Spend(_work);
        }

        return _uncovered.Count == 0 ? _chosen : null;
    }

    /// <summary>
    /// The column with the highest or lowest score, of those that did not just change. Ties go to the longest unchanged.
    /// </summary>
    private int Best(ReadOnlySpan<int> columns, int sign, long changedBefore)
    {
        var (best, bestScore) = (columns[0], long.MinValue);
        foreach (int column in columns)
        {
            long score = sign * _scores[column];
            if (score >= bestScore && (_lastChanges[column] < changedBefore || _step == 1)
                && (score > bestScore || _lastChanges[column] < _lastChanges[best]))
            {
                (best, bestScore) = (column, score);
            }
        }

        _work += columns.Length;
        return best;
    }

    private void Add(int column)
    {
        long score = _scores[column];
        foreach (int row in _system.Columns[column])
        {
            if (++_coverCounts[row] == 1)
            {
                ChangeScores(row, -_weights[row]);
                int last = _uncovered[^1];
                _uncovered[_placeInUncovered[last] = _placeInUncovered[row]] = last;
                _uncovered.RemoveAt(_uncovered.Count - 1);
            }
            else if (_coverCounts[row] == 2)
            {
                _scores[_coveringColumns[row]] -= _weights[row];
            }

            _coveringColumns[row] ^= column;
        }

        (_scores[column], _lastChanges[column]) = (score, _step);
        _chosen.Add(column);
    }

    private void Remove(int column)
    {
        long score = _scores[column];
        foreach (int row in _system.Columns[column])
        {
            _coveringColumns[row] ^= column;
            if (--_coverCounts[row] == 0)
            {
                ChangeScores(row, _weights[row]);
                _placeInUncovered[row] = _uncovered.Count;
                _uncovered.Add(row);
            }
            else if (_coverCounts[row] == 1)
            {
                _scores[_coveringColumns[row]] += _weights[row];
            }
        }

        (_scores[column], _lastChanges[column]) = (score, _step);
        _chosen.Remove(column);
        _work += 50 + (4 * _system.Columns[column].Length);
    }

    private void ChangeScores(int row, long change)
    {
        long[] scores = _scores;
        foreach (int column in _system.Rows[row])
        {
            scores[column] += change;
        }

        _work += _system.Rows[row].Length;
    }
}
