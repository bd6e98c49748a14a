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

        if (_count == _arcs.Length)
        {
            Grow();
        }

        int position = _count;
        _arcs[position] = new(neighbor, id, weight);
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

    [DoesNotReturn]
    private static void ThrowInvalidWeight(int id, TWeight weight) => throw GraphChecks.InvalidWeight(id, weight, nameof(weight));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow() => Array.Resize(ref _arcs, 2 * _arcs.Length);
}
