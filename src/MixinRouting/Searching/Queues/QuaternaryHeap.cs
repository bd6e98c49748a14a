using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Searching.Queues;

namespace MixinRouting;

/// <summary>
/// A 4-ary heap that picks the smallest child without branching. While it holds only a few 32-bit keys, it keeps them
/// sorted by vector code instead. It suits searches that settle few nodes, such as those on a contraction hierarchy.
/// </summary>
/// <remarks>Create it with <c>new()</c>. Copies of the struct are the same queue, which serves one thread at a time.</remarks>
[Aspect]
public readonly struct QuaternaryHeap<TWeight>() : IQueue<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly SortedEntries<TWeight>? _entries = new();

    private SortedEntries<TWeight> Entries
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => QueueChecks.Constructed(_entries);
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentOutOfRangeException">The key is negative or not a number.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TWeight key, int label)
    {
        QueueChecks.RequireKey(key);
        Entries.Push(key, label);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out TWeight key, out int label) => Entries.TryPop(out key, out label);

    /// <inheritdoc/>
    public void Clear() => Entries.Clear();
}
