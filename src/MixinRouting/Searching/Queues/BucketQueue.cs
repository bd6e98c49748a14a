using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Searching.Queues;

namespace MixinRouting;

/// <summary>
/// Dial's bucket queue, the default priority queue for integer weights. It has a ring with one bucket for each key just above the
/// last one popped. Keys outside the ring go to a heap, so it takes any weights, and is at worst about as fast as that heap.
/// </summary>
/// <remarks>Create it with <c>new()</c>. Copies of the struct are the same queue, which serves one thread at a time.</remarks>
[Aspect]
public readonly struct BucketQueue<TWeight>() : IQueue<TWeight>
    where TWeight : unmanaged, IBinaryInteger<TWeight>
{
    private readonly StrongBox<BucketRing<TWeight>>? _ring = new(new());

    private ref BucketRing<TWeight> Ring
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref QueueChecks.ContentsOf(_ring);
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentOutOfRangeException">The key is negative or not a number.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TWeight key, int label) => Ring.Push(key, label);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out TWeight key, out int label) => Ring.TryPop(out key, out label);

    /// <inheritdoc/>
    public void Clear() => Ring.Clear();
}
