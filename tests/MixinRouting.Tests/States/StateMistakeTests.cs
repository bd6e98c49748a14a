using System.Collections.Immutable;

namespace MixinRouting.Tests.States;

/// <summary>States that change or compare by reference get an exception, and never a wrong answer.</summary>
public partial class StateMistakeTests
{
    [Fact]
    public void A_change_that_is_undone_is_refused() => AssertRefused("has changed", new Counter(), (state, add) =>
    {
        var counter = (Counter)state;
        counter.Value++;
        add(counter);
        counter.Value--;
    });

    [Fact]
    public void A_state_that_is_changed_in_place_is_refused() => AssertRefused("has changed", new Counter(), (state, add) =>
    {
        ((Counter)state).Value++;
        add(state);
    });

    [Fact]
    public void One_object_for_all_states_is_refused()
    {
        var scratch = new Counter();
        AssertRefused("has changed", new Counter(), (state, add) =>
        {
            scratch.Value = ((Counter)state).Value + 1;
            add(scratch);
        });
    }

    [Fact]
    public void States_that_compare_by_reference_are_refused()
    {
        AssertRefused("by reference", "start", (_, add) => add(new int[1]));
        AssertRefused("by reference", "start", (_, add) => add(ImmutableArray.Create(1)));
        AssertRefused("by reference", "start", (_, add) => add(Tuple.Create(new List<int>())));
    }

    [Fact]
    public void An_enum_is_a_state()
    {
        var search = new WeekSearch(WeekSearch.Prepare(default));

        Assert.Equal(3, search.FindRoute(DayOfWeek.Friday, DayOfWeek.Monday).Distance);
        Assert.Equal(7, search.EnumerateNearest(DayOfWeek.Friday).Count());
    }

    private static void AssertRefused(string cause, object start, Action<object, Action<object>> addMoves)
    {
        var search = new AnySearch(AnySearch.Prepare(new(addMoves)));
        Assert.Contains(cause, Assert.Throws<InvalidOperationException>(() => search.FindRoute(start, _ => false)).Message);
    }

    private sealed record Counter
    {
        public int Value { get; set; }
    }

    private readonly struct AnySpace(Action<object, Action<object>> addMoves) : IStateSpace<object, int, int>
    {
        public void AddMoves(in object state, MoveList<object, int, int> moves) => addMoves(state, next => moves.Add(next, 0, 1));
    }

    private readonly struct Week : IStateSpace<DayOfWeek, int, int>
    {
        public void AddMoves(in DayOfWeek state, MoveList<DayOfWeek, int, int> moves) =>
            moves.Add((DayOfWeek)(((int)state + 1) % 7), 0, 1);
    }

    [Search<AnySpace, int>]
    private partial struct AnySearch;

    [Search<Week, int>]
    private partial struct WeekSearch;
}
