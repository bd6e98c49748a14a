namespace MixinRouting.Testing.Generating;

/// <summary>Union-find with union by size and path halving.</summary>
internal sealed class DisjointSets
{
    // A root holds its set's size, negated.
    private readonly int[] _parents;

    public DisjointSets(int count) => Array.Fill(_parents = new int[count], -1);

    /// <summary>Joins two sets. False if they were one already.</summary>
    public bool Join(int first, int second)
    {
        (first, second) = (RootOf(first), RootOf(second));
        if (first == second)
        {
            return false;
        }

        var (larger, smaller) = _parents[first] <= _parents[second] ? (first, second) : (second, first);
        _parents[larger] += _parents[smaller];
        _parents[smaller] = larger;
        return true;
    }

    private int RootOf(int item)
    {
        while (_parents[item] is >= 0 and var parent)
        {
            item = _parents[parent] < 0 ? parent : _parents[item] = _parents[parent];
        }

        return item;
    }
}
