using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Graphs;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>The reusable list into which an <see cref="IGraph{TWeight}"/> writes one node's arcs.</summary>
public sealed class ArcList<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private AdjacentArc<TWeight>[] _arcs = new AdjacentArc<TWeight>[16];
    private int _count;

    // A search lends the list its labels, and the list tests each arc as it comes. The labels' cache misses then overlap with
    // those of the user's graph. The nodes below _knownNodeCount exist and have labels.
    private TWeight[] _labels = [];
    private uint _knownNodeCount;
    private TWeight _distance;

    /// <summary>The arcs added since the last <see cref="Clear"/>.</summary>
    public ReadOnlySpan<AdjacentArc<TWeight>> Arcs => MemoryMarshal.CreateReadOnlySpan(ref Unchecked.At(_arcs, 0), _count);

    /// <summary>Whether an arc leads to a node that the search does not know yet, or that does not exist.</summary>
    internal bool HasUnknownNeighbor { get; private set; }

    /// <summary>A bit for each of the first 32 arcs, which is set if the arc may improve its neighbour's label.</summary>
    internal uint Marks { get; private set; }

    /// <summary>Adds an arc.</summary>
    /// <param name="neighbor">The node at the arc's other end.</param>
    /// <param name="id">Any number that identifies the arc to your aspects and in routes.</param>
    /// <param name="weight">A finite weight of zero or more.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int neighbor, int id, TWeight weight)
    {
        if (!Distances.IsValidWeight(weight))
        {
            ThrowInvalidWeight(id, weight);
        }

        int position = _count;
        if (position == _arcs.Length)
        {
            Grow();
        }

        Unchecked.At(_arcs, (uint)position) = new(neighbor, id, weight);
        _count = position + 1;
        if ((uint)neighbor < _knownNodeCount)
        {
            // The shift wraps round after 32 arcs. That marks some arcs needlessly, which does no harm.
            Marks |= Distances.MarkImprovement(_distance, weight, Unchecked.At(_labels, (uint)neighbor)) << position;
        }
        else
        {
            Marks |= 1u << position;
            HasUnknownNeighbor = true;
        }
    }

    /// <summary>
    /// Adds several arcs whose neighbours and ids are given relative to a node. On a lattice, where many nodes have the same
    /// pattern of arcs, this is faster than adding them one by one.
    /// </summary>
    /// <param name="pattern">The arcs. Their weights must be finite and zero or more.</param>
    /// <param name="neighborShift">What to add to each arc's neighbour, which is usually the node's own id.</param>
    /// <param name="idShift">What to add to each arc's id.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AddShifted(ReadOnlySpan<AdjacentArc<TWeight>> pattern, int neighborShift, int idShift)
    {
        if (_count != 0 || pattern.Length > _arcs.Length || !TryFill(pattern, neighborShift, idShift))
        {
            AddEach(pattern, neighborShift, idShift);
        }
    }

    /// <summary>Empties the list.</summary>
    public void Clear()
    {
        _count = 0;
        Marks = 0;
        HasUnknownNeighbor = false;
    }

    /// <summary>Empties the list for the arcs of a node at some distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Restart(TWeight distance, TWeight[] labels, int knownNodeCount)
    {
        Clear();
        _distance = distance;
        _knownNodeCount = Math.Min((uint)knownNodeCount, (uint)labels.Length);

        // Reading a reference is cheaper than writing one, which must be reported to the collector.
        if (_labels != labels)
        {
            _labels = labels;
        }
    }

    /// <summary>
    /// Accepts only valid weights, and all of them but -0.0. Read as unsigned bits, a double that is negative, infinite or not a
    /// number is at least as large as infinity, so one comparison finds all three.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlainWeight(TWeight weight) =>
        typeof(TWeight) == typeof(double)
            ? Unsafe.BitCast<TWeight, ulong>(weight) < BitConverter.DoubleToUInt64Bits(double.PositiveInfinity)
            : Distances.IsValidWeight(weight);

    [DoesNotReturn]
    private static void ThrowInvalidWeight(int id, TWeight weight) => throw GraphChecks.InvalidWeight(id, weight, nameof(weight));

    /// <summary>
    /// Fills an empty list that has enough room, and keeps all state in registers meanwhile. It gives up at the first arc that
    /// needs a closer look.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFill(ReadOnlySpan<AdjacentArc<TWeight>> pattern, int neighborShift, int idShift)
    {
        ref var first = ref MemoryMarshal.GetReference(pattern);
        ref var arc = ref Unsafe.Add(ref first, (uint)pattern.Length);
        ref var copy = ref Unchecked.At(_arcs, (uint)pattern.Length);
        ref var labels = ref Unchecked.At(_labels, 0);
        uint knownNodeCount = _knownNodeCount;
        var distance = _distance;
        uint marks = 0;

        // The last arc comes first, so that each mark can enter as the lowest bit.
        while (Unsafe.IsAddressGreaterThan(ref arc, ref first))
        {
            arc = ref Unsafe.Subtract(ref arc, 1);
            copy = ref Unsafe.Subtract(ref copy, 1);
            uint neighbor = (uint)(arc.Neighbor + neighborShift);
            var weight = arc.Weight;
            if (neighbor >= knownNodeCount || !IsPlainWeight(weight))
            {
                return false;
            }

            copy = new((int)neighbor, arc.Id + idShift, weight);
            marks = (2 * marks) + Distances.MarkImprovement(distance, weight, Unsafe.Add(ref labels, neighbor));
        }

        _count = pattern.Length;
        Marks = marks;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddEach(ReadOnlySpan<AdjacentArc<TWeight>> pattern, int neighborShift, int idShift)
    {
        foreach (var arc in pattern)
        {
            Add(arc.Neighbor + neighborShift, arc.Id + idShift, arc.Weight);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow() => Array.Resize(ref _arcs, 2 * _arcs.Length);
}
