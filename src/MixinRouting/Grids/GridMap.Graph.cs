using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using MixinRouting.Grids;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting;

// This part is the grid as searches see it: nodes and arcs with ids. The grid is also its own index, so an aspect with
// IUsesIndex<GridMap> is handed the grid, and the compiler refuses that aspect on any other type of graph.
public sealed partial class GridMap
    : IReversibleGraph<double>, IKeyMap<GridCell, GridStep>, IChangingGraph, ISpatialGraph, IIndex<GridMap, GridMap>
{
    /// <summary>The number of cells, open or closed.</summary>
    public int NodeCount => _isOpen.Length;

    /// <summary>A number that grows whenever a cell opens, closes or gets another cost.</summary>
    public long Version => _version;

    long IIndex.SizeInBytes => 0;

    /// <summary>The node id of a cell, which is <c>Y * Width + X</c>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cell is outside the grid.</exception>
    public int NodeOf(GridCell key) => CheckedNodeOf(key);

    /// <summary>The cell with a node id, such as one that a potential or an observer is given.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such node.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GridCell KeyOf(int node)
    {
        NodeChecks.RequireNode(node, NodeCount);
        return Numbering.CellOf(node);
    }

    /// <summary>
    /// The step with an arc id, such as one that a filter or a penalty is given. Ids stay the same when cells open and close.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">No step between two cells has this id.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GridStep KeyOfArc(int arc)
    {
        var (tail, direction) = Math.DivRem((uint)arc, Compass.Count);
        var from = Numbering.CellOf((int)tail);
        var to = Compass.Neighbor(from, (int)direction);
        if (tail >= NodeCount || !Contains(to))
        {
            ThrowNoSuchArc(arc);
        }

        return new(from, to);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddOutgoingArcs(int node, ArcList<double> arcs)
    {
        ArgumentNullException.ThrowIfNull(arcs);
        NodeChecks.RequireNode(node, NodeCount);
        var pattern = _outgoing[_openNeighbors[node]];
        if (_costs is null)
        {
            arcs.AddShifted(pattern, node, ArcOf(node, direction: 0));
            return;
        }

        foreach (ref readonly var step in pattern)
        {
            int head = node + step.Neighbor;
            arcs.Add(head, ArcOf(node, direction: 0) + step.Id, step.Weight * _costs[head]);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddIncomingArcs(int node, ArcList<double> arcs)
    {
        ArgumentNullException.ThrowIfNull(arcs);
        NodeChecks.RequireNode(node, NodeCount);
        var pattern = _incoming[_openNeighbors[node]];
        if (_costs is null)
        {
            arcs.AddShifted(pattern, node, ArcOf(node, direction: 0));
            return;
        }

        foreach (ref readonly var step in pattern)
        {
            arcs.Add(node + step.Neighbor, ArcOf(node, direction: 0) + step.Id, step.Weight * _costs[node]);
        }
    }

    bool IChangingGraph.IsOpen(int node) => IsOpen(KeyOf(node));

    Point ISpatialGraph.PositionOf(int node)
    {
        var (x, y) = KeyOf(node);
        return new(x, y);
    }

    static GridMap IIndex<GridMap, GridMap>.Build(GridMap graph, Preparation preparation) => graph;

    bool IIndex<GridMap, GridMap>.Fits(GridMap graph, Preparation preparation) => graph == this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int ArcOf(int tail, int direction) => (tail * Compass.Count) + direction;

    [DoesNotReturn]
    private static void ThrowNoSuchArc(int arc) =>
        throw new ArgumentOutOfRangeException(nameof(arc), Invariant($"No step in this grid has the arc id {arc}."));

    /// <summary>A step as an outgoing arc of node 0. Every other node's arc differs from it only by a shift.</summary>
    private AdjacentArc<double> StepOut(int direction) =>
        new(Numbering.OffsetOf(direction), ArcOf(0, direction), Compass.LengthOf(direction));

    /// <summary>The way back from a step, as an incoming arc of node 0.</summary>
    private AdjacentArc<double> StepIn(int direction)
    {
        var step = StepOut(direction);
        return step with { Id = ArcOf(step.Neighbor, Compass.Opposite(direction)) };
    }

    private int CheckedNodeOf(GridCell cell, [CallerArgumentExpression(nameof(cell))] string? name = null)
    {
        if (!Contains(cell))
        {
            ThrowOutside(cell, name);
        }

        return Numbering.NodeOf(cell);
    }

    [DoesNotReturn]
    private void ThrowOutside(GridCell cell, string? name) =>
        throw new ArgumentOutOfRangeException(
            name, Invariant($"Cell {cell} is outside the grid, whose cells are 0:0 to {Width - 1}:{Height - 1}."));
}
