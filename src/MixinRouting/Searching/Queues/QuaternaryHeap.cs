using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using MixinRouting.Searching.Queues;

namespace MixinRouting;

/// <summary>
/// A 4-ary heap that picks the smallest child without branching. It is the default queue for <c>float</c> and <c>double</c>
/// weights, and suits searches that settle few nodes.
/// </summary>
/// <remarks>Create it with <c>new()</c>. Copies of the struct are the same queue, which serves one thread at a time.</remarks>
[Aspect]
public readonly struct QuaternaryHeap<TWeight>() : IQueue<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly StrongBox<InlineHeap<TWeight>>? _heap = new(new());

    private ref InlineHeap<TWeight> Heap
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref QueueChecks.ContentsOf(_heap);
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentOutOfRangeException">The key is negative or not a number.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TWeight key, int label)
    {
        QueueChecks.RequireKey(key);
        Heap.Push(key, label);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out TWeight key, out int label) => Heap.TryPop(out key, out label);

    /// <inheritdoc/>
    public void Clear() => Heap.Clear();
}
