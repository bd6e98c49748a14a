using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Graphs;

namespace MixinRouting.Runtime;

/// <summary>For generated code: the arcs that a loop scans, in whichever layout the engine has for them at present.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LoopArcs<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    // The adjacency is used only if there are no rows.
    private readonly Adjacency<TWeight> _adjacency;
    private readonly AdjacentArc<TWeight>[]? _rows;

    internal LoopArcs(Adjacency<TWeight> adjacency) => _adjacency = adjacency;

    internal LoopArcs(AdjacentArc<TWeight>[] rows) => _rows = rows;

    internal long SizeInBytes => _adjacency.SizeInBytes + ((long)Unsafe.SizeOf<AdjacentArc<TWeight>>() * (_rows?.Length ?? 0));

    /// <summary>The arcs at a node.</summary>
    public ReadOnlySpan<AdjacentArc<TWeight>> this[int node]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _rows is { } rows ? ArcRows.Row(rows, node) : _adjacency[node];
    }

    /// <inheritdoc cref="Adjacency{TWeight}.Prefetch"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int node)
    {
        if (_rows is { } rows)
        {
            ArcRows.Prefetch(rows, node);
        }
        else
        {
            _adjacency.Prefetch(node);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PromisingArcs<TWeight> Promising(int node, TWeight distance, TWeight[] labels)
    {
        if (_rows is not { } rows)
        {
            return PromisingArcs<TWeight>.Of(_adjacency, node, distance, labels);
        }

        return ArcRows.IsLong(rows, node)
            ? new(ArcRows.Row(rows, node))
            : PromisingArcs<TWeight>.OfRow(ref ArcRows.StartOfRow(rows, node), distance, labels);
    }
}
