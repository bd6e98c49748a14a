using System.Numerics;

namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>Finds the sets that contain one another, in memory that is linear in their size. No set may be empty.</summary>
/// <remarks>
/// The sets are taken from the largest down, in blocks of 64. A block has one word for each element, whose bits say which of its
/// sets hold the element, so the AND over the elements of a smaller set finds its supersets among 64 at once. A general bit set
/// cannot serve here, because it does not give out its words.
/// </remarks>
internal sealed class Containment
{
    private const int SetsPerBlock = 64;
    private const int StepsPerTest = 4;

    private readonly int[][] _sets;
    private readonly bool _marksSubsets;
    private readonly bool[] _isMarked;

    /// <summary>The sets from the largest down.</summary>
    private readonly int[] _order;

    /// <summary>
    /// For each element, the positions in the order of the sets whose rarest element it is. A block that lacks the element holds
    /// no superset of them, so they need no test.
    /// </summary>
    private readonly List<int>?[] _positionsByRarest;

    // The current block: the positions of its sets, the elements that they hold, and the word of each element.
    private readonly List<int> _block = [];
    private readonly List<int> _blockElements = [];
    private readonly ulong[] _words;

    private Containment(int[][] sets, int[][] setsByElement, bool marksSubsets)
    {
        _sets = sets;
        _marksSubsets = marksSubsets;
        _isMarked = new bool[sets.Length];
        _words = new ulong[setsByElement.Length];
        _order = [.. Enumerable.Range(0, sets.Length)];
        Array.Sort(Array.ConvertAll(sets, set => -set.Length), _order);
        _positionsByRarest = new List<int>[setsByElement.Length];
        for (int position = 0; position < _order.Length; position++)
        {
            int rarest = RarestOf(sets[_order[position]], setsByElement);
            _positionsByRarest[rarest] ??= [];
            _positionsByRarest[rarest]!.Add(position);
        }
    }

    /// <summary>Marks each set that lies within another. Of equal sets, one stays unmarked.</summary>
    public static bool[] MarkSubsets(int[][] sets, int[][] setsByElement, Effort effort) =>
        new Containment(sets, setsByElement, marksSubsets: true).Run(effort);

    /// <summary>Marks each set that contains another. Of equal sets, one stays unmarked.</summary>
    public static bool[] MarkSupersets(int[][] sets, int[][] setsByElement, Effort effort) =>
        new Containment(sets, setsByElement, marksSubsets: false).Run(effort);

    private static int RarestOf(int[] set, int[][] setsByElement)
    {
        int rarest = set[0];
        int lowestFrequency = int.MaxValue;
        foreach (int element in set)
        {
            if (setsByElement[element].Length < lowestFrequency)
            {
                rarest = element;
                lowestFrequency = setsByElement[element].Length;
            }
        }

        return rarest;
    }

    private bool[] Run(Effort effort)
    {
        for (int position = 0; position < _order.Length; position++)
        {
            // A subset is left out, because whatever lies within it also lies within its superset.
            if (!_isMarked[_order[position]])
            {
                AddToBlock(position);
            }

            if (_block.Count == SetsPerBlock || position == _order.Length - 1)
            {
                effort.Spend(StepsPerTest * TestAgainstBlock());
                ClearBlock();
            }
        }

        return _isMarked;
    }

    private void AddToBlock(int position)
    {
        ulong bit = 1UL << _block.Count;
        foreach (int element in _sets[_order[position]])
        {
            if (_words[element] == 0)
            {
                _blockElements.Add(element);
            }

            _words[element] |= bit;
        }

        _block.Add(position);
    }

    private void ClearBlock()
    {
        _blockElements.ForEach(element => _words[element] = 0);
        _blockElements.Clear();
        _block.Clear();
    }

    /// <summary>Tests the sets that may have a superset in the block, and returns how many there were.</summary>
    private long TestAgainstBlock()
    {
        long tests = 0;
        foreach (int element in _blockElements)
        {
            if (_positionsByRarest[element] is not { } positions)
            {
                continue;
            }

            for (int i = positions.Count - 1; i >= 0 && positions[i] > _block[0]; i--)
            {
                // A set that is known to contain another needs no test either: its supersets contain that one too.
                if (!_isMarked[_order[positions[i]]])
                {
                    Test(positions[i]);
                    tests++;
                }
            }
        }

        return tests;
    }

    private void Test(int position)
    {
        int[] set = _sets[_order[position]];
        ulong supersets = ulong.MaxValue;
        for (int i = 0; i < set.Length && supersets != 0; i++)
        {
            supersets &= _words[set[i]];
        }

        for (; supersets != 0; supersets &= supersets - 1)
        {
            // Only a superset that comes earlier counts. That leaves out the set itself, and keeps one of equal sets.
            int superset = _block[BitOperations.TrailingZeroCount(supersets)];
            if (superset < position)
            {
                _isMarked[_order[_marksSubsets ? position : superset]] = true;
            }
        }
    }
}
