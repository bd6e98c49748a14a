using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;

namespace MixinRouting.Searching.Queues;

/// <summary>
/// The data of a <see cref="QuaternaryHeap{TWeight}"/>. While there are only a few entries, they are kept in a sorted list, into
/// which vector code inserts without a branch. A heap would make the processor guess wrongly in nearly every push and pop.
/// </summary>
/// <remarks>The list and the heap give equal keys in the same order, so routes do not depend on the processor.</remarks>
internal sealed class SortedEntries<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int Lanes = 4;

    // An insertion shifts whole groups of entries, so that their number is easy to predict.
    private const int GroupLength = 4 * Lanes;

    // The list is reviewed when it is full, and the heap takes over if it has more than MaxListed entries that are waiting.
    private const int MaxListed = 64;
    private const int ListLength = 128;
    private const int LabelBits = 32;
    private const long Vacant = long.MaxValue;
    private const long NoEntry = -1;

    // The entries from _first up to _end are waiting, and all entries ascend: those before _first have been popped, and those
    // from _end on are vacant. An entry has the bits of its key in the high half and its label in the low half.
    private List _list;
    private int _first;
    private int _end;
    private long _lastPopped;

    // Once the heap has taken over, it has all entries until the next Clear, and the list's limit is 0.
    private InlineHeap<TWeight> _heap = new();
    private int _endLimit = ListLength;

    public SortedEntries() => ((Span<long>)_list).Fill(Vacant);

    private static bool CanList => Unsafe.SizeOf<TWeight>() == sizeof(uint) && Vector256.IsHardwareAccelerated;

    /// <summary>Adds an entry. The key must not be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TWeight key, int label)
    {
        if (!CanList)
        {
            _heap.Push(key, label);
            return;
        }

        // An entry below a popped one would be sorted in among the popped ones.
        long entry = EntryOf(key, label);
        if (_end < _endLimit && entry >= _lastPopped)
        {
            Insert(entry);
        }
        else
        {
            PushSlowly(key, label);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out TWeight key, out int label)
    {
        if (!CanList)
        {
            return _heap.TryPop(out key, out label);
        }

        int first = _first;
        long entry;
        if (first != _end)
        {
            entry = _list[first];
            _first = first + 1;
            _lastPopped = entry;
        }
        else
        {
            entry = PopFromHeap();
        }

        key = Unsafe.BitCast<int, TWeight>((int)(entry >> LabelBits));
        label = (int)entry;
        return entry >= 0;
    }

    public void Clear()
    {
        _list[.._end].Fill(Vacant);
        _first = 0;
        _end = 0;
        _lastPopped = 0;
        _heap.Clear();
        _endLimit = ListLength;
    }

    /// <summary>Adding zero turns -0.0 into 0.0, so that the entry is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long EntryOf(TWeight key, int label) =>
        ((long)Unsafe.BitCast<TWeight, uint>(key + TWeight.Zero) << LabelBits) | (uint)label;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> ShiftIn(ref long position, Vector256<long> entry, Vector256<long> previous)
    {
        // Each position keeps its entry if that is smaller than the new one. Otherwise it takes the new entry or its left
        // neighbour's, whichever is larger. The leftmost lane's neighbour is in the previous vector.
        var entries = Vector256.LoadUnsafe(ref position);
        var rotated = Vector256.Shuffle(entries, Vector256.Create(3, 0, 1, 2));
        var neighbors = Vector256.ConditionalSelect(Vector256.Create(-1, 0, 0, 0), previous, rotated);
        Vector256.Min(entries, Vector256.Max(entry, neighbors)).StoreUnsafe(ref position);
        return rotated;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Insert(long entry)
    {
        // Starting at a whole vector lets each load take its data straight from one store of the previous insertion.
        ref long group = ref Unsafe.Add(ref _list[0], (uint)(_first & -Lanes));
        ref long end = ref Unsafe.Add(ref _list[0], (uint)_end);
        _end++;
        var entries = Vector256.Create(entry);
        var previous = Vector256<long>.Zero;
        do
        {
            previous = ShiftIn(ref group, entries, previous);
            previous = ShiftIn(ref Unsafe.Add(ref group, Lanes), entries, previous);
            previous = ShiftIn(ref Unsafe.Add(ref group, 2 * Lanes), entries, previous);
            previous = ShiftIn(ref Unsafe.Add(ref group, 3 * Lanes), entries, previous);
            group = ref Unsafe.Add(ref group, GroupLength);
        }
        while (!Unsafe.IsAddressGreaterThan(ref group, ref end));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PushSlowly(TWeight key, int label)
    {
        if (_endLimit > 0 && _end - _first < MaxListed)
        {
            DropPoppedEntries();
            Insert(EntryOf(key, label));
            return;
        }

        _endLimit = 0;
        while (_first != _end)
        {
            TryPop(out var listedKey, out int listedLabel);
            _heap.Push(listedKey, listedLabel);
        }

        _heap.Push(key, label);
    }

    private void DropPoppedEntries()
    {
        int count = _end - _first;
        _list[_first.._end].CopyTo(_list);
        _list[count.._end].Fill(Vacant);
        _first = 0;
        _end = count;
        _lastPopped = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long PopFromHeap() => _heap.TryPop(out var key, out int label) ? EntryOf(key, label) : NoEntry;

    [InlineArray(ListLength + GroupLength)]
    private struct List
    {
        private long _entry;
    }
}
