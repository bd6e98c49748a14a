namespace MixinRouting.Testing.Generating;

/// <summary>Union-find with union by size and path halving.</summary>
internal sealed class DisjointSets
{
    // A root holds its set's size, negated.
    private readonly int[] _parents;

    public DisjointSets(int count)
    {
        _parents = new int[count];
        Array.Fill(_parents, -1);
    }

    /// <summary>Joins two sets. False if they were one already.</summary>
    public bool Join(int first, int second)
    {
        int larger = RootOf(first);
        int smaller = RootOf(second);
        if (larger == smaller)
        {
            return false;
        }

        if (_parents[larger] > _parents[smaller])
        {
            (larger, smaller) = (smaller, larger);
        }

        _parents[larger] += _parents[smaller];
        _parents[smaller] = larger;
        return true;
    }

    private int RootOf(int item)
    {
        while (_parents[item] >= 0)
        {
            int grandparent = _parents[_parents[item]];
            if (grandparent >= 0)
            {
                _parents[item] = grandparent;
            }

            item = _parents[item];
        }

        return item;
    }
}
