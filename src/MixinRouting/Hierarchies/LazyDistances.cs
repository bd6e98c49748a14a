using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MixinRouting.Hierarchies.Sweeping;
using MixinRouting.Primitives;
using static MixinRouting.Primitives.Unchecked;

namespace MixinRouting.Hierarchies;

/// <summary>
/// The distances between one end of a query, its source or its target, and any other nodes. They are computed a cell at a time
/// when the first one is asked for, and kept until the end changes.
/// </summary>
/// <remarks>
/// An upward search from the end gives each node that it reaches an upper bound. A node's distance is the minimum of that bound
/// and, for each of its arcs to a higher node, the arc's weight plus the higher node's distance. Computing single nodes would do
/// less work, but would wait for memory and mispredict branches at every one of them.
/// </remarks>
/// <param name="hierarchy">The hierarchy.</param>
/// <param name="nodeArcs">The arcs by which the other nodes climb.</param>
/// <param name="endArcs">The arcs by which the end climbs.</param>
internal sealed class LazyDistances(ContractionHierarchy hierarchy, Lazy<ClimbingArcs> nodeArcs, Adjacency<int> endArcs)
{
    // A position's label is its distance once that is known. Until then it is negative: the bitwise complement of an upper bound.
    private const int Untouched = ~Saturating.Infinity;

    private readonly List<int> _boundedPositions = [];
    private readonly List<int> _computedCells = [];
    private UpwardSearch? _endSearch;
    private ClimbingArcs? _nodeArcs;
    private int[] _positions = [];
    private int[] _labels = [];
    private bool[] _isComputed = [];

    // The stack of Resolve: each cell that waits for a prerequisite, and the slot of that prerequisite.
    private (int Cell, int Slot)[] _suspended = new (int, int)[64];
    private int _end = -1;

    /// <summary>The saturated distance between a node and an end, both in the input graph's ids.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Between(int node, int end)
    {
        if (end != _end)
        {
            SearchFrom(end);
        }

        int position = _positions[node];
        int label = _labels[position];
        return label >= 0 ? label : Resolve(position);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SearchFrom(int end)
    {
        int start = hierarchy.Ranks[end];
        Reset();
        var nodes = hierarchy.NodesByRank;
        foreach (var (rank, distance) in _endSearch!.From(start))
        {
            int position = _positions[nodes[rank]];
            _boundedPositions.Add(position);
            _labels[position] = ~distance;
        }

        _end = end;
    }

    private void Reset()
    {
        // One-directional searches never ask for the backward potential, so its memory waits for the first use.
        if (_nodeArcs is null)
        {
            _labels = GC.AllocateUninitializedArray<int>(hierarchy.NodeCount + 1);
            Array.Fill(_labels, Untouched);

            // The last position is the dead end.
            _labels[^1] = Saturating.Infinity;
            _endSearch = new(endArcs, firstRank: 0, endRank: hierarchy.NodeCount);
            _positions = nodeArcs.Value.PositionOfNode;
            _isComputed = new bool[nodeArcs.Value.Cells.Length];
            _nodeArcs = nodeArcs.Value;
        }

        _end = -1;
        var cells = _nodeArcs.Cells;
        foreach (int cell in _computedCells)
        {
            _labels.AsSpan(cells[cell].Position..cells[cell + 1].Position).Fill(Untouched);
            _isComputed[cell] = false;
        }

        foreach (int position in _boundedPositions)
        {
            _labels[position] = Untouched;
        }

        _computedCells.Clear();
        _boundedPositions.Clear();
    }

    /// <summary>
    /// Computes the cell of a position, and first all cells that it needs. This depth-first search has its own stack, because a
    /// hierarchy can be as deep as it has nodes.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Resolve(int position)
    {
        var labels = _labels;
        var arcs = _nodeArcs!;
        var cells = arcs.Cells;
        int depth = 0;
        int cell = arcs.CellAt(position);
        int slot = Enter(cell);
        while (true)
        {
            if (slot == cells[cell + 1].Prerequisite)
            {
                Compute(cell);
                if (depth == 0)
                {
                    return labels[position];
                }

                depth--;
                (cell, slot) = _suspended[depth];
                continue;
            }

            int prerequisite = arcs.Prerequisites[slot];
            slot++;
            if (!_isComputed[prerequisite])
            {
                if (depth == _suspended.Length)
                {
                    Array.Resize(ref _suspended, 2 * depth);
                }

                _suspended[depth] = (cell, slot);
                depth++;
                cell = prerequisite;
                slot = Enter(cell);
            }
        }
    }

    /// <summary>Starts to load a cell's arcs, and returns the slot of its first prerequisite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Enter(int cell)
    {
        const int QuadsInCacheLine = 2;
        const int PrefetchedLines = 6;
        var arcs = _nodeArcs!;
        var start = arcs.Cells[cell];
        CacheHints.Prefetch(_labels, start.Position);
        for (int line = 0; line < PrefetchedLines; line++)
        {
            CacheHints.Prefetch(arcs.Quads, start.Quad + (line * QuadsInCacheLine));
        }

        return start.Prerequisite;
    }

    /// <summary>Computes the distances of a cell whose prerequisites are known.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Compute(int cell)
    {
        var labels = _labels;
        var start = _nodeArcs!.Cells[cell];
        var end = _nodeArcs.Cells[cell + 1];
        _computedCells.Add(cell);
        _isComputed[cell] = true;

        // One loop runs over the quads of all nodes, and has no branch. Only the lowest lane of the best distance counts.
        // Heads are positions, and there is one label more than there are positions, so all labels are in range.
        uint tail = (uint)start.Position;
        var best = BoundAt(labels, tail);
        foreach (ref readonly var quad in _nodeArcs.Quads.AsSpan(start.Quad..end.Quad))
        {
            var rests = Vector128.Create(
                At(labels, (uint)quad.HeadPositions[0]),
                At(labels, (uint)quad.HeadPositions[1]),
                At(labels, (uint)quad.HeadPositions[2]),
                At(labels, (uint)quad.HeadPositions[3]));
            var totals = Saturating.Extend(rests.AsUInt32(), quad.Weights);
            totals = Vector128.Min(totals, Vector128.Shuffle(totals, Vector128.Create(2u, 3, 0, 1)));
            totals = Vector128.Min(totals, Vector128.Shuffle(totals, Vector128.Create(1u, 0, 3, 2)));
            best = Vector128.Min(best, totals);
            At(labels, tail) = (int)best.ToScalar();

            // After a node's last quad, the next node starts with its upper bound.
            best = Vector128.ConditionalSelect(quad.IsLast, BoundAt(labels, tail + 1), best);
            tail += (uint)quad.EndedNodes;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> BoundAt(int[] labels, uint position) =>
        ~Vector128.CreateScalarUnsafe((uint)At(labels, position));
}
