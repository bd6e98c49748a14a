using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// Finds the distances between all nodes and up to <see cref="LaneCount"/> given ones in a single pass over a hierarchy (PHAST).
/// It holds 64 bytes for each node and serves one thread at a time. Each sweep replaces the results of the last.
/// </summary>
/// <remarks>
/// Ids are those of the graph that the index was built on. In a search with static turn rules that is the <see cref="TurnLayer"/>,
/// whose <see cref="TurnLayer.SourceNode"/> and <see cref="TurnLayer.TargetNode"/> translate yours.
/// </remarks>
public sealed class HierarchySweep
{
    /// <summary>The most sources or targets of one sweep. A sweep takes as long for one as for all of them.</summary>
    public const int LaneCount = DistanceLanes.Count;

    private readonly ContractionHierarchy _hierarchy;
    private readonly LaneSweep _sweep;
    private int[] _startRanks = [];
    private Side _side;

    /// <summary>Allocates the lanes for a hierarchy.</summary>
    public HierarchySweep(ContractionHierarchy hierarchy)
    {
        ArgumentNullException.ThrowIfNull(hierarchy);
        (_hierarchy, _sweep) = (hierarchy, new(hierarchy.NodeCount));
    }

    /// <summary>
    /// The results in place, at <c>LaneCount * rank + lane</c>, each node's lanes aligned to 64 bytes. They are saturated, and
    /// infinite in lanes that were given no node.
    /// </summary>
    internal ReadOnlySpan<int> LanesByRank => _sweep.Distances;

    /// <summary>Finds the distances from each source, in the lane of its position, to all nodes.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are too many sources, or the graph has no such node.</exception>
    public void SweepFrom(params ReadOnlySpan<int> sources) => Sweep(sources, Side.Forward);

    /// <summary>Finds the distances from all nodes to each target, in the lane of its position.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are too many targets, or the graph has no such node.</exception>
    public void SweepTo(params ReadOnlySpan<int> targets) => Sweep(targets, Side.Backward);

    /// <summary>The distance between a lane's source or target and a node, or null if there is no route.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The last sweep did not use the lane, or the graph has no such node.</exception>
    /// <exception cref="OverflowException">The distance is too large for <c>int</c>.</exception>
    public int? Distance(int lane, int node)
    {
        RequireLane(lane);
        GraphChecks.RequireNode(node, _hierarchy.NodeCount);
        int start = _hierarchy.NodesByRank[_startRanks[lane]];
        var (source, target) = _side == Side.Forward ? (start, node) : (node, start);
        return Distances.ToAnswer(LanesByRank[(_hierarchy.Ranks[node] * LaneCount) + lane], source, target);
    }

    /// <summary>Copies a lane's distances by node, with <see cref="Distances.Infinity"/> where there is no route.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The last sweep did not use the lane, or the distances is too short.</exception>
    /// <exception cref="OverflowException">A distance is too large for <c>int</c>.</exception>
    public void CopyDistancesTo(int lane, Span<int> distances)
    {
        RequireLane(lane);
        ArgumentOutOfRangeException.ThrowIfLessThan(distances.Length, _hierarchy.NodeCount);
        var lanes = LanesByRank;
        var nodes = _hierarchy.NodesByRank;
        for (int rank = 0; rank < nodes.Length; rank++)
        {
            distances[nodes[rank]] = lanes[(rank * LaneCount) + lane];
        }

        if (distances[..nodes.Length].IndexOf(Distances.Overflow<int>()) is >= 0 and var tooFar)
        {
            // Throws, with the two nodes in the message.
            _ = Distance(lane, tooFar);
        }
    }

    private void Sweep(ReadOnlySpan<int> nodes, Side side, [CallerArgumentExpression(nameof(nodes))] string? name = null)
    {
        if (nodes.Length > LaneCount)
        {
            throw new ArgumentOutOfRangeException(name, Invariant($"A sweep takes at most {LaneCount} {name}, not {nodes.Length}."));
        }

        (_startRanks, _side) = (_hierarchy.RanksOf(nodes, name), side);
        var (upward, downward) = (_hierarchy.Upward, _hierarchy.Downward);
        _sweep.Run(_startRanks, side == Side.Forward ? upward : downward, side == Side.Forward ? downward : upward);
    }

    private void RequireLane(int lane)
    {
        if ((uint)lane >= (uint)_startRanks.Length)
        {
            throw new ArgumentOutOfRangeException(
                nameof(lane), Invariant($"There is no lane {lane}: the last sweep used {_startRanks.Length}."));
        }
    }
}
