using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Graphs;

namespace MixinRouting;

/// <summary>The reusable list into which an <see cref="IGraph{TWeight}"/> writes one node's arcs.</summary>
public sealed class ArcList<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private AdjacentArc<TWeight>[] _arcs = new AdjacentArc<TWeight>[16];
    private int _count;

    /// <summary>The arcs added since the last <see cref="Clear"/>.</summary>
    public ReadOnlySpan<AdjacentArc<TWeight>> Arcs => _arcs.AsSpan(0, _count);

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
            Array.Resize(ref _arcs, 2 * _count);
        }

        int position = _count;
        _arcs[position] = new(neighbor, id, weight);
        _count = position + 1;
    }

    /// <summary>Empties the list.</summary>
    public void Clear() => _count = 0;

    [DoesNotReturn]
    private static void ThrowInvalidWeight(int id, TWeight weight) => throw GraphChecks.InvalidWeight(id, weight, nameof(weight));
}
