using System.Numerics;

namespace MixinRouting.Searching.Queues;

// This part fits the ring to the keys, much as a calendar queue does. Buckets that are too wide make entries pass each other, and
// a ring that is too short sends them to the heap. Both count as strain. When there is too much of it, the ring is laid out anew.
internal sealed partial class BucketRing<TWeight>
{
    // Strain is counted in about the time that a push and a pop take in a well-fitted ring.
    private const int StrainOfPassing = 1;
    private const int StrainOfOutlier = 4;
    private const int PushesForTolerableStrain = 6;
    private const int FirstPatience = 64;

    // Most buckets stay empty, so that few entries share one. The bits of empty buckets are skipped 64 at a time.
    private const int BucketsForGap = 8;
    private const int BucketsForEntry = 32;
    private const int SampledGaps = 32;
    private const uint MaxBucketCount = 1 << 24;

    private readonly List<(TWeight Key, int Label)> _drained = [];
    private long _strain;
    private long _pushesAtReview;

    // The strain at which the next review is due. It doubles with each tuning, so keys that no ring suits cause few attempts.
    private long _patience = FirstPatience;

    private void ForgetTuning()
    {
        _width = BucketWidth<TWeight>.One;
        _bucketMask = MinBucketCount - 1;
        _strain = 0;
        _pushesAtReview = _ringPushes;
        _patience = FirstPatience;
    }

    private void NoteStrain(int strain)
    {
        _strain += strain;
        if (_strain < _patience)
        {
            return;
        }

        if (_strain * PushesForTolerableStrain > _ringPushes - _pushesAtReview)
        {
            Tune();
        }

        _strain = 0;
        _pushesAtReview = _ringPushes;
    }

    private void Tune()
    {
        _drained.Clear();
        while (TryPop(out var key, out int label))
        {
            _drained.Add((key, label));
        }

        LayOutRing();

        // In descending order, each entry goes to the front of its bucket.
        for (int position = _drained.Count - 1; position > 0; position--)
        {
            _ = Insert(_drained[position].Key, _drained[position].Label);
        }

        (_frontKey, _frontLabel) = _drained[0];
        _hasFront = true;
        _patience = Math.Max(2 * _patience, StrainOfOutlier * (long)_drained.Count);
    }

    /// <summary>Chooses the width and the number of buckets for the drained entries, and starts the ring at the first.</summary>
    private void LayOutRing()
    {
        long wishedCount = Math.Clamp(BucketsForEntry * (long)_drained.Count, MinBucketCount, MaxBucketCount);
        uint bucketCount = BitOperations.RoundUpToPowerOf2((uint)wishedCount);
        if (bucketCount > _firstEntries.Length)
        {
            _occupied = new ulong[bucketCount / WordBits];
            _firstEntries = new int[bucketCount];
        }

        var smallest = _drained[0].Key;
        if (MeanGapAtFront() is > 0 and var gap)
        {
            _width = BucketWidth<TWeight>.Above(gap / BucketsForGap, smallest);
        }

        _bucketMask = bucketCount - 1;
        _firstSlot = _width.SlotOf(smallest);
    }

    /// <summary>
    /// The mean distance between the first few different keys, or zero if all are equal. The later keys have no say, because very
    /// heavy arcs leave entries that wait in the queue for the whole search.
    /// </summary>
    private double MeanGapAtFront()
    {
        int gapCount = 0;
        var last = _drained[0].Key;
        for (int position = 1; position < _drained.Count; position++)
        {
            bool isInFrontHalf = position <= _drained.Count / 2;
            if (gapCount == SampledGaps || (gapCount > 0 && !isInFrontHalf))
            {
                break;
            }

            gapCount += _drained[position].Key > last ? 1 : 0;
            last = _drained[position].Key;
        }

        return double.CreateTruncating(last - _drained[0].Key) / Math.Max(gapCount, 1);
    }
}
