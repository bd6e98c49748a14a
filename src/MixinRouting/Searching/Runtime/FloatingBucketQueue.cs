using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Searching.Queues;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: the default queue on <c>float</c> and <c>double</c> weights. It has the same ring of buckets as
/// <see cref="BucketQueue{TWeight}"/>, which was released for integers only and must keep that constraint.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct FloatingBucketQueue<TWeight>() : IQueue<TWeight>
    where TWeight : unmanaged, IFloatingPoint<TWeight>
{
    private readonly BucketRing<TWeight>? _ring = new();

    /// <inheritdoc cref="BucketQueue{TWeight}.Push"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TWeight key, int label) => QueueChecks.Constructed(_ring).Push(key, label, overtakesTies: false);

    /// <summary>Adds an entry before all those with an equal key, as a search with a potential needs it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PushAhead(TWeight key, int label) => QueueChecks.Constructed(_ring).Push(key, label, overtakesTies: true);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out TWeight key, out int label) => QueueChecks.Constructed(_ring).TryPop(out key, out label);

    /// <inheritdoc/>
    public void Clear() => QueueChecks.Constructed(_ring).Clear();
}
