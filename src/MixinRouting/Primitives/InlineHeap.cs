using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Primitives;

/// <summary>
/// A 4-ary heap as a struct, so that a loop can hold it in a field without another indirection. Never copy it: two copies would
/// share the arrays but not the count.
/// </summary>
internal struct InlineHeap<TWeight>()
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int Arity = 4;
    private const int InitialCapacity = 64;

    // The bits of a non-negative number order as the number does, so all comparisons are between integers. A 32-bit key
    // shares one entry with its label; a 64-bit key fills the entry, and its label goes in the second array.
    // Entries past the end hold Vacant, so that every parent seems to have four children.
    private const ulong Vacant = ulong.MaxValue;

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
        if (_count + Arity >= _entries.Length)
        {
            Grow();
        }

        // Adding zero turns -0.0, whose bits would sort last, into 0.0.
        key += TWeight.Zero;
        ulong entry = IsPacked
            ? ((ulong)Unsafe.BitCast<TWeight, uint>(key) << 32) | (uint)label
            : Unsafe.BitCast<TWeight, ulong>(key);
        ref ulong entries = ref MemoryMarshal.GetArrayDataReference(_entries);
        nuint hole = (uint)_count++;
        while (hole > 0)
        {
            nuint parent = (hole - 1) / Arity;
            ulong above = Unsafe.Add(ref entries, parent);
            if (above <= entry)
            {
                break;
            }

            Unsafe.Add(ref entries, hole) = above;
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
            (key, label) = (default, default);
            return false;
        }

        ref ulong entries = ref MemoryMarshal.GetArrayDataReference(_entries);
        key = KeyOf(entries);
        label = IsPacked ? (int)entries : _labels[0];

        nuint last = (uint)--_count;
        ulong entry = Unsafe.Add(ref entries, last);
        nuint hole = 0;
        for (nuint first = 1; first < last; first = (Arity * hole) + 1)
        {
            // The last entry is still in place. If it is the smallest child, the comparison below ends the descent.
            ref ulong children = ref Unsafe.Add(ref entries, first);
            nuint left = Unsafe.Add(ref children, 1) < children ? 1u : 0u;
            nuint right = 2 + (nuint)(Unsafe.Add(ref children, 3) < Unsafe.Add(ref children, 2) ? 1u : 0u);
            nuint takesRight = Unsafe.Add(ref children, right) < Unsafe.Add(ref children, left) ? 1u : 0u;
            nuint child = first + (left ^ ((left ^ right) & (0 - takesRight)));
            ulong smallest = Unsafe.Add(ref entries, child);
            if (entry <= smallest)
            {
                break;
            }

            Unsafe.Add(ref entries, hole) = smallest;
            MoveLabel(child, hole);
            hole = child;
        }

        Unsafe.Add(ref entries, hole) = entry;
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
        IsPacked ? Unsafe.BitCast<uint, TWeight>((uint)(entry >> 32)) : Unsafe.BitCast<ulong, TWeight>(entry);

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
