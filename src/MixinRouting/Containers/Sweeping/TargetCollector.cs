using System.Numerics;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Containers.Sweeping;

/// <summary>
/// Finds the targets of every arc in a batch of fans. It walks down the cell tree, and opens a cell only for the lanes whose
/// paths enter it by different first arcs. One thread uses it.
/// </summary>
internal sealed class TargetCollector(SweepNetwork network)
{
    // A set of lanes is a number with one bit for each lane. This vector holds each lane's own bit.
    private static readonly Vector<uint> LaneBits = new([.. Enumerable.Range(0, Vector<uint>.Count).Select(lane => 1u << lane)]);

    private readonly CellTree _tree = network.Tree;
    private readonly FirstArcSweep _sweep = new(network);
    private readonly List<Piece>[] _pieces = [.. Enumerable.Range(0, FirstArcSweep.LaneCount).Select(_ => new List<Piece>())];
    private readonly GridPoint[] _outline = new GridPoint[network.Tree.TargetCount];
    private GridPoint[]? _all;
    private (int Lane, int Bit) _current;

    /// <summary>Sweeps from a batch of fans, after which <see cref="TargetsOf"/> can be asked about each of their arcs.</summary>
    public void Collect(ReadOnlySpan<Fan> fans)
    {
        Array.ForEach(_pieces, pieces => pieces.Clear());
        _sweep.Start(fans);
        uint lanes = uint.MaxValue >> (32 - fans.Length);
        Visit(index: 0, fans, lanes, nearLanes: lanes);
    }

    /// <summary>The targets of one arc of the last batch, valid until the next call.</summary>
    public ArcTargets TargetsOf(Fan fan, int lane, int bit)
    {
        _current = (lane, bit);
        var neighbor = network.Points[fan.ArcsIn(network)[bit].Neighbor];
        return new(network.Points[fan.Origin], neighbor, Gather(_outline, hullsSuffice: true), this);
    }

    /// <summary>All targets of the arc that <see cref="TargetsOf"/> was last asked about, and not only their outline.</summary>
    public ReadOnlySpan<GridPoint> AllTargets()
    {
        _all ??= new GridPoint[_outline.Length];
        return Gather(_all, hullsSuffice: false);
    }

    private static uint LanesOf(Vector<uint> mask) => Vector.Sum(mask & LaneBits);

    /// <summary>Records a cell as a whole for the lanes in which it is uniform, and opens it for the others.</summary>
    /// <param name="index">The cell.</param>
    /// <param name="fans">The batch.</param>
    /// <param name="lanes">The lanes that opened the cell's parent.</param>
    /// <param name="nearLanes">Those of them whose fan has a node in the parent.</param>
    private void Visit(int index, ReadOnlySpan<Fan> fans, uint lanes, uint nearLanes)
    {
        ref readonly var cell = ref _tree.Cells[index];
        if (cell.Hull.Length == 0)
        {
            return;
        }

        // Paths that begin inside a cell need not pass an entry.
        nearLanes = nearLanes == 0 ? 0 : LanesStartingIn(cell, fans, nearLanes);
        if (cell.Entries is not null && lanes != nearLanes)
        {
            uint uniform = UniformLanes(cell, lanes & ~nearLanes, out var arcs);
            Record(index, uniform, arcs, isUniform: true);
            lanes &= ~uniform;
        }

        if (lanes == 0)
        {
            return;
        }

        _sweep.Descend(index);
        if (cell.SecondChild != 0)
        {
            Visit(index + 1, fans, lanes, nearLanes);
            Visit(cell.SecondChild, fans, lanes, nearLanes);
        }
        else
        {
            var arcs = Vector<uint>.Zero;
            foreach (int node in _tree.TargetSlotsIn(cell))
            {
                arcs |= _sweep.Labels[node].Arcs;
            }

            Record(index, lanes, arcs, isUniform: false);
        }
    }

    private uint LanesStartingIn(in Cell cell, ReadOnlySpan<Fan> fans, uint lanes)
    {
        uint found = 0;
        for (; lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            bool isInside = cell.Holds(fans[lane].Origin);
            foreach (var arc in fans[lane].ArcsIn(network))
            {
                isInside |= cell.Holds(arc.Neighbor);
            }

            found |= isInside ? 1u << lane : 0;
        }

        return found;
    }

    /// <summary>
    /// The lanes in which the cell is uniform: all entries that are reached have the same first arcs, and no distance inside can
    /// saturate.
    /// </summary>
    private uint UniformLanes(in Cell cell, uint lanes, out Vector<uint> arcs)
    {
        var safeDistance = new Vector<uint>(Saturating.Overflow - (uint)cell.Depth);

        // Lanes that were not asked about count as mixed from the start, so that the loop can end once all lanes are mixed.
        var mixed = Vector.Equals(new Vector<uint>(lanes) & LaneBits, Vector<uint>.Zero);
        var arcsOfSome = Vector<uint>.Zero;
        var arcsOfAll = Vector<uint>.AllBitsSet;
        var labels = _sweep.Labels;
        foreach (int entry in cell.Entries!)
        {
            ref readonly var label = ref labels[entry];
            var unreached = Vector.Equals(label.Distance, new Vector<uint>(Saturating.Infinity));
            arcsOfSome |= label.Arcs;
            arcsOfAll &= label.Arcs | unreached;
            var disagreement = Vector.AndNot(arcsOfSome, arcsOfAll);
            var maySaturate = Vector.AndNot(Vector.GreaterThanOrEqual(label.Distance, safeDistance), unreached);
            mixed |= disagreement | maySaturate;
            if (!Vector.EqualsAny(mixed, Vector<uint>.Zero))
            {
                break;
            }
        }

        arcs = arcsOfSome;
        return LanesOf(Vector.Equals(mixed, Vector<uint>.Zero));
    }

    private void Record(int cell, uint lanes, Vector<uint> arcs, bool isUniform)
    {
        uint lanesWithoutArcs = LanesOf(Vector.Equals(arcs, Vector<uint>.Zero));
        lanes &= ~lanesWithoutArcs;
        for (; lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            _pieces[lane].Add(new(cell, arcs[lane], isUniform));
        }
    }

    private ReadOnlySpan<GridPoint> Gather(Span<GridPoint> buffer, bool hullsSuffice)
    {
        var (lane, bit) = _current;
        int count = 0;
        foreach (var piece in CollectionsMarshal.AsSpan(_pieces[lane]))
        {
            if (((piece.Arcs >> bit) & 1) == 0)
            {
                continue;
            }

            ref readonly var cell = ref _tree.Cells[piece.Cell];
            var points = piece.IsUniform && hullsSuffice ? cell.Hull : _tree.TargetsIn(cell);
            if (piece.IsUniform)
            {
                points.CopyTo(buffer[count..]);
                count += points.Length;
                continue;
            }

            var nodes = _tree.TargetSlotsIn(cell);
            for (int i = 0; i < nodes.Length; i++)
            {
                // Each point is written, and kept only if it counts. That avoids a branch that the processor cannot predict.
                buffer[count] = points[i];
                count += (int)(_sweep.FirstArcsTo(nodes[i], lane) >> bit) & 1;
            }
        }

        return buffer[..count];
    }

    /// <summary>
    /// A cell with one lane's first arcs towards it. In a uniform cell every target has these arcs. In any other, each of the
    /// arcs leads to at least one target.
    /// </summary>
    private readonly record struct Piece(int Cell, uint Arcs, bool IsUniform);
}
