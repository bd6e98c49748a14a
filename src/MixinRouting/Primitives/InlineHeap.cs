using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Primitives;

/// <summary>
/// A 4-ary min-heap of keys with labels. It is a struct so that a loop can hold it in a field without another indirection. Never
/// copy it: two copies would share the arrays but not the count.
/// </summary>
internal struct InlineHeap<TWeight>()
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int Arity = 4;
    private const int InitialCapacity = 64;
    private const int LabelBits = 32;

    // Every position past the last entry holds this value, which is larger than any entry. Each parent thus seems to have four
    // children, and TryPop need not count them.
    private const ulong Vacant = ulong.MaxValue;

    // The children of position p are at 4p + 1 to 4p + 4. An entry holds the bits of its key. For non-negative numbers, floating
    // point included, the bits sort as the numbers do, so the heap compares only integers. A 32-bit key is packed: it takes the
    // high half of its entry, and the label takes the low half. A 64-bit key fills its entry, and the label goes in _labels.
    private ulong[] _entries = NewEntries(InitialCapacity);
    private int[] _labels = IsPacked ? [] : new int[InitialCapacity];
    private int _count;

    internal readonly bool IsEmpty => _count == 0;

    /// <summary>The smallest key of a heap that is not empty.</summary>
    internal readonly TWeight MinKey => KeyOf(_entries[0]);

    private static bool IsPacked => Unsafe.SizeOf<TWeight>() == sizeof(uint);

    /// <summary>Adds an entry. The key must not be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TWeight key, int label)
    {
        // The room for four more entries is what lets both methods read the array without range checks.
        if (_count + Arity >= _entries.Length)
        {
            Grow();
        }

        // Adding zero turns -0.0, whose bits would sort last, into 0.0.
        key += TWeight.Zero;
        ulong entry = IsPacked
            ? ((ulong)Unsafe.BitCast<TWeight, uint>(key) << LabelBits) | (uint)label
            : Unsafe.BitCast<TWeight, ulong>(key);

        // Sift up: a hole opens at the end, and rises past every parent that is larger than the new entry.
        ref ulong entries = ref MemoryMarshal.GetArrayDataReference(_entries);
        int oldCount = _count;
        _count = oldCount + 1;
        nuint hole = (uint)oldCount;
        while (hole > 0)
        {
            nuint parent = (hole - 1) / Arity;
            ulong parentEntry = Unsafe.Add(ref entries, parent);
            if (parentEntry <= entry)
            {
                break;
            }

            Unsafe.Add(ref entries, hole) = parentEntry;
            MoveLabel(parent, hole);
            hole = parent;
        }

        Unsafe.Add(ref entries, hole) = entry;
        if (!IsPacked)
        {
            _labels[hole] = label;
        }
    }

    /// <summary>Removes an entry with the smallest key, or returns false if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out TWeight key, out int label)
    {
        if (_count == 0)
        {
            key = default;
            label = default;
            return false;
        }

        ref ulong entries = ref MemoryMarshal.GetArrayDataReference(_entries);
        key = KeyOf(entries);
        label = IsPacked ? (int)entries : _labels[0];

        int newCount = _count - 1;
        _count = newCount;

        // Sift down: the hole at the root sinks past every child that is smaller than the last entry, which then fills it.
        nuint last = (uint)newCount;
        ulong lastEntry = Unsafe.Add(ref entries, last);
        nuint hole = 0;
        nuint firstChild = 1;
        while (firstChild < last)
        {
            // The processor cannot predict which child is the smallest, so a tournament finds it without branches. Each
            // comparison becomes a 0 or a 1. This stays in one method so that the JIT inlines all of it into the search loop.
            ref ulong children = ref Unsafe.Add(ref entries, firstChild);
            nuint leftWinner = Unsafe.Add(ref children, 1) < children ? 1u : 0u;
            nuint rightWinner = 2 + (nuint)(Unsafe.Add(ref children, 3) < Unsafe.Add(ref children, 2) ? 1u : 0u);
            nuint rightWins = Unsafe.Add(ref children, rightWinner) < Unsafe.Add(ref children, leftWinner) ? 1u : 0u;

            // 0 - rightWins has all bits set or none, so the exclusive ors select the right winner or the left one.
            nuint winner = leftWinner ^ ((leftWinner ^ rightWinner) & (0 - rightWins));
            nuint child = firstChild + winner;
            ulong childEntry = Unsafe.Add(ref entries, child);

            // The last entry is still in its old place. If it is the smallest child itself, this ends the descent.
            if (lastEntry <= childEntry)
            {
                break;
            }

            Unsafe.Add(ref entries, hole) = childEntry;
            MoveLabel(child, hole);
            hole = child;
            firstChild = (Arity * hole) + 1;
        }

        Unsafe.Add(ref entries, hole) = lastEntry;
        MoveLabel(last, hole);
        Unsafe.Add(ref entries, last) = Vacant;
        return true;
    }

    /// <summary>Removes all entries.</summary>
    public void Clear()
    {
        _entries.AsSpan(0, _count).Fill(Vacant);
        _count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TWeight KeyOf(ulong entry) =>
        IsPacked ? Unsafe.BitCast<uint, TWeight>((uint)(entry >> LabelBits)) : Unsafe.BitCast<ulong, TWeight>(entry);

    private static ulong[] NewEntries(int capacity)
    {
        var entries = GC.AllocateUninitializedArray<ulong>(capacity);
        Array.Fill(entries, Vacant);
        return entries;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void MoveLabel(nuint from, nuint to)
    {
        if (!IsPacked)
        {
            _labels[to] = _labels[from];
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow()
    {
        var entries = NewEntries(2 * _entries.Length);
        _entries.CopyTo(entries, 0);
        Array.Resize(ref _labels, IsPacked ? 0 : entries.Length);
        _entries = entries;
    }
}
