using MixinRouting.NestedDissection;

namespace MixinRouting;

/// <summary>
/// A region of a <see cref="SeparatorHierarchy"/>: its separator, and the subregions that the separator leaves. Regions hold only
/// the core, which is the graph without its dangling trees.
/// </summary>
public sealed record SeparatorRegion
{
    private readonly RegionTree _tree;
    private readonly int _index;

    internal SeparatorRegion(RegionTree tree, int index)
    {
        _tree = tree;
        _index = index;
    }

    /// <summary>The region's nodes, starting with its separator.</summary>
    public ReadOnlySpan<int> Nodes => _tree.Nodes[_tree[_index].Start.._tree[_index].End];

    /// <summary>The nodes that belong to no subregion. Only the root of a graph that is not connected has none.</summary>
    public ReadOnlySpan<int> Separator => _tree.Nodes[_tree[_index].Start.._tree[_index].SeparatorEnd];

    /// <summary>The region that this one is a subregion of, or null for the root.</summary>
    public SeparatorRegion? Parent => _index == 0 ? null : new(_tree, _tree[_index].Parent);

    /// <summary>The connected components that remain without the separator.</summary>
    public IReadOnlyList<SeparatorRegion> Subregions =>
        _tree.ChildrenOf(_index).ConvertAll(child => new SeparatorRegion(_tree, child));

    /// <summary>
    /// The way from the root, as an index into <see cref="Subregions"/> for each step. The root's name is empty.
    /// </summary>
    public IReadOnlyList<int> Name
    {
        get
        {
            var name = new List<int>();
            for (int region = _index; region != 0; region = _tree[region].Parent)
            {
                name.Add(_tree.ChildrenOf(_tree[region].Parent).IndexOf(region));
            }

            name.Reverse();
            return name;
        }
    }

    /// <summary>
    /// The size of the boundary set: the separators of this region and of its ancestors, which a query looks through.
    /// </summary>
    public int BoundarySize => _tree[_index].RowLength;

    /// <summary>The name as a path, such as <c>/0/2</c>.</summary>
    public override string ToString() => "/" + string.Join('/', Name);
}
