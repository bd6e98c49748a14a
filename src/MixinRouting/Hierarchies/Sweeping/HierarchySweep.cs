using System.Runtime.CompilerServices;
using MixinRouting.Hierarchies.Sweeping;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// Finds the distances between all nodes and up to <see cref="LaneCount"/> given ones in a single pass over a hierarchy (PHAST).
/// Each given node has a lane, which is its index among them. The sweep holds 64 bytes for each node and serves one thread at a
/// time. Each pass replaces the results of the last.
/// </summary>
/// <remarks>
/// A sweep from the constructor takes the ids of the graph that the hierarchy was built on. In a search with static turn rules
/// that is a layer, not your graph. A sweep from <see cref="DistanceTableExtensions.CreateSweep"/> always takes your own ids.
/// </remarks>
public sealed class HierarchySweep
{
    /// <summary>The most sources or targets of one sweep. A sweep takes as long for one as for all of them.</summary>
    public const int LaneCount = DistanceLanes.Count;

    private readonly HierarchyEnds _ends;
    private readonly DistanceSweep<DistanceLanes> _sweep;

    // The nodes that the last pass was given, and whether they were its sources (forward) or its targets (backward).
    private int[] _starts = [];
    private Side _side;
    private int _isBusy;

    /// <summary>Allocates the lanes for a hierarchy.</summary>
    public HierarchySweep(ContractionHierarchy hierarchy)
        : this(HierarchyEnds.Of(hierarchy ?? throw new ArgumentNullException(nameof(hierarchy))))
    {
    }

    internal HierarchySweep(HierarchyEnds ends)
    {
        _ends = ends;
        _sweep = new(ends.Hierarchy.NodeCount);
    }

    /// <summary>
    /// The results in place, at <c>LaneCount * rank + lane</c>, each node's lanes aligned to 64 bytes. They are saturated, and
    /// infinite in lanes that were given no node.
    /// </summary>
    internal ReadOnlySpan<int> LanesByRank => _sweep.Distances;

    /// <summary>The side of the nodes that are asked about: they are targets after a pass from sources, and vice versa.</summary>
    private Side OppositeSide => _side == Side.Forward ? Side.Backward : Side.Forward;

    /// <summary>Finds the distances from each source, in the lane of its position, to all nodes.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are too many sources, or the graph has no such node.</exception>
    public void SweepFrom(params ReadOnlySpan<int> sources) => Sweep(sources, Side.Forward);

    /// <summary>Finds the distances from all nodes to each target, in the lane of its position.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are too many targets, or the graph has no such node.</exception>
    public void SweepTo(params ReadOnlySpan<int> targets) => Sweep(targets, Side.Backward);

    /// <summary>The distance between a lane's source or target and a node, or null if there is no route.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The last sweep did not use the lane, or the graph has no such node.
    /// </exception>
    /// <exception cref="OverflowException">The distance is too large for <c>int</c>.</exception>
    public int? Distance(int lane, int node)
    {
        RequireLane(lane);
        int rank = _ends.RankOf(node, OppositeSide);
        int source = _side == Side.Forward ? _starts[lane] : node;
        int target = _side == Side.Forward ? node : _starts[lane];
        return Distances.ToAnswer(LanesByRank[(rank * LaneCount) + lane], source, target);
    }

    /// <summary>Copies a lane's distances by node, with <see cref="Distances.Infinity"/> where there is no route.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The last sweep did not use the lane, or the span is too short.</exception>
    /// <exception cref="OverflowException">A distance is too large for <c>int</c>.</exception>
    public void CopyDistancesTo(int lane, Span<int> distances)
    {
        RequireLane(lane);
        ArgumentOutOfRangeException.ThrowIfLessThan(distances.Length, _ends.NodeCount);
        var lanes = LanesByRank;
        if (_ends.Layer is null)
        {
            // In the order of the ranks, the lanes are read from front to back.
            var nodes = _ends.Hierarchy.NodesByRank;
            for (int rank = 0; rank < nodes.Length; rank++)
            {
                distances[nodes[rank]] = lanes[(rank * LaneCount) + lane];
            }
        }
        else
        {
            for (int node = 0; node < _ends.NodeCount; node++)
            {
                int rank = _ends.RankOf(node, OppositeSide);
                distances[node] = lanes[(rank * LaneCount) + lane];
            }
        }

        int tooFar = distances[.._ends.NodeCount].IndexOf(Distances.Overflow<int>());
        if (tooFar >= 0)
        {
            // This call throws, and names the two nodes.
            _ = Distance(lane, tooFar);
        }
    }

    private void Sweep(ReadOnlySpan<int> nodes, Side side, [CallerArgumentExpression(nameof(nodes))] string? name = null)
    {
        if (nodes.Length > LaneCount)
        {
            throw new ArgumentOutOfRangeException(
                name, Invariant($"A sweep takes at most {LaneCount} {name}, not {nodes.Length}."));
        }

        int[] startRanks = _ends.RanksOf(nodes, side, name);
        if (Interlocked.Exchange(ref _isBusy, 1) != 0)
        {
            throw SharedBetweenThreads();
        }

        try
        {
            _starts = nodes.ToArray();
            _side = side;
            var hierarchy = _ends.Hierarchy;
            var climbing = side == Side.Forward ? hierarchy.Upward : hierarchy.Downward;
            var descending = side == Side.Forward ? hierarchy.Downward : hierarchy.Upward;
            _sweep.Run(startRanks, climbing, descending);
        }
        finally
        {
            Volatile.Write(ref _isBusy, 0);
        }
    }

    private static InvalidOperationException SharedBetweenThreads() =>
        new("This sweep is running on another thread. Create one sweep for each thread.");

    private void RequireLane(int lane)
    {
        if (Volatile.Read(ref _isBusy) != 0)
        {
            throw SharedBetweenThreads();
        }

        if ((uint)lane >= (uint)_starts.Length)
        {
            throw new ArgumentOutOfRangeException(
                nameof(lane), Invariant($"There is no lane {lane}: the last sweep used {_starts.Length}."));
        }
    }
}
