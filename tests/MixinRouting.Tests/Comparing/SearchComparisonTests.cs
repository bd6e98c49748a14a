using MixinRouting.Testing;
using MixinRouting.Testing.Comparing;

namespace MixinRouting.Tests;

public partial class SearchComparisonTests
{
    private static readonly Graph<int> Roads = GraphGenerator.Roads(400);
    private static readonly ComparisonOptions Quick =
        new() { MaxWarmUpTime = TimeSpan.Zero, Pairs = GraphGenerator.Pairs(400, 20) };

    [Fact]
    public void Counts_are_the_means_that_Counting_gives()
    {
        var counted = new Counted(Counted.Prepare(Roads));
        var counts = Quick.Pairs.Select(pair =>
        {
            counted.FindDistance(pair.Source, pair.Target);
            return counted.Counting;
        }).ToList();

        var search = Assert.Single(Compare(Roads, Quick, Plain("plain", Roads)).Searches);
        Assert.Equal(counts.Average(count => count.SettledNodes), search.SettledNodes);
        Assert.Equal(counts.Average(count => count.ScannedArcs), search.ScannedArcs);
        Assert.Equal((0, 1), (search.Mismatches, search.SpeedUp));
    }

    [Theory]
    [InlineData(60, 20)]
    [InlineData(0, 1)]
    public void A_wrong_answer_is_found_by_the_reference_or_else_by_the_others(int referenceSeconds, int referencePairs)
    {
        var liar = Contender.Of("liar", new Liar(Quick.Pairs[7], Quick.Pairs[19]));
        var report = Compare(
            Roads,
            Quick with { ReferenceTime = TimeSpan.FromSeconds(referenceSeconds) },
            liar,
            Plain("a", Roads),
            Plain("b", Roads));
        Assert.Equal([2, 0, 0], report.Searches.Select(search => search.Mismatches));
        Assert.Equal(
            (Quick.Pairs[7], referencePairs, true),
            (report.Searches[0].FirstMismatch, report.ReferencePairCount, report.HasMismatches));
    }

    [Fact]
    public void A_quick_search_is_timed_on_further_pairs_whose_overflow_fails_nothing()
    {
        var graph = TestGraphs.Of(3, (0, 1, 2_000_000_000), (1, 2, 2_000_000_000));
        var options = new ComparisonOptions
        {
            Pairs = [(0, 1)],
            MorePairs = [(1, 2), (0, 2), (1, 2)],
            MaxWarmUpTime = TimeSpan.FromTicks(1)
        };
        var search = Assert.Single(Compare(graph, options, Plain("plain", graph)).Searches);
        Assert.Equal((0, true), (search.Mismatches, search.QueryMicroseconds > 0));
    }

    [Fact]
    public void A_tie_blames_both_and_searches_that_the_reference_caught_have_no_vote()
    {
        Assert.Equal([[1], [1]], new AnswerCheck<int>(0).MismatchesOf([5], [[5, 6], [5, null]]));
        Assert.Equal([[], [0, 1], [0, 1]], new AnswerCheck<int>(0).MismatchesOf([5], [[5, 6], [4, 3], [4, 3]]));
        Assert.Equal([[], [0]], new AnswerCheck<double>(0).MismatchesOf([0.3], [[0.1 + 0.2], [0.3001]]));
    }

    [Fact]
    public void A_target_of_rank_r_has_r_nodes_before_it()
    {
        var ranks = DijkstraRanks.PairsOf(Roads, [3], default);
        var distances = BellmanFord.From(Roads, 3);
        Assert.Equal([4, 8, 16, 32, 64, 128, 256], ranks.Select(rank => rank.Rank));
        Assert.All(
            ranks, rank => Assert.Equal(distances.Order().ElementAt(rank.Rank), distances[Assert.Single(rank.Pairs).Target]));
    }

    [Fact]
    public void Pairs_outside_the_graph_are_named() =>
        Assert.Contains(
            "(0, 400)",
            Assert.Throws<ArgumentException>(() => new SearchComparison<int>(Roads, new() { Pairs = [(0, 400)] })).Message,
            StringComparison.Ordinal);

    [Fact]
    public void Awkward_graphs_give_a_page_without_broken_numbers() => TestGraphs.Awkward().Check(
        graph =>
        {
            var options = Quick with { Pairs = GraphGenerator.Pairs(graph.NodeCount, 3), Illustrated = true };
            Assert.DoesNotMatch(@"[ ""MHVL,]-?(NaN|Infinity|∞)", Compare(graph, options, Plain("plain", graph)).ToHtml());
        },
        count: 8);

    internal static ComparisonReport Compare(Graph<int> graph, ComparisonOptions options, params Contender<int>[] contenders)
    {
        var comparison = new SearchComparison<int>(graph, options);
        Array.ForEach(contenders, contender => comparison.Measure(contender));
        return comparison.ToReport();
    }

    internal static Contender<int> Plain(string name, Graph<int> graph) =>
        Contender.Of(name, (options, token) => Timed.Prepare(graph, options, token), prepared => new Timed(prepared))
            .Traced((options, token) => Twin.Prepare(graph, options, token), (prepared, tracing) => new Twin(prepared, tracing));

    [Search]
    private partial struct Timed;

    [Search, Mixin<Tracing>]
    private partial struct Twin;

    [Search, Mixin<Counting>]
    private partial struct Counted;

    private sealed class Liar(params (int, int)[] lies) : ISearch<int>
    {
        private Timed _honest = new(Timed.Prepare(Roads));

        public int? FindDistance(int source, int target, CancellationToken cancellationToken = default) =>
            _honest.FindDistance(source, target, cancellationToken) + (lies.Contains((source, target)) ? 1 : 0);

        public Route<int> FindRoute(int source, int target, CancellationToken cancellationToken = default) =>
            _honest.FindRoute(source, target, cancellationToken);
    }
}
