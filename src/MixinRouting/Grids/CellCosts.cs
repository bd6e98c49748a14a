namespace MixinRouting.Grids;

/// <summary>The costs of a grid's cells. After each change it knows their minimum, and whether they are all equal.</summary>
internal sealed class CellCosts
{
    // This is a tournament tree. The costs are its leaves, in the second half of the array. Each position p in the first half
    // holds the smaller of the positions 2p and 2p + 1, so position 1 holds the minimum.
    private readonly double[] _tree;
    private readonly int _cellCount;

    // The number of cells that cost something else than the cell with the next id.
    private int _differenceCount;

    /// <summary>Gives every cell the cost 1.</summary>
    public CellCosts(int cellCount)
    {
        _cellCount = cellCount;
        _tree = new double[2 * cellCount];
        Array.Fill(_tree, 1);
    }

    public double Minimum => _tree[1];

    public bool AreEven => _differenceCount == 0;

    public double this[int node] => _tree[_cellCount + node];

    public void Set(int node, double cost)
    {
        int leaf = _cellCount + node;
        _differenceCount -= DifferencesAround(node);
        _tree[leaf] = cost;
        _differenceCount += DifferencesAround(node);
        for (int parent = leaf / 2; parent > 0; parent /= 2)
        {
            double minimum = Math.Min(_tree[2 * parent], _tree[(2 * parent) + 1]);
            if (minimum == _tree[parent])
            {
                break;
            }

            _tree[parent] = minimum;
        }
    }

    private int DifferencesAround(int node)
    {
        bool differsFromPrevious = node > 0 && this[node - 1] != this[node];
        bool differsFromNext = node + 1 < _cellCount && this[node + 1] != this[node];
        return (differsFromPrevious ? 1 : 0) + (differsFromNext ? 1 : 0);
    }
}
