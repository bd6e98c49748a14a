using MixinRouting.Testing;

namespace MixinRouting.Tests.Searching;

public class SearchPoolTests
{
    private static readonly Graph<int> Grid = GraphGenerator.Grid(10, 10);
    private static readonly PreparedSearch<Counted> Prepared = Counted.Prepare(Grid);

    [Theory, InlineData(1), InlineData(2), InlineData(7)]
    public void A_batch_gives_the_same_answers_on_any_number_of_threads(int threads)
    {
        int created = 0;
        var pool = new SearchPool<Counted>(() =>
        {
            Interlocked.Increment(ref created);
            return new(Prepared);
        });
        var pairs = GraphGenerator.Pairs(Grid.NodeCount, 1001);
        var expected = Enumerable.Range(0, Grid.NodeCount).Select(source => BellmanFord.From(Grid, source)).ToList();

        Assert.Equal(
            pairs.Select(pair => (int?)expected[pair.Source][pair.Target]),
            pool.RunBatch(pairs, (search, pair) => search.FindDistance(pair.Source, pair.Target), threads));
        Assert.InRange(created, 1, threads);
    }

    [Fact]
    public void A_batch_ends_with_the_query_s_own_exception_or_with_cancellation()
    {
        var pool = new SearchPool<Counted>(() => new(Prepared));
        Assert.Throws<ArgumentOutOfRangeException>(
            () => pool.RunBatch([1, 2, 100, 3], (search, target) => search.FindDistance(0, target)));
        Assert.Throws<OperationCanceledException>(
            () => pool.RunBatch([1], (search, target) => target, cancellationToken: new(canceled: true)));
    }

    [Fact]
    public void A_search_is_lent_to_one_borrower_at_a_time_even_if_it_was_returned_twice()
    {
        var pool = new SearchPool<object>(() => new());
        var first = pool.Rent();
        object search = first.Search;
        first.Dispose();
        first.Dispose();

        Assert.Throws<ObjectDisposedException>(() => first.Search);
        Assert.Same(search, pool.Rent().Search);
        Assert.NotSame(search, pool.Rent().Search);
    }
}
