using MixinRouting.Runtime;

namespace MixinRouting.Tests.Misuse;

public class MemorySafetyTests
{
    [Fact]
    public void Copies_of_a_queue_are_the_same_queue()
    {
        AssertCopiesAgree<BucketQueue<int>>();
        AssertCopiesAgree<QuaternaryHeap<int>>();
    }

    [Fact]
    public void A_queue_refuses_keys_that_it_cannot_order_and_takes_any_label()
    {
        Assert.Throws<ArgumentOutOfRangeException>("key", () => new BucketQueue<long>().Push(-1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("key", () => new QuaternaryHeap<int>().Push(-1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("key", () => new QuaternaryHeap<double>().Push(double.NaN, 0));

        var queue = new BucketQueue<int>();
        queue.Push(1_000_000, -5);
        Assert.Equal((true, 1_000_000, -5), (queue.TryPop(out int key, out int label), key, label));
    }

    [Fact]
    public void A_default_queue_says_how_to_create_one()
    {
        Assert.Contains("new()", Assert.Throws<InvalidOperationException>(() => default(BucketQueue<int>).Push(1, 1)).Message);
        Assert.Throws<InvalidOperationException>(() => default(QuaternaryHeap<float>).Clear());
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(4)]
    [InlineData(int.MaxValue)]
    public void Labels_are_not_written_out_of_range(int label)
    {
        var labels = new Labels<int>(4, hasKeys: true);
        Assert.Throws<IndexOutOfRangeException>(() => labels.SetKey(label, 1));
        Assert.Throws<IndexOutOfRangeException>(() => labels.Start(label, 1));
        Assert.Throws<IndexOutOfRangeException>(() => labels.Improve(label, 1, parent: 0, arc: 0));
    }

    [Fact]
    public void Labels_survive_calls_that_no_loop_would_make()
    {
        var labels = new Labels<int>(4, hasKeys: false);
        Assert.Throws<IndexOutOfRangeException>(() => labels.SetKey(0, 1));
        Assert.Throws<IndexOutOfRangeException>(
            () => Enumerable.Range(0, 6).ToList().ForEach(_ => labels.Start(0, int.MaxValue)));
    }

    private static void AssertCopiesAgree<TQueue>()
        where TQueue : struct, IQueue<int>
    {
        var queue = new TQueue();
        queue.Push(0, 0);
        var copy = queue;

        // Enough entries to make the arrays grow.
        for (int key = 1; key < 1000; key++)
        {
            (key % 3 == 0 ? queue : copy).Push(key, key);
        }

        for (int expected = 0; expected < 1000; expected++)
        {
            Assert.True((expected % 2 == 0 ? queue : copy).TryPop(out int key, out int label));
            Assert.Equal((expected, expected), (key, label));
        }

        Assert.False(queue.TryPop(out _, out _));
        Assert.False(copy.TryPop(out _, out _));
    }
}
