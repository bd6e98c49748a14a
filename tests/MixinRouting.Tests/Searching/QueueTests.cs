using System.Numerics;
using CsCheck;
using MixinRouting.Runtime;

namespace MixinRouting.Tests.Searching;

public class QueueTests
{
    // A step pops (0 and 1), clears (rarely), or pushes a key near the last popped one, far from it, or below it.
    private static readonly Gen<(int Kind, int Gap)[]> Steps =
        Gen.Select(Gen.Int[0, 200], Gen.OneOf(Gen.Int[0, 3], Gen.Int[0, 200], Gen.Int[16_380, 16_390], Gen.Int[-50, 100_000]))
            .Array[0, 1500];

    [Fact]
    public void Buckets_pop_in_order()
    {
        Steps.Check(Replay<BucketQueue<int>, int>);
        Steps.Check(Replay<BucketQueue<long>, long>);
        Steps.Check(Replay<FloatingBucketQueue<float>, float>);
        Steps.Check(Replay<FloatingBucketQueue<double>, double>);
    }

    [Fact]
    public void Both_queues_sort_keys_of_any_size()
    {
        Gen.OneOf(Gen.Int[0, 9], Gen.Int[0, int.MaxValue], Gen.Const(int.MaxValue)).Array[0, 800]
            .Check(SortInBoth<BucketQueue<int>, int>);
        Gen.Select(Gen.Long[0, long.MaxValue], Gen.Int[0, 63], (key, shift) => key >> shift).Array[0, 800]
            .Check(SortInBoth<BucketQueue<long>, long>);
        double[] specials = [0, -0.0, double.Epsilon, float.Epsilon, double.MaxValue, double.PositiveInfinity];
        var special = Gen.Int[0, specials.Length - 1].Select(index => specials[index]);
        var doubles =
            from exponent in Gen.Int[-1070, 1000]
            from spread in Gen.Int[0, 60]
            let usual = Gen.Select(Gen.Double[0, 1], Gen.Int[exponent, exponent + spread], Math.ScaleB)
            from keys in Gen.Frequency((30, usual), (1, special)).Array[0, 800]
            select keys;
        doubles.Check(SortInBoth<FloatingBucketQueue<double>, double>, count: 400);
        doubles.Select(keys => Array.ConvertAll(keys, key => (float)Math.Pow(Math.Abs(key), 0.14)))
            .Check(SortInBoth<FloatingBucketQueue<float>, float>);
    }

    [Fact]
    public void The_order_of_ties_in_buckets_depends_on_neither_the_labels_nor_earlier_runs()
    {
        var keys = Gen.Select(Gen.Int[0, 300], Gen.Int[0, 1], (key, isFar) => key / 7.0 * (1 + (1e6 * isFar))).Array[0, 900];
        Gen.Select(keys, keys).Check(runs =>
        {
            var fresh = Drain(new FloatingBucketQueue<double>(), runs.Item2, labelOf: position => position);
            var used = new FloatingBucketQueue<double>();
            Array.ForEach(runs.Item1, key => used.Push(1000 * key, 0));
            used.Clear();
            var reversed = Drain(used, runs.Item2, labelOf: position => -position);
            Assert.Equal(fresh.Select(entry => entry.Label), reversed.Select(entry => -entry.Label));
        });
    }

    [Fact]
    public void The_heap_gives_ties_of_32_bit_keys_by_label_on_any_processor() => Gen.Int[0, 5].Array[0, 400].Check(keys =>
    {
        int LabelOf(int position) => position * 7919 % 401;
        var expected = keys.Select((key, position) => (key, LabelOf(position))).Order();
        Assert.Equal(expected, Drain(new QuaternaryHeap<int>(), keys, LabelOf));
    });

    [Theory]
    [InlineData(-0.25, 0)]
    [InlineData(-0.25, 3)]
    [InlineData(double.NaN, 0)]
    [InlineData(double.NaN, 3)]
    public void Buckets_refuse_a_bad_key_and_stay_whole(double key, int earlierEntries)
    {
        var queue = new FloatingBucketQueue<double>();
        Enumerable.Range(0, earlierEntries).ToList().ForEach(label => queue.Push(label, label));
        Assert.Throws<ArgumentOutOfRangeException>(() => queue.Push(key, 9));
        Assert.Equal(Enumerable.Range(0, earlierEntries), Drain<double>(queue, [], _ => 0).Select(entry => entry.Label));
    }

    [Fact]
    public void The_heap_pops_in_order()
    {
        Steps.Check(Replay<QuaternaryHeap<int>, int>, 60);
        Steps.Check(Replay<QuaternaryHeap<long>, long>, 60);
        Steps.Check(Replay<QuaternaryHeap<float>, float>, 60);
        Steps.Check(Replay<QuaternaryHeap<double>, double>, 60);
    }

    [Fact]
    public void Negative_zero_is_zero()
    {
        var heap = new QuaternaryHeap<double>();
        heap.Push(1, 1);
        heap.Push(-0.0, 2);
        Assert.True(heap.TryPop(out _, out int label));
        Assert.Equal(2, label);
    }

    private static List<(TWeight Key, int Label)> Drain<TWeight>(IQueue<TWeight> queue, TWeight[] keys, Func<int, int> labelOf)
    {
        for (int position = 0; position < keys.Length; position++)
        {
            queue.Push(keys[position], labelOf(position));
        }

        List<(TWeight, int)> popped = [];
        while (queue.TryPop(out var key, out int label))
        {
            popped.Add((key, label));
        }

        return popped;
    }

    private static void SortInBoth<TBuckets, TWeight>(TWeight[] keys)
        where TBuckets : IQueue<TWeight>, new()
        where TWeight : unmanaged, INumber<TWeight>
    {
        foreach (var queue in new IQueue<TWeight>[] { new TBuckets(), new QuaternaryHeap<TWeight>() })
        {
            var popped = Drain(queue, keys, labelOf: position => position);
            Assert.Equal(keys.Order(), popped.Select(entry => entry.Key));
            Assert.Equal(keys, popped.OrderBy(entry => entry.Label).Select(entry => entry.Key));
        }
    }

    private static void Replay<TQueue, TWeight>((int Kind, int Gap)[] steps)
        where TQueue : IQueue<TWeight>, new()
        where TWeight : unmanaged, INumber<TWeight>
    {
        var queue = new TQueue();
        var expected = new SortedSet<(TWeight Key, int Label)>();
        var last = TWeight.Zero;
        foreach (var (label, (kind, gap)) in steps.Concat(Enumerable.Repeat((Kind: 0, Gap: 0), steps.Length / 2)).Index())
        {
            if (kind == 200)
            {
                queue.Clear();
                expected.Clear();
            }
            else if (kind % 5 >= 2)
            {
                var key = TWeight.Max(TWeight.Zero, last + TWeight.CreateChecked(gap));
                queue.Push(key, label);
                expected.Add((key, label));
            }
            else if (queue.TryPop(out var key, out int popped))
            {
                Assert.True(key == expected.Min.Key && expected.Remove((key, popped)));
                last = key;
            }
            else
            {
                Assert.Empty(expected);
            }
        }
    }
}
