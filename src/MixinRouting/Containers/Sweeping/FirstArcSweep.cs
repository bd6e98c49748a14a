using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Hierarchies.Sweeping;
using MixinRouting.Primitives;

namespace MixinRouting.Containers.Sweeping;

/// <summary>
/// A <see cref="LaneSweep{TLabel}"/> from a fan in each vector lane. The upward half runs at once. The downward half runs only in
/// the cells that are opened. Nodes are numbered by their slots in the <see cref="SweepOrder"/>.
/// </summary>
internal sealed class FirstArcSweep(SweepNetwork network)
{
    private readonly LaneSweep<FirstArcLabel> _sweep = new(network.Points.Length);

    // Slots are in no order that suits the climb, so it follows the ranks of its nodes.
    private readonly BitSet _climbingRanks = new(network.Points.Length);

    public static int LaneCount => Vector<uint>.Count;

    public ReadOnlySpan<FirstArcLabel> Labels => _sweep.Labels;

    public void Start(ReadOnlySpan<Fan> fans)
    {
        _sweep.Clear();
        _climbingRanks.Clear();
        for (int lane = 0; lane < fans.Length; lane++)
        {
            // The origin's own label keeps a detour from looking shortest where the best first arc belongs to another fan.
            Seed(fans[lane].Origin, FirstArcLabel.StartOf(lane, arcs: 0), weight: 0);
            var arcs = fans[lane].ArcsIn(network);
            for (int bit = 0; bit < arcs.Length; bit++)
            {
                Seed(arcs[bit].Neighbor, FirstArcLabel.StartOf(lane, 1u << bit), arcs[bit].Weight);
            }
        }

        SearchSpaces.AddTo(_climbingRanks, network.UpwardByRank);
        foreach (int rank in _climbingRanks)
        {
            _sweep.ClimbFrom(network.Order.SlotOfRank[rank], network.Upward);
        }
    }

    /// <summary>Finishes the labels of a cell's stretch of slots. Those of its ancestors must be finished.</summary>
    public void Descend(int cell)
    {
        var (first, end) = network.Order.StretchOf(cell);
        _sweep.Descend(first, end, step: 1, network.Downward);
    }

    /// <summary>One lane's first arcs towards a node whose label is finished.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint FirstArcsTo(int slot, int lane)
    {
        // The arcs follow the distances in memory. Reading the one element avoids a copy of the whole vector.
        ref uint firstWord = ref Unsafe.As<FirstArcLabel, uint>(ref _sweep.Labels[slot]);
        return Unsafe.Add(ref firstWord, LaneCount + lane);
    }

    private void Seed(int position, FirstArcLabel label, int weight)
    {
        int slot = network.Order.SlotOfPosition[position];
        _sweep.Seed(slot, label, weight);
        _climbingRanks.Add(network.Order.RankAt[slot]);
    }
}
