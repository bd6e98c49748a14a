using System.Runtime.InteropServices;

namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>
/// Local search for a cover of fixed size. Each step adds the best column for a random uncovered row and removes the least useful
/// other one. Rows gain weight while they are uncovered, which drives the search out of local optima.
/// </summary>
internal sealed class RowWeightingSearch
{
    // What exchanging a column costs in steps of effort, apart from the updates of scores.
    private const int StepsPerExchange = 50;
    private const int StepsPerExchangedRow = 4;

    private const int Highest = 1;
    private const int Lowest = -1;

    private readonly SetSystem _system;
    private readonly int _count;
    private readonly Random _random = new(Seed: 1);
    private readonly List<int> _chosen = [];
    private readonly List<int> _uncovered;

    /// <summary>For each uncovered row, its position in the list of uncovered rows.</summary>
    private readonly int[] _placeInUncovered;
    private readonly long[] _weights;

    /// <summary>For each row, the number of chosen columns that cover it.</summary>
    private readonly int[] _coverCounts;

    /// <summary>
    /// For each row, the XOR of the chosen columns that cover it. While there is only one, this is that column.
    /// </summary>
    private readonly int[] _coveringColumns;

    /// <summary>
    /// For a chosen column, the weight of the rows that it alone covers. For any other, the weight of its uncovered rows.
    /// </summary>
    private readonly long[] _scores;

    /// <summary>For each column, the step in which it was last added or removed.</summary>
    private readonly long[] _lastChanges;

    // The starting columns are added in step 0. The search begins after step 1, so that they are all free to change at once.
    private long _step;
    private long _work;

    /// <param name="system">The problem.</param>
    /// <param name="count">The most columns, at least 1.</param>
    /// <param name="start">Distinct columns to start from. If there are too many, the least useful are dropped.</param>
    public RowWeightingSearch(SetSystem system, int count, IEnumerable<int> start)
    {
        _system = system;
        _count = count;
        _placeInUncovered = [.. Enumerable.Range(0, system.Rows.Length)];
        _uncovered = [.. _placeInUncovered];
        _weights = [.. Enumerable.Repeat(1L, system.Rows.Length)];
        _coverCounts = new int[system.Rows.Length];
        _coveringColumns = new int[system.Rows.Length];
        _scores = Array.ConvertAll(system.Columns, column => (long)column.Length);
        _lastChanges = new long[system.Columns.Length];
        foreach (int column in start)
        {
            Add(column);
        }

        while (_chosen.Count > count)
        {
            Remove(_chosen.MinBy(column => _scores[column]));
        }

        _step = 1;
    }

    /// <summary>Goes on from where the last call stopped. Returns a cover, or null once the effort is spent.</summary>
    public List<int>? Run(Effort effort)
    {
        while (_uncovered.Count > 0 && !effort.IsSpent)
        {
            _step++;
            _work = 0;

            // The column that the last step removed may not come back, and the one that this step adds may not leave.
            int row = _uncovered[_random.Next(_uncovered.Count)];
            Add(Best(_system.Rows[row], Highest, changedBefore: _step - 1));
            if (_chosen.Count > _count)
            {
                Remove(Best(CollectionsMarshal.AsSpan(_chosen), Lowest, changedBefore: _step));
                RaiseWeightsOfUncoveredRows();
            }

            effort.Spend(_work);
        }

        return _uncovered.Count == 0 ? _chosen : null;
    }

    /// <summary>
    /// The column with the highest or the lowest score, among those that last changed before a step. A tie goes to the column
    /// that has been unchanged for longest. If all changed too recently, the first one is taken.
    /// </summary>
    private int Best(ReadOnlySpan<int> columns, int sign, long changedBefore)
    {
        int best = columns[0];
        long bestScore = long.MinValue;
        foreach (int column in columns)
        {
            // The score is tested first, because it rules out most columns without a second read from memory.
            long score = sign * _scores[column];
            if (score < bestScore || _lastChanges[column] >= changedBefore)
            {
                continue;
            }

            if (score > bestScore || _lastChanges[column] < _lastChanges[best])
            {
                best = column;
                bestScore = score;
            }
        }

        _work += columns.Length;
        return best;
    }

    private void Add(int column)
    {
        // The rows that the column gains are those that it then covers alone, so its own score stays the same.
        long score = _scores[column];
        foreach (int row in _system.Columns[column])
        {
            _coverCounts[row]++;
            if (_coverCounts[row] == 1)
            {
                ChangeScores(row, -_weights[row]);
                RemoveFromUncovered(row);
            }
            else if (_coverCounts[row] == 2)
            {
                _scores[_coveringColumns[row]] -= _weights[row];
            }

            _coveringColumns[row] ^= column;
        }

        _scores[column] = score;
        _lastChanges[column] = _step;
        _chosen.Add(column);
    }

    private void Remove(int column)
    {
        // The rows that the column covered alone are those that it could then gain, so its own score stays the same.
        long score = _scores[column];
        foreach (int row in _system.Columns[column])
        {
            _coveringColumns[row] ^= column;
            _coverCounts[row]--;
            if (_coverCounts[row] == 0)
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

        _scores[column] = score;
        _lastChanges[column] = _step;
        _chosen.Remove(column);
        _work += StepsPerExchange + (StepsPerExchangedRow * _system.Columns[column].Length);
    }

    /// <summary>Takes a row out of the list in constant time, by moving the last row into its place.</summary>
    private void RemoveFromUncovered(int row)
    {
        int place = _placeInUncovered[row];
        int last = _uncovered[^1];
        _uncovered[place] = last;
        _placeInUncovered[last] = place;
        _uncovered.RemoveAt(_uncovered.Count - 1);
    }

    private void RaiseWeightsOfUncoveredRows()
    {
        foreach (int row in _uncovered)
        {
            _weights[row]++;
            ChangeScores(row, 1);
        }
    }

    /// <summary>Changes the score of every column that covers a row.</summary>
    private void ChangeScores(int row, long change)
    {
        // The search spends most of its time in this loop. The local variable spares reading the field in each turn.
        long[] scores = _scores;
        foreach (int column in _system.Rows[row])
        {
            scores[column] += change;
        }

        _work += _system.Rows[row].Length;
    }
}
