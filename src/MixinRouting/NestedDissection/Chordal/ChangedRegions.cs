namespace MixinRouting.NestedDissection.Chordal;

/// <summary>What must be recomputed after some weights have changed.</summary>
internal sealed class ChangedRegions
{
    private readonly RegionTree _tree;
    private readonly bool[] _containsEnd;
    private readonly int[] _staleColumns;

    public ChangedRegions(RegionTree tree, Graph<int> before, Graph<int> after)
    {
        (_tree, _containsEnd, _staleColumns) = (tree, new bool[tree.RegionCount], new int[tree.RegionCount]);
        var containsArc = new bool[tree.RegionCount];
        for (int arc = 0; arc < after.ArcCount; arc++)
        {
            if (before.Weights[arc] == after.Weights[arc])
            {
                continue;
            }

            var (tail, head) = (tree.PositionOf(after.Tails[arc]), tree.PositionOf(after.Heads[arc]));
            if (tail != head && Math.Min(tail, head) != RegionTree.None)
            {
                MarkWithAncestors(containsArc, tree.RegionAt(Math.Min(tail, head)));
                MarkWithAncestors(_containsEnd, tree.RegionAt(Math.Max(tail, head)));
            }
        }

        for (int region = 0; region < tree.RegionCount; region++)
        {
            _staleColumns[region] =
                containsArc[region] ? tree[region].RowLength : region == 0 ? 0 : _staleColumns[tree[region].Parent];
        }
    }

    /// <summary>Whether the shortcuts that lead up from a position may have changed.</summary>
    public bool HasStaleShortcuts(int position) => _containsEnd[_tree.RegionAt(position)];

    /// <summary>The number of leading columns of a position's row that belong to regions with a changed arc.</summary>
    public int StaleColumns(int position) => _staleColumns[_tree.RegionAt(position)];

    private void MarkWithAncestors(bool[] marks, int region)
    {
        for (; region != RegionTree.None && !marks[region]; region = _tree[region].Parent)
        {
            marks[region] = true;
        }
    }
}
