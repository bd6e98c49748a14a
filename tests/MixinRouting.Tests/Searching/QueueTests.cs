using System.Numerics;
using CsCheck;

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
