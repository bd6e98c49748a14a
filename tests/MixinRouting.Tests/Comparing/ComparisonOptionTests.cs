using MixinRouting.Testing;
using static MixinRouting.Tests.SearchComparisonTests;

namespace MixinRouting.Tests;

public partial class ComparisonOptionTests
{
    private static readonly Graph<int> Roads = GraphGenerator.Roads(100);
    private static readonly ComparisonOptions Quick =
        new() { MaxWarmUpTime = TimeSpan.Zero, Pairs = GraphGenerator.Pairs(100, 20) };

    [Fact]
    public void An_infinite_reference_time_checks_every_pair()
    {
        var report = Compare(Roads, Quick with { ReferenceTime = Timeout.InfiniteTimeSpan }, Plain("a", Roads));
        Assert.Equal(20, report.ReferencePairCount);
    }

    /// <summary>Warming up without a limit may last while other tests keep the JIT busy, so no search is measured.</summary>
    [Fact]
    public void An_infinite_warm_up_time_does_not_mean_cold_times() =>
        Assert.Contains("means of warm", Compare(Roads, Quick with { MaxWarmUpTime = Timeout.InfiniteTimeSpan }).ToHtml());

    [Fact]
    public void A_pictured_pair_is_drawn_without_asking_for_illustration()
    {
        var report = Compare(Roads, Quick with { PicturedPair = (3, 70) }, Plain("a", Roads));
        Assert.Contains("From <b>3</b> to <b>70</b>", report.ToHtml());
    }

    [Fact]
    public void A_twin_that_traces_nothing_gives_a_warning_in_place_of_counts()
    {
        var contender = Plain("a", Roads)
            .Traced((options, token) => Untraced.Prepare(Roads, options, token), (prepared, _) => new Untraced(prepared));
        AssertWarns("Mix in Tracing", contender);
    }

    [Fact]
    public void A_twin_on_another_graph_gives_a_warning_in_place_of_counts()
    {
        var other = GraphGenerator.Roads(100, seed: 2);
        var contender = Plain("a", Roads).Traced(
            (options, token) => Traced.Prepare(other, options, token), (prepared, tracing) => new Traced(prepared, tracing));
        AssertWarns("other distances", contender);
    }

    [Fact]
    public void A_reference_that_ignores_the_token_is_asked_no_more_after_cancellation()
    {
        using var cancellation = new CancellationTokenSource();
        var reference = new Cancelling(cancellation);
        var comparison = new SearchComparison<int>(Roads, Quick with { ReferenceTime = TimeSpan.FromHours(1) }, reference);

        Assert.Throws<OperationCanceledException>(() => comparison.Measure(Plain("a", Roads), cancellation.Token));
        Assert.Equal(1, reference.QueryCount);
    }

    [Fact]
    public void A_twin_that_ignores_the_token_is_asked_no_more_after_cancellation()
    {
        using var cancellation = new CancellationTokenSource();
        var contender = Plain("a", Roads)
            .Traced((options, token) => Traced.Prepare(Roads, options, token), (_, _) => CancelledTwin());
        var comparison = new SearchComparison<int>(Roads, Quick);

        Assert.Throws<OperationCanceledException>(() => comparison.Measure(contender, cancellation.Token));

        Cancelling CancelledTwin()
        {
            cancellation.Cancel();
            return new(cancellation);
        }
    }

    [Fact]
    public void The_settled_nodes_of_a_query_outlast_the_next()
    {
        var trace = new SearchTrace();
        var search = new Traced(Traced.Prepare(TestGraphs.Of(3, (0, 1, 1), (1, 2, 1))), new(trace));
        search.FindDistance(0, 1);
        var first = trace.SettledNodes;
        search.FindDistance(1, 2);

        Assert.Equal([0, 1], first.Select(entry => entry.Node));
        Assert.Equal([1, 2], trace.SettledNodes.Select(entry => entry.Node));
    }

    [Fact]
    public void Tracing_without_a_trace_says_how_to_make_one()
    {
        var search = new Traced(Traced.Prepare(Roads), default);
        Assert.Contains("new SearchTrace()", Assert.Throws<InvalidOperationException>(() => search.FindDistance(0, 1)).Message);
    }

    private static void AssertWarns(string warning, Contender<int> contender)
    {
        var search = Assert.Single(Compare(Roads, Quick, contender).Searches);
        Assert.Contains(warning, Assert.Single(search.Warnings));
        Assert.Equal((null, null, 0), (search.SettledNodes, search.ScannedArcs, search.Mismatches));
    }

    [Search]
    private partial struct Untraced;

    [Search, Mixin<Tracing>]
    private partial struct Traced;

    private sealed class Cancelling(CancellationTokenSource cancellation) : ISearch<int>
    {
        public int QueryCount { get; private set; }

        public int? FindDistance(int source, int target, CancellationToken cancellationToken = default)
        {
            cancellation.Cancel();
            return ++QueryCount;
        }

        public Route<int> FindRoute(int source, int target, CancellationToken cancellationToken = default) => default;
    }
}
