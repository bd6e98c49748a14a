using MixinRouting.Generators.Tests.Matrix;

namespace MixinRouting.Generators.Tests.Rules;

/// <summary>Hooks for states belong on a space of those states, and hooks that decide by ids do not.</summary>
public class StateRuleTests
{
    [Fact]
    public Task A_hook_for_states_is_refused_on_a_graph() =>
        new TestProject("[Search, Mixin<NoDoublingOfFives>] partial struct S;").AssertReportsAsync(
            "MXR009 at Mixin<NoDoublingOfFives>: 'NoDoublingOfFives' needs a state space for its filter, but 'S' searches a "
            + "Graph<int>; search an IStateSpace, or implement the hook that takes ids instead");

    [Fact]
    public Task A_hook_for_ids_is_refused_on_states() =>
        new TestProject("[Search<Numbers, int>, Mixin<Filter>] partial struct S;").AssertReportsAsync(
            "MXR009 at Mixin<Filter>: 'Filter' needs node and arc ids for its filter, but 'S' searches a Numbers; "
            + "implement IMoveFilter instead");

    [Fact]
    public Task A_hook_for_other_states_or_weights_is_refused() =>
        new TestProject("""
            [Aspect] struct A : IGoalPotential<string, long> { public long LowerBound(in string state) => 0; }
            [Search<Numbers, int>, Mixin<A>] partial struct S;
            """).AssertReportsAsync(
            "MXR009 at Mixin<A>: 'A' needs a state space that suits IGoalPotential<string, long>, but 'S' searches a Numbers; "
            + "implement IGoalPotential<int, int>");

    [Fact]
    public async Task Of_all_aspects_for_graphs_only_observers_and_queues_are_accepted()
    {
        string[] aspects = [.. Catalog.All.Select(entry => Catalog.Spell(entry.Forms[0]))];
        var lines = aspects.Select((aspect, index) => $"[Search<Numbers, int>, Mixin<{aspect}>] partial struct S{index};");
        var diagnostics = await new TestProject(string.Join('\n', lines)).DiagnoseAsync();
        var refused = diagnostics.Select(diagnostic => aspects[diagnostic.Location.GetLineSpan().StartLinePosition.Line]);

        Assert.All(diagnostics, diagnostic => Assert.Equal("MXR009", diagnostic.Id));
        Assert.Equal(["Counting", "BucketQueue<int>", "QuaternaryHeap<int>", "ListQueue"], aspects.Except(refused));
    }

    [Fact]
    public async Task Declared_effects_count_as_they_do_on_graphs()
    {
        var diagnostics = await new TestProject("""
            [Aspect(Assumes = Assumptions.ArcsAsPrepared)]
            struct A : IGoalPotential<int, int> { public int LowerBound(in int state) => 0; }
            [Search<Numbers, int>, Mixin<A>, Mixin<FeeOnSevens>] partial struct S;
            """).DiagnoseAsync();
        Assert.Equal("MXR001", Assert.Single(diagnostics).Id);
    }

    [Fact]
    public async Task An_open_mixin_must_not_drop_a_hook_for_states()
    {
        var diagnostics = await new TestProject("""
            [Search<Numbers, int>] partial struct S<[Mixin] T> where T : struct, IGoalPotential<int, int>;
            [Aspect] struct A : IGoalPotential<int, int>, IMoveFilter<int, char>
            {
                public int LowerBound(in int state) => 0;
                public bool Allows(in int state, char move, in int nextState) => false;
            }
            class C { object Use() => S<A>.Prepare(default); }
            """).DiagnoseAsync();
        Assert.Equal("MXR012", Assert.Single(diagnostics).Id);
    }

    [Fact]
    public async Task Hidden_types_null_moves_indexes_and_taken_names_work() => Assert.Equal(3, await new TestProject("""
        internal record struct Step(int Count);
        internal class Stairs : IStateSpace<Step, string?, long>
        {
            public void AddMoves(in Step state, MoveList<Step, string?, long> moves) => moves.Add(new(state.Count + 1), null, 1);
        }
        internal class Top : IIndex<Top, Stairs>
        {
            public long SizeInBytes => 3;
            public static Top Build(Stairs graph, Preparation preparation) => new();
            public bool Fits(Stairs graph, Preparation preparation) => true;
        }
        [Aspect] internal struct MaxStates : IGoalPotential<Step, long>, IMoveFilter<Step, string>, IUsesIndex<Top>
        {
            private Top _top;
            public void Attach(Top index) => _top = index;
            public long LowerBound(in Step state) => _top.SizeInBytes - state.Count;
            public bool Allows(in Step state, string move, in Step nextState) => move is null;
        }
        [Search<Stairs, long>, Mixin<MaxStates>] public readonly partial struct S;
        public static class Program
        {
            public static int Run() => new S(S.Prepare(new())) { MaxStates = 9 }.FindRoute(default, new Step(3)).Moves.Length;
        }
        """).RunAsync());
}
