namespace MixinRouting.Tests.States;

/// <summary>Endless spaces, the order of the hooks, and spaces that break their contract.</summary>
public partial class StateEdgeTests
{
    private delegate void MovesOf(string state, MoveList<string, char, int> moves);

    [Fact]
    public void An_endless_space_ends_at_the_limit_and_says_so()
    {
        var search = Endless();
        search.MaxStates = 1000;

        var route = search.FindRoute("", "c");
        Assert.Equal((false, SearchOutcome.StateLimitReached), (route.Found, route.Outcome));
        Assert.Equal("stopped at the limit of 1000 states", route.ToString());
        Assert.Empty(route.States);
        Assert.Equal("abab", search.FindClosest("", "ababc", word => -word.AsSpan().CommonPrefixLength("ababc")).States[^1]);
        Assert.Contains("MaxStates", Assert.Throws<InvalidOperationException>(() => search.EnumerateNearest("").Count()).Message);
        Assert.Contains("MaxStates", Assert.Throws<InvalidOperationException>(() => search.FindTiedRoutes("", "c")).Message);
        Assert.Equal(['b', 'a'], search.FindRoute("", "ba").Moves);
        Assert.Throws<ArgumentOutOfRangeException>(() => search.MaxStates = 0);
    }

    [Fact]
    public void An_endless_space_ends_by_cancellation_and_says_so()
    {
        var search = Endless();
        using var cancellation = new CancellationTokenSource();
        bool CancelsAtLength5(string word)
        {
            if (word.Length == 5)
            {
                cancellation.Cancel();
            }

            return false;
        }

        Assert.Equal(SearchOutcome.Canceled, search.FindRoute("", CancelsAtLength5, cancellation.Token).Outcome);
        Assert.Equal(SearchOutcome.Canceled, search.FindRoute("", "a", cancellation.Token).Outcome);
        Assert.Equal([""], search.FindClosest("", "a", _ => 0, cancellation.Token).States);
        Assert.Throws<OperationCanceledException>(() => search.FindTiedRoutes("", "a", cancellation.Token));
        Assert.Throws<OperationCanceledException>(() => search.EnumerateNearest("", cancellation.Token).First());

        var query = search.BeginRoute("", "bab");
        Assert.Throws<OperationCanceledException>(() => query.Advance(1000, cancellation.Token));
        Assert.True(query.Advance(1000));
        Assert.Equal(3, query.Route.Distance);
    }

    [Fact]
    public void Observers_see_states_and_moves()
    {
        var graph = TestGraphs.Of(3, (0, 1, 5), (0, 2, 1), (2, 1, 1), (2, 0, 1));
        var search = new WatchedStates(WatchedStates.Prepare(new(graph)));
        search.FindRoute(new(2), new Place(0));
        search.FindRoute(new(0), new Place(1));

        Assert.Equal(
            ["settle 0 at 0", "move 0 from 0 to 1", "move 1 from 0 to 2", "settle 2 at 1", "move 2 from 2 to 1", "settle 1 at 2"],
            search.Diary.Events);
        Assert.Equal((3, 4, 3), (search.Counting.SettledNodes, search.Counting.ScannedArcs, search.Counting.RelaxedArcs));
    }

    [Fact]
    public void A_budget_bounds_the_settled_states_and_a_later_query_ends_it()
    {
        var graph = TestGraphs.Of(5, (0, 1, 1), (1, 2, 1), (2, 3, 1), (3, 4, 1));
        var search = new WatchedStates(WatchedStates.Prepare(new(graph)));
        var query = search.BeginRoute(new(0), new Place(4));

        Assert.False(query.Advance(3));
        Assert.Equal(3, search.Counting.SettledNodes);
        search.FindRoute(new(0), new Place(1));
        Assert.Contains("next query", Assert.Throws<InvalidOperationException>(() => query.Advance(3)).Message);
    }

    [Fact]
    public void Bad_moves_and_states_are_named()
    {
        var negative = Search((_, moves) => moves.Add("next", 'x', -1));
        var missing = Search((_, moves) => moves.Add(null, 'x', 1));
        var heavy = Search((state, moves) => moves.Add(state + "a", 'a', 2_000_000_000));

        Assert.Contains("'x' to 'next'", Assert.Throws<ArgumentOutOfRangeException>(() => negative.FindRoute("", "a")).Message);
        Assert.Contains("null state", Assert.Throws<ArgumentNullException>(() => missing.FindRoute("", "a")).Message);
        Assert.Contains("from '' to 'aa'", Assert.Throws<OverflowException>(() => heavy.FindRoute("", "aa")).Message);
        Assert.Equal(2_000_000_000, heavy.FindRoute("", "a").Distance);
        Assert.Throws<ArgumentNullException>("start", () => heavy.FindRoute(null, "a"));
        Assert.Throws<ArgumentNullException>("goal", () => heavy.FindRoute("", (string)null));
    }

    [Fact]
    public void A_space_whose_moves_change_gives_no_wrong_route()
    {
        bool hasArrived = false;
        var search = Search((_, moves) => moves.Add(hasArrived ? "b" : "a", 'x', 1));

        var error = Assert.Throws<InvalidOperationException>(() => search.FindRoute("", word => hasArrived = word == "a"));
        Assert.Contains("the same moves", error.Message);
    }

    [Fact]
    public void A_space_cannot_ask_its_own_search()
    {
        Words search = default;
        search = Search((_, _) => search.FindRoute("", "a"));

        Assert.Contains("already running", Assert.Throws<InvalidOperationException>(() => search.FindRoute("", "a")).Message);
        Assert.True(search.FindRoute("", "").Found);
    }

    private static Words Search(MovesOf movesOf) => new(Words.Prepare(new(movesOf)));

    private static Words Endless() => Search((word, moves) =>
    {
        moves.Add(word + 'a', 'a', 1);
        moves.Add(word + 'b', 'b', 1);
    });

    private readonly struct WordSpace(MovesOf movesOf) : IStateSpace<string, char, int>
    {
        public void AddMoves(in string state, MoveList<string, char, int> moves) => movesOf(state, moves);
    }

    [Search<WordSpace, int>]
    private partial struct Words;
}
