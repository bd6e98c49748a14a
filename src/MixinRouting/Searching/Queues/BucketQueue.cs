using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Searching.Queues;

namespace MixinRouting;

/// <summary>
/// The default queue for integer weights: a ring of buckets for the keys just above the last one popped, and a heap for the
/// others. It fits the buckets' width and number to the keys that it meets, so it is exact and fast with weights of any size.
/// </summary>
/// <remarks>Create it with <c>new()</c>. Copies of the struct are the same queue, which serves one thread at a time.</remarks>
[Aspect]
public readonly struct BucketQueue<TWeight>() : IQueue<TWeight>
    where TWeight : unmanaged, IBinaryInteger<TWeight>
{
    private readonly BucketRing<TWeight>? _ring = new();

    private BucketRing<TWeight> Ring
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => QueueChecks.Constructed(_ring);
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentOutOfRangeException">The key is negative or not a number.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TWeight key, int label) => Ring.Push(key, label, overtakesTies: true);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out TWeight key, out int label) => Ring.TryPop(out key, out label);

    /// <inheritdoc/>
    public void Clear() => Ring.Clear();
}
