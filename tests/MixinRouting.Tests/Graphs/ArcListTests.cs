namespace MixinRouting.Tests;

public sealed partial class ArcListTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 8)]
    [InlineData(0, 40)]
    [InlineData(3, 16)]
    public void Shifted_arcs_follow_those_already_added(int earlierCount, int patternLength)
    {
        AdjacentArc<int>[] earlier = [.. Enumerable.Range(0, earlierCount).Select(arc => new AdjacentArc<int>(arc, arc, 1))];
        AdjacentArc<int>[] pattern = [.. Enumerable.Range(0, patternLength).Select(arc => new AdjacentArc<int>(-arc, arc, arc))];
        var list = new ArcList<int>();
        list.AddShifted(earlier, 0, 0);

        list.AddShifted(pattern, neighborShift: 100, idShift: 7);

        var shifted = pattern.Select(arc => new AdjacentArc<int>(arc.Neighbor + 100, arc.Id + 7, arc.Weight));
        Assert.Equal([.. earlier, .. shifted], list.Arcs.ToArray());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(16)]
    [InlineData(32)]
    [InlineData(33)]
    [InlineData(70)]
    public void A_search_sees_every_arc_of_a_pattern(int patternLength)
    {
        AdjacentArc<double>[] pattern = [.. Enumerable.Range(1, patternLength).Select(hop => new AdjacentArc<double>(hop, 0, 1))];
        var search = new LadderSearch(LadderSearch.Prepare(new Ladder(pattern)));

        // The first query teaches the search all nodes, and only then does the list take its fast way.
        Assert.NotNull(search.FindDistance(0, Ladder.Length - 1));
        for (int target = 0; target < Ladder.Length / 2; target++)
        {
            Assert.Equal(Math.Ceiling((double)target / patternLength), search.FindDistance(0, target));
        }
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_bad_weight_in_a_pattern_is_refused(double weight)
    {
        var search = new LadderSearch(LadderSearch.Prepare(new Ladder([new(1, 0, 1), new(2, 1, weight)])));

        Assert.ThrowsAny<ArgumentException>(() => search.FindDistance(0, Ladder.Length - 1));
    }

    [Fact]
    public void Negative_zero_is_a_weight()
    {
        var search = new LadderSearch(LadderSearch.Prepare(new Ladder([new(1, 0, -0.0)])));

        Assert.Equal(0, search.FindDistance(0, Ladder.Length - 1));
    }

    [Fact]
    public void A_pattern_that_leads_out_of_the_graph_is_refused()
    {
        var search = new LadderSearch(LadderSearch.Prepare(new Ladder([new(-1, 0, 1)])));

        Assert.Throws<InvalidOperationException>(() => search.FindDistance(5, Ladder.Length - 1));
    }

    /// <summary>Each node has the same pattern of arcs, but without those that would lead past the last node.</summary>
    internal sealed class Ladder(AdjacentArc<double>[] pattern) : IGraph<double>
    {
        public const int Length = 200;

        public int NodeCount => Length;

        public void AddOutgoingArcs(int node, ArcList<double> arcs) =>
            arcs.AddShifted(pattern.AsSpan(0, Math.Min(pattern.Length, Length - 1 - node)), node, node);
    }

    [Search<Ladder, double>]
    internal partial struct LadderSearch;
}
