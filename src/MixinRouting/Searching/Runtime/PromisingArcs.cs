using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Graphs;

namespace MixinRouting.Runtime;

/// <summary>For generated code: enumerates a node's arcs in order, but leaves out most of those that improve no label.</summary>
/// <remarks>
/// The processor can predict neither how many arcs a node has nor which of them improve a label, and each wrong guess costs
/// more than looking at an arc. So the arcs are tested beforehand, in rows of four and without a branch inside a row.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct PromisingArcs<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int BatchLength = 32;

    // Each bit of the marks stands for an arc of the batch that is still to come. Only the first batch is tested.
    private ref AdjacentArc<TWeight> _batch;
    private ref AdjacentArc<TWeight> _current;
    private uint _marks;
    private int _arcsAfterBatch;

    /// <summary>Leaves out no arc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PromisingArcs(ReadOnlySpan<AdjacentArc<TWeight>> arcs)
    {
        _batch = ref MemoryMarshal.GetReference(arcs);
        _marks = MarksForAll(arcs.Length);
        _arcsAfterBatch = arcs.Length - BatchLength;
    }

    /// <summary>The arc that <see cref="MoveNext"/> has moved to.</summary>
    public readonly ref readonly AdjacentArc<TWeight> Current => ref _current;

    /// <summary>Lets <c>foreach</c> take this enumerator.</summary>
    public readonly PromisingArcs<TWeight> GetEnumerator() => this;

    /// <summary>Moves to the next promising arc, or returns false if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (_marks == 0)
        {
            if (_arcsAfterBatch <= 0)
            {
                return false;
            }

            _batch = ref Unsafe.Add(ref _batch, BatchLength);
            _marks = MarksForAll(_arcsAfterBatch);
            _arcsAfterBatch -= BatchLength;
        }

        _current = ref Unsafe.Add(ref _batch, (uint)BitOperations.TrailingZeroCount(_marks));
        _marks &= _marks - 1;
        return true;
    }

    /// <summary>Takes the marks that a list has made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static PromisingArcs<TWeight> Of(ArcList<TWeight> list) => new(list.Arcs) { _marks = list.Marks };

    /// <summary>Tests a node's arcs in whole rows, the last of which may reach into the arcs of the next nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static PromisingArcs<TWeight> Of(Adjacency<TWeight> adjacency, int node, TWeight distance, TWeight[] labels)
    {
        var arcs = adjacency[node];
        var promising = new PromisingArcs<TWeight>(arcs);
        if (adjacency.HasRowAfter(node))
        {
            uint marks = 0;
            int position = 0;
            do
            {
                marks |= MarksOfRow(ref Unsafe.Add(ref promising._batch, (uint)position), distance, labels) << position;
                position += ArcRows.Width;
            }
            while (position < arcs.Length && position < BatchLength);

            promising._marks &= marks;
        }

        return promising;
    }

    /// <summary>Tests exactly one row of arcs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static PromisingArcs<TWeight> OfRow(ref AdjacentArc<TWeight> row, TWeight distance, TWeight[] labels) =>
        new() { _batch = ref row, _marks = MarksOfRow(ref row, distance, labels) };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint MarksForAll(int arcCount) => arcCount < BatchLength ? (1u << arcCount) - 1 : uint.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint MarksOfRow(ref AdjacentArc<TWeight> row, TWeight distance, TWeight[] labels)
    {
        uint marks = Mark(Unsafe.Add(ref row, 3), distance, labels);
        marks = (2 * marks) + Mark(Unsafe.Add(ref row, 2), distance, labels);
        marks = (2 * marks) + Mark(Unsafe.Add(ref row, 1), distance, labels);
        return (2 * marks) + Mark(row, distance, labels);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Mark(in AdjacentArc<TWeight> arc, TWeight distance, TWeight[] labels) =>
        Distances.MarkImprovement(distance, arc.Weight, labels[arc.Neighbor]);
}
