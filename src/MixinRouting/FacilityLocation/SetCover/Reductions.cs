using System.Numerics;

namespace MixinRouting.FacilityLocation.SetCover;

/// <summary>Shrinks a set cover problem without changing the size of its smallest cover.</summary>
internal static class Reductions
{
    /// <summary>
    /// The reduced problem, or null if a row cannot be covered. Appends the ids of columns that it had to choose.
    /// </summary>
    public static SetSystem? Apply(SetSystem system, List<int> chosenIds, Effort effort)
    {
        if (Array.Exists(system.Rows, row => row.Length == 0))
        {
            return null;
        }

        for (SetSystem? before = null; system != before;)
        {
            before = system;
            effort.Spend(10 * system.Size);
            system = ChooseSoleColumns(system, chosenIds);

            // A column within another is never needed, and a row that holds all columns of another is covered along with it.
            bool[]? columns = Dominated(system.Columns, system.Rows.Length, dropsSubsets: true, effort);
            system = columns is null ? system : system.Without([], columns);
            bool[]? rows = Dominated(system.Rows, system.Columns.Length, dropsSubsets: false, effort);
            system = rows is null ? system : system.Without(rows, []);
        }

        return system;
    }

    private static SetSystem ChooseSoleColumns(SetSystem system, List<int> chosenIds)
    {
        int[] sole = [.. system.Rows.Where(row => row.Length == 1).Select(row => row[0]).Distinct()];
        chosenIds.AddRange(sole.Select(column => system.ColumnIds[column]));
        return sole.Length == 0 ? system : system.After(sole, []);
    }

    /// <summary>
    /// Marks the smaller or the larger set of each pair of which one holds the other, or returns null if there is none. It enters
    /// sets from the largest down into a bit matrix, where the AND over a set's elements gives 64 possible supersets at once.
    /// </summary>
    private static bool[]? Dominated(int[][] sets, int elementCount, bool dropsSubsets, Effort effort)
    {
        int[] order = [.. Enumerable.Range(0, sets.Length)];
        Array.Sort(Array.ConvertAll(sets, set => -set.Length), order);
        var (matrix, entered) = (new List<ulong[]>(), new List<int>());
        bool[]? isDropped = null;
        foreach (int set in order)
        {
            effort.Spend(4 * matrix.Count);
            bool isSubset = false;
            for (int word = 0; word < matrix.Count && !isSubset; word++)
            {
                ulong supersets = Intersect(matrix[word], sets[set]);
                isSubset = dropsSubsets && supersets != 0;
                for (; !dropsSubsets && supersets != 0; supersets &= supersets - 1)
                {
                    (isDropped ??= new bool[sets.Length])[entered[(64 * word) + BitOperations.TrailingZeroCount(supersets)]] = true;
                }
            }

            if (isSubset)
            {
                (isDropped ??= new bool[sets.Length])[set] = true;
                continue;
            }

            if (entered.Count % 64 == 0)
            {
                matrix.Add(new ulong[elementCount]);
            }

            ulong[] last = matrix[^1];
            foreach (int element in sets[set])
            {
                last[element] |= 1UL << entered.Count;
            }

            entered.Add(set);
        }

        return isDropped;
    }

    private static ulong Intersect(ulong[] words, int[] elements)
    {
        ulong common = ulong.MaxValue;
        for (int i = 0; i < elements.Length && common != 0; i++)
        {
            common &= words[elements[i]];
        }

        return common;
    }
}
