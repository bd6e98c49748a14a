using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using static MixinRouting.Primitives.Unchecked;

namespace MixinRouting.Searching.Queues;

/// <summary>
/// The data of a <see cref="BucketQueue{TWeight}"/>: a ring of buckets for the keys just above the last one popped, a bit for
/// each bucket that tells whether it has entries, and a heap for the outliers, whose keys are outside the ring.
/// </summary>
/// <remarks>
/// The order of equal keys depends only on the keys since the last <see cref="Clear"/>, and never on the labels. So a query gives
/// the same route whatever came before it, and however the loop numbers the nodes.
/// </remarks>
internal sealed partial class BucketRing<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    // A larger ring sends fewer keys to the heap, but takes more of the processor's cache away from the search's distances.
    private const uint MinBucketCount = 1 << 14;
    private const uint WordBits = 64;
    private const int EndOfList = 0;

    // Free entries are linked a batch at a time, so that a short search does not pay for the size of an earlier one.
    private const int MinEntriesInBatch = 16;

    // An entry that would have to pass more than this many others in its bucket goes to the heap instead.
    private const int MaxEntriesToPass = 6;

    // Each bucket is a linked list of entries with ascending keys. The free entries are a list too. Entry 0 ends every list, and
    // has an infinite key. Buckets and words are taken modulo their counts, and entries come from the lists, so all positions
    // are in range.
    private int[] _firstEntries = new int[MinBucketCount];
    private Entry[] _entries = [new() { Key = Distances.Infinity<TWeight>() }];
    private int _firstFree = EndOfList;
    private int _linkedCount = 1;

    // This is not a BitSet, because the search for the next bucket wraps round and runs without range checks.
    private ulong[] _occupied = new ulong[MinBucketCount / WordBits];

    // The ring has a bucket for each slot from _firstSlot to _firstSlot + _bucketMask.
    private BucketWidth<TWeight> _width = BucketWidth<TWeight>.One;
    private uint _bucketMask = MinBucketCount - 1;
    private long _firstSlot;
    private long _ringPushes;
    private long _ringPops;

    // The heap holds positions in _entries, not labels, because it breaks ties by what it holds.
    private InlineHeap<TWeight> _outliers = new();
    private TWeight _minOutlier = Distances.Infinity<TWeight>();

    // The smallest entry waits here, outside the ring. A search can thus begin on it at once, while the processor looks for the
    // one after it. The key is infinite if the queue is empty.
    private TWeight _frontKey = Distances.Infinity<TWeight>();
    private int _frontLabel;
    private bool _hasFront;

    /// <param name="key">The entry's key.</param>
    /// <param name="label">Its label.</param>
    /// <param name="overtakesTies">
    /// Whether it comes before all entries with an equal key, which leads A* straight to its target. Otherwise the one at the
    /// front stays there, which is quicker on zero weights, because its arcs have had time to load.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TWeight key, int label, bool overtakesTies)
    {
        if (overtakesTies ? key <= _frontKey : key < _frontKey || !_hasFront)
        {
            // Every negative key comes this way. A key that is not a number is caught here or in PushSlowly.
            QueueChecks.RequireKey(key);
            (key, _frontKey) = (_frontKey, key);
            (label, _frontLabel) = (_frontLabel, label);
            if (!_hasFront)
            {
                _hasFront = true;
                return;
            }
        }

        long slot = _width.SlotOf(key);
        if (IsInRing(slot))
        {
            uint bucket = BucketOf(slot);
            ref int first = ref At(_firstEntries, bucket);
            var entries = _entries;
            int index = _firstFree;
            int next = first;
            if (index != EndOfList && key <= At(entries, (uint)next).Key)
            {
                ref var entry = ref At(entries, (uint)index);
                _firstFree = entry.Next;
                entry = new() { Key = key, Label = label, Next = next };
                first = index;
                MarkOccupied(bucket);
                return;
            }
        }

        PushSlowly(key, label);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out TWeight key, out int label)
    {
        key = _frontKey;
        label = _frontLabel;
        if (!_hasFront)
        {
            return false;
        }

        // No key in the ring is smaller, so the ring may move up to this one. It must never move down.
        long slot = _width.SlotOf(key);
        if (slot >= _firstSlot)
        {
            _firstSlot = slot;
        }

        RefillFront();
        return true;
    }

    public void Clear()
    {
        _outliers.Clear();
        _minOutlier = Distances.Infinity<TWeight>();
        EmptyRing();
        _frontKey = Distances.Infinity<TWeight>();
        _hasFront = false;
        _firstFree = EndOfList;
        _linkedCount = 1;
        _firstSlot = 0;
        ForgetTuning();
    }

    /// <summary>Moves the smallest entry of the ring and the heap to the front.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RefillFront()
    {
        if (_ringPops != _ringPushes)
        {
            uint bucket = FirstOccupiedBucket();
            ref int first = ref At(_firstEntries, bucket);
            int index = first;
            ref var entry = ref At(_entries, (uint)index);
            var key = entry.Key;
            if (key <= _minOutlier)
            {
                _frontKey = key;
                _frontLabel = entry.Label;
                int next = entry.Next;
                first = next;
                entry.Next = _firstFree;
                _firstFree = index;

                // This clears the bucket's bit if the bucket has become empty. A branch here would be hard to predict.
                At(_occupied, bucket / WordBits) ^= (next == EndOfList ? 1UL : 0UL) << (int)bucket;
                _ringPops++;
                return;
            }
        }

        RefillFrontFromHeap();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EmptyRing()
    {
        while (_ringPops != _ringPushes)
        {
            uint bucket = FirstOccupiedBucket();
            for (int index = _firstEntries[bucket]; index != EndOfList; index = _entries[index].Next)
            {
                _ringPops++;
            }

            _firstEntries[bucket] = EndOfList;
            _occupied[bucket / WordBits] ^= 1UL << (int)bucket;
            _firstSlot = bucket;
        }
    }

    /// <summary>As an unsigned number, the difference is also too large for a slot below the ring.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInRing(long slot) => (ulong)(slot - _firstSlot) <= _bucketMask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint BucketOf(long slot) => (uint)slot & _bucketMask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkOccupied(uint bucket)
    {
        At(_occupied, bucket / WordBits) |= 1UL << (int)bucket;
        _ringPushes++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint FirstOccupiedBucket()
    {
        var occupied = _occupied;
        uint start = BucketOf(_firstSlot);
        uint word = start / WordBits;
        ulong bits = At(occupied, word) & (ulong.MaxValue << (int)start);
        while (bits == 0)
        {
            word = (word + 1) & (_bucketMask / WordBits);
            bits = At(occupied, word);
        }

        return (WordBits * word) + (uint)BitOperations.TrailingZeroCount(bits);
    }

    /// <summary>Takes an entry that cannot simply go to the front of a bucket.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PushSlowly(TWeight key, int label)
    {
        QueueChecks.RequireKey(key);
        NoteStrain(Insert(key, label));
    }

    /// <summary>Puts an entry in its place in a bucket or else in the heap, and returns the strain that this took.</summary>
    private int Insert(TWeight key, int label)
    {
        int index = TakeFreeEntry();
        ref var entry = ref _entries[index];
        entry.Key = key;
        entry.Label = label;
        long slot = _width.SlotOf(key);
        int passed = 0;
        if (IsInRing(slot))
        {
            uint bucket = BucketOf(slot);
            ref int link = ref _firstEntries[bucket];
            for (; passed <= MaxEntriesToPass; passed++)
            {
                ref var next = ref _entries[link];
                if (key <= next.Key)
                {
                    entry.Next = link;
                    link = index;
                    MarkOccupied(bucket);
                    return passed * StrainOfPassing;
                }

                link = ref next.Next;
            }
        }

        _outliers.Push(key, index);
        _minOutlier = TWeight.Min(_minOutlier, key);
        return (passed * StrainOfPassing) + StrainOfOutlier;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RefillFrontFromHeap()
    {
        _frontKey = _minOutlier;
        _hasFront = _outliers.TryPop(out _, out int index);
        if (_hasFront)
        {
            ref var entry = ref _entries[index];
            _frontLabel = entry.Label;
            entry.Next = _firstFree;
            _firstFree = index;
            _minOutlier = _outliers.IsEmpty ? Distances.Infinity<TWeight>() : _outliers.MinKey;
        }
    }

    private int TakeFreeEntry()
    {
        if (_firstFree == EndOfList)
        {
            LinkMoreEntries();
        }

        int index = _firstFree;
        _firstFree = _entries[index].Next;
        return index;
    }

    private void LinkMoreEntries()
    {
        int end = checked(_linkedCount + Math.Max(MinEntriesInBatch, _linkedCount / 4));
        if (end > _entries.Length)
        {
            Array.Resize(ref _entries, (int)Math.Min(2L * end, Array.MaxLength));
        }

        for (int index = end - 1; index >= _linkedCount; index--)
        {
            _entries[index].Next = _firstFree;
            _firstFree = index;
        }

        _linkedCount = end;
    }

    private struct Entry
    {
        public TWeight Key;
        public int Label;
        public int Next;
    }
}
