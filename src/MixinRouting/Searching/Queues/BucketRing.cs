using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using static MixinRouting.Primitives.Unchecked;

namespace MixinRouting.Searching.Queues;

/// <summary>
/// The data of a <see cref="BucketQueue{TWeight}"/>: a ring with a bucket for each key just above the last one popped, a bit for
/// each bucket that tells whether it has entries, and a heap for the outliers, whose keys are outside the ring. Never copy it:
/// two copies would share the arrays but not the counts.
/// </summary>
internal struct BucketRing<TWeight>() : IQueue<TWeight>
    where TWeight : unmanaged, IBinaryInteger<TWeight>
{
    // A wider ring sends fewer keys to the heap, but takes more of the processor's cache away from the search's distances.
    private const uint BucketCount = 1 << 14;
    private const uint WordBits = 64;
    private const uint WordCount = BucketCount / WordBits;
    private const int MinEntryCapacity = 256;
    private const int EndOfList = 0;

    // Each bucket is a linked list of entries, and so are the free entries. Entry 0 is never used: it ends a list.
    // Buckets and words are taken modulo their counts, and entries come from the lists, so all positions are in range.
    private readonly int[] _firstEntries = new int[BucketCount];

    // This is not a BitSet, because the search for the next bucket wraps round and runs without range checks.
    private readonly ulong[] _occupied = new ulong[WordCount];
    private (int Next, int Label)[] _entries = new (int, int)[1];
    private int _firstFree;
    private int _countInRing;
    private TWeight _ringStart;
    private TWeight _minOutlier = Distances.Infinity<TWeight>();
    private InlineHeap<TWeight> _outliers = new();

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TWeight key, int label)
    {
        // As an unsigned number, the difference is also too large for a key below the ring.
        if (ulong.CreateTruncating(key - _ringStart) >= BucketCount || _firstFree == EndOfList)
        {
            PushSlowly(key, label);
            return;
        }

        uint bucket = BucketOf(key);
        int index = _firstFree;
        ref var entry = ref At(_entries, (uint)index);
        ref int first = ref At(_firstEntries, bucket);
        _firstFree = entry.Next;
        entry = (first, label);
        first = index;
        At(_occupied, bucket / WordBits) |= 1UL << (int)bucket;
        _countInRing++;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out TWeight key, out int label)
    {
        key = _countInRing == 0 ? Distances.Infinity<TWeight>() : MinKeyInRing();
        if (key >= _minOutlier)
        {
            if (_outliers.IsEmpty)
            {
                label = -1;
                return false;
            }

            (key, label) = PopOutlier();
            return true;
        }

        label = PopFromRing(key);
        return true;
    }

    /// <inheritdoc/>
    public void Clear()
    {
        while (_countInRing > 0)
        {
            PopFromRing(MinKeyInRing());
        }

        _outliers.Clear();
        _minOutlier = Distances.Infinity<TWeight>();
        _ringStart = TWeight.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint BucketOf(TWeight key) => uint.CreateTruncating(key) % BucketCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly TWeight MinKeyInRing()
    {
        uint start = BucketOf(_ringStart);
        uint word = start / WordBits;
        ulong bits = At(_occupied, word) & (ulong.MaxValue << (int)start);
        while (bits == 0)
        {
            word = (word + 1) % WordCount;
            bits = At(_occupied, word);
        }

        uint bucket = (WordBits * word) + (uint)BitOperations.TrailingZeroCount(bits);
        return _ringStart + TWeight.CreateTruncating((bucket - start) % BucketCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PopFromRing(TWeight key)
    {
        uint bucket = BucketOf(key);
        ref int first = ref At(_firstEntries, bucket);
        int index = first;
        ref var entry = ref At(_entries, (uint)index);
        int next = entry.Next;
        first = next;

        // This clears the bucket's bit if the bucket has become empty. A branch here would be hard to predict.
        At(_occupied, bucket / WordBits) ^= (next == EndOfList ? 1UL : 0UL) << (int)bucket;
        entry.Next = _firstFree;
        _firstFree = index;
        _countInRing--;
        _ringStart = key;
        return entry.Label;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (TWeight Key, int Label) PopOutlier()
    {
        _outliers.TryPop(out var key, out int label);

        // No key in the ring is smaller, so the ring may move up to this one. It must never move down.
        _ringStart = TWeight.Max(_ringStart, key);
        _minOutlier = _outliers.IsEmpty ? Distances.Infinity<TWeight>() : _outliers.MinKey;
        return (key, label);
    }

    /// <summary>Puts an entry into the heap, because its key is outside the ring or the ring has no free entry.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PushSlowly(TWeight key, int label)
    {
        // A negative key is outside the ring, so this one check off the fast path catches it.
        QueueChecks.RequireKey(key);
        _outliers.Push(key, label);
        _minOutlier = TWeight.Min(_minOutlier, key);
        if (_firstFree == EndOfList)
        {
            int oldLength = _entries.Length;
            Array.Resize(ref _entries, Math.Max(MinEntryCapacity, 2 * oldLength));
            for (int index = _entries.Length - 1; index >= oldLength; index--)
            {
                _entries[index].Next = _firstFree;
                _firstFree = index;
            }
        }
    }
}
