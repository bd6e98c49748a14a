using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: the labels of one side of a search. A label is a node's tentative distance and its parent. It has the
/// number of its node, unless the search has a walk state.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Labels<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int NoParent = -1;

    private readonly bool _hasKeys;

    // Every scanned arc reads a distance, so the distances have an array of their own, which uses the cache best. The other
    // arrays are written only when a label improves.
    private TWeight[] _distances = [];
    private TWeight[] _keys = [];
    private (int Label, int Arc)[] _parents = [];

    // The labels that the search has reached, which Clear must reset.
    private int[] _touched = [];
    private int _touchedCount;
    private bool _keepsParents;

    internal Labels(int capacity, bool hasKeys)
    {
        _hasKeys = hasKeys;
        EnsureCapacity(capacity);
    }

    /// <summary>All tentative distances.</summary>
    public ReadOnlySpan<TWeight> All => _distances;

    /// <summary>The array behind <see cref="All"/>. It is replaced when the labels grow.</summary>
    internal TWeight[] DistanceArray => _distances;

    /// <summary>The number of labels that have got a distance since the last <see cref="Clear"/>.</summary>
    internal int ReachedCount => _touchedCount;

    /// <summary>A label's tentative distance.</summary>
    public TWeight this[int label] => _distances[label];

    /// <summary>The key under which a label was last queued. Only a search with potentials keeps keys.</summary>
    public TWeight KeyOf(int label) => _keys[label];

    /// <summary>The arc by which a label was last improved, or -1 at a source. It is known only if parents are kept.</summary>
    public int ArrivalOf(int label) => _parents[label].Arc;

    /// <summary>Notes the key under which a label is about to be queued.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetKey(int label, TWeight key) => _keys[label] = key;

    /// <summary>A settled node's arcs, without most of those whose stored weights improve no label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PromisingArcs<TWeight> Promising(LoopArcs<TWeight> arcs, int node, TWeight distance) =>
        arcs.Promising(node, distance, _distances);

    /// <inheritdoc cref="Promising(LoopArcs{TWeight}, int, TWeight)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PromisingArcs<TWeight> Promising(Adjacency<TWeight> arcs, int node, TWeight distance) =>
        PromisingArcs<TWeight>.Of(arcs, node, distance, _distances);

    /// <summary>Gives a label the distance of a walk that begins there.</summary>
    public void Start(int label, TWeight distance) => Improve(label, distance, NoParent, arc: -1);

    /// <summary>Gives a label a shorter distance, by an arc from its new parent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Improve(int label, TWeight distance, int parent, int arc)
    {
        // A branch on whether the label is new would be hard to predict. So the label is always written to the list, and the
        // count moves past it only if it is new.
        ref TWeight stored = ref _distances[label];
        int count = _touchedCount;
        _touched[count] = label;
        _touchedCount = count + (stored == Distances.Infinity<TWeight>() ? 1 : 0);
        stored = distance;
        if (_keepsParents)
        {
            // The label has passed the range check of _distances, and _parents is at least as long.
            Unchecked.At(_parents, (uint)label) = (parent, arc);
        }
    }

    internal bool TryGetParent(int label, out int parent, out int arc)
    {
        (parent, arc) = _parents[label];
        return parent != NoParent;
    }

    /// <summary>Forgets the last search in time proportional to its size.</summary>
    /// <param name="keepsParents">
    /// Whether the next search may be asked for a route. If not, it saves the time of writing parents.
    /// </param>
    internal void Clear(bool keepsParents)
    {
        // A sequential fill is about this many times cheaper for each label than a scattered write.
        const int FillAdvantage = 8;
        var distances = _distances;
        if (_touchedCount > distances.Length / FillAdvantage)
        {
            Array.Fill(distances, Distances.Infinity<TWeight>());
        }
        else
        {
            foreach (int label in _touched.AsSpan(0, _touchedCount))
            {
                distances[label] = Distances.Infinity<TWeight>();
            }
        }

        _touchedCount = 0;
        _keepsParents = keepsParents;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void EnsureCapacity(int capacity)
    {
        if (capacity > _distances.Length)
        {
            Grow(capacity);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int needed)
    {
        int capacity = Math.Max(needed, (int)Math.Min(2L * _distances.Length, Graph.MaxCount));
        Array.Resize(ref _keys, _hasKeys ? capacity : 0);
        Array.Resize(ref _parents, capacity);
        Array.Resize(ref _touched, capacity + 1);

        // The distances come last: their length says that the other arrays are ready, even if memory ran out on the way.
        var distances = GC.AllocateUninitializedArray<TWeight>(capacity);
        Array.Fill(distances, Distances.Infinity<TWeight>());
        _distances.CopyTo(distances, 0);
        _distances = distances;
    }
}
