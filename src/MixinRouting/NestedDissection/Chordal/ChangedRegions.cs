namespace MixinRouting.NestedDissection.Chordal;

/// <summary>
/// The regions of a <see cref="RegionTree"/> that a change of weights touches. What was computed for the others still holds.
/// </summary>
internal sealed class ChangedRegions
{
    private readonly RegionTree _tree;

    // By region, whether it contains at least one end of a changed arc.
    private readonly bool[] _containsEnd;

    // By region, the result of StaleColumns for the positions of its separator.
    private readonly int[] _staleColumns;

    /// <summary>Compares the weights of two graphs that have the same arcs.</summary>
    public ChangedRegions(RegionTree tree, Graph<int> before, Graph<int> after)
    {
        _tree = tree;
        _containsEnd = new bool[tree.RegionCount];
        var containsArc = new bool[tree.RegionCount];
        for (int arc = 0; arc < after.ArcCount; arc++)
        {
            if (before.Weights[arc] == after.Weights[arc])
            {
                continue;
            }

            int tail = tree.PositionOf(after.Tails[arc]);
            int head = tree.PositionOf(after.Heads[arc]);
            bool isInCore = tail != RegionTree.None && head != RegionTree.None;
            if (isInCore && tail != head)
            {
                // No arc crosses a separator, so the region of the higher end contains the lower end too.
                int higherEnd = Math.Min(tail, head);
                int lowerEnd = Math.Max(tail, head);
                MarkWithAncestors(containsArc, tree.RegionAt(higherEnd));
                MarkWithAncestors(_containsEnd, tree.RegionAt(lowerEnd));
            }
        }

        _staleColumns = new int[tree.RegionCount];
        for (int region = 0; region < tree.RegionCount; region++)
        {
            int parent = tree[region].Parent;
            if (containsArc[region])
            {
                _staleColumns[region] = tree[region].RowLength;
            }
            else if (parent != RegionTree.None)
            {
                _staleColumns[region] = _staleColumns[parent];
            }
        }
    }

    /// <summary>Whether the shortcuts of the edges that lead up from a position may have changed.</summary>
    public bool HasStaleShortcuts(int position) => _containsEnd[_tree.RegionAt(position)];

    /// <summary>
    /// How many columns of a position's row stand for separators of regions that contain a changed arc. These columns come first,
    /// because the ancestors of such a region contain the arc too.
    /// </summary>
    public int StaleColumns(int position) => _staleColumns[_tree.RegionAt(position)];

    private void MarkWithAncestors(bool[] marks, int region)
    {
        while (region != RegionTree.None && !marks[region])
        {
            marks[region] = true;
            region = _tree[region].Parent;
        }
    }
}
