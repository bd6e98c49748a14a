using MixinRouting.Containers.Geometry;

namespace MixinRouting.Containers.Sweeping;

/// <summary>
/// The cells of a <see cref="CellLayout"/> as one side's paths see them. Every path into a cell comes through one of its entries.
/// So where all entries are reached by the same first arcs, the whole cell is, and its hull can stand in for its nodes.
/// </summary>
internal sealed class CellTree
{
    // A cell of n nodes in a planar graph has about √n entries. This many times as much is still accepted.
    private const int EntriesPerRootOfSize = 32;

    // Only the nodes that containers must hold are listed as targets, in the order of their positions.
    private readonly int[] _targetsBefore;
    private readonly int[] _targetSlots;
    private readonly GridPoint[] _targets;

    /// <summary>Finds the entries and the convex hull of each cell.</summary>
    /// <param name="layout">The cells' ranges.</param>
    /// <param name="slots">By position, its slot in the sweep.</param>
    /// <param name="incoming">By position, the arcs by which the side reaches it.</param>
    /// <param name="points">By node, its place on the grid.</param>
    /// <param name="isTarget">By node, whether containers must hold it.</param>
    /// <param name="cancellationToken">Cancels the construction.</param>
    public CellTree(
        CellLayout layout, int[] slots, Adjacency<int> incoming, GridPoint[] points, bool[] isTarget,
        CancellationToken cancellationToken)
    {
        _targets = [.. layout.NodeAt.Where(node => isTarget[node]).Select(node => points[node])];
        _targetSlots = [.. slots.Where((_, position) => isTarget[layout.NodeAt[position]])];
        _targetsBefore = new int[points.Length + 1];
        for (int position = 0; position < points.Length; position++)
        {
            int targetsHere = isTarget[layout.NodeAt[position]] ? 1 : 0;
            _targetsBefore[position + 1] = _targetsBefore[position] + targetsHere;
        }

        // Children follow their parent, so going backward finds their hulls ready.
        Cells = new Cell[layout.Cells.Count];
        var entries = new HashSet<int>();
        for (int index = Cells.Length - 1; index >= 0; index--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (start, end, secondChild) = layout.Cells[index];
            var cell = new Cell(start, end, secondChild, Entries: null, Hull: [], Depth: 0);
            var outline = secondChild == 0 ? TargetsIn(cell) : [.. Cells[index + 1].Hull, .. Cells[secondChild].Hull];
            var hull = ConvexHull.Of(outline);
            Cells[index] = WithEntries(cell with { Hull = hull }, slots, incoming, entries);
        }
    }

    /// <summary>The cells in preorder, with the root first.</summary>
    public Cell[] Cells { get; }

    public int TargetCount => _targets.Length;

    public ReadOnlySpan<GridPoint> TargetsIn(in Cell cell) => _targets.AsSpan(TargetRangeOf(cell));

    public ReadOnlySpan<int> TargetSlotsIn(in Cell cell) => _targetSlots.AsSpan(TargetRangeOf(cell));

    private Range TargetRangeOf(in Cell cell) => _targetsBefore[cell.Start].._targetsBefore[cell.End];

    private static Cell WithEntries(Cell cell, int[] slots, Adjacency<int> incoming, HashSet<int> entries)
    {
        // Where coordinates say little about arcs, a cell has too many entries to be of use. The limit keeps memory linear.
        int maxEntries = EntriesPerRootOfSize * (int)Math.Sqrt(cell.End - cell.Start);
        int depth = 0;
        entries.Clear();
        for (int position = cell.Start; position < cell.End && entries.Count <= maxEntries; position++)
        {
            int heaviest = 0;
            foreach (var arc in incoming[position])
            {
                heaviest = Math.Max(heaviest, arc.Weight);
                if (!cell.Holds(arc.Neighbor))
                {
                    entries.Add(slots[arc.Neighbor]);
                }
            }

            depth = Distances.Add(depth, heaviest);
        }

        return entries.Count <= maxEntries ? cell with { Entries = [.. entries.Order()], Depth = depth } : cell;
    }
}
