using System.Numerics;
using CsCheck;
using static MixinRouting.Tests.OwnObjects.NetworkCase;

namespace MixinRouting.Tests.OwnObjects;

public class NetworkTurnTests
{
    private static Gen<(RuleCase, NetworkCase)> Cases => Gen.Select(
        RuleCase.Any(), Gen.Int, (rules, seed) => (rules with { Opposite = null }, new NetworkCase(rules.Graph, seed)));

    [Fact]
    public void All_five_methods_obey_rules_with_fractional_costs() => Cases.Check(AssertMethods<double>, count: 80);

    [Fact]
    public void All_five_methods_obey_rules_with_float_costs() => Cases.Check(AssertMethods<float>, count: 20);

    [Fact]
    public void All_five_methods_obey_rules_with_whole_costs() => Cases.Check(AssertMethods<long>, count: 20);

    [Fact]
    public void Rules_over_two_way_objects_hold_where_they_join()
    {
        Way<double>[] ways = [new("B", "A", 1), new("C", "B", 1), new("B", "D", 1.5), new("D", "C", 1.5)];
        var network = ways.ToNetwork(new() { IsTwoWay = _ => true });
        var search = network.Search<Splitting>(network.BuildTurnRules().BanTurn(ways[0], ways[1]).Build());

        Assert.Equal("4 via A → B → D → C", search.FindRoute("A", "C").ToString());
        Assert.Equal("2 via C → B → A", search.FindRoute("C", "A").ToString());

        var only = network.Search<Splitting>(network.BuildTurnRules().AllowOnly(ways[1], ways[2]).Build());
        Assert.Equal(2, only.FindDistance("A", "C"));
        Assert.Equal(4, only.FindDistance("C", "A"));
    }

    [Fact]
    public void A_turn_cost_between_keys_covers_parallel_objects()
    {
        Way<double>[] ways = [new("A", "B", 1), new("A", "B", 1.5), new("B", "C", 1)];
        var network = ways.ToNetwork();
        var rules = network.BuildTurnRules().AddTurnCost("A", "B", "C", 0.125).Build();

        Assert.Equal(2.125, network.Search<Splitting>(rules).FindDistance("A", "C"));
        Assert.Equal([2.125, 2.625], network.Paths(new() { Rules = rules }).FindWalks("A", "C").Select(route => route.Distance));
    }

    [Fact]
    public void A_rule_names_the_very_object_or_else_all_equal_ones()
    {
        Way<int>[] ways = [new("A", "B", 1), new("B", "C", 1), new("B", "C", 1)];
        var network = ways.ToNetwork();

        var one = network.Search<Splitting>(network.BuildTurnRules().BanTurn(ways[0], ways[1]).Build());
        Assert.Same(ways[2], one.FindRoute("A", "C").Arcs[1]);

        var both = network.Search<Splitting>(network.BuildTurnRules().BanTurn(ways[0], new("B", "C", 1)).Build());
        Assert.Null(both.FindDistance("A", "C"));

        var error = Assert.Throws<ArgumentException>(() => network.BuildTurnRules().AllowOnly(ways[0], new("B", "C", 1)));
        Assert.Contains("only-turn from 'A-B' is ambiguous", error.Message);
    }

    [Fact]
    public void Replaced_rules_are_in_the_users_unit_or_refused()
    {
        var network = Ways.Chain(1.5, 2.5).ToNetwork();
        var search = network.Search<Admitting>(prepared => new(prepared, TurnRules.None(network.Graph)));

        // These rules are made by ids, and so know nothing of the network.
        var rules = new TurnRulesBuilder(network.Graph).AddTurnCost(0, 1, 5).Build();
        search.Inner.RepeatedAdmission.Rules = rules;
        Assert.Equal(9, search.FindDistance("A", "C"));
        Assert.Same(rules, search.Inner.RepeatedAdmission.Rules);

        var finer = network.BuildTurnRules().AddTurnCost("A", "B", "C", 0.25).Build();
        var error = Assert.Throws<ArgumentException>(() => search.Inner.RepeatedAdmission.Rules = finer);
        Assert.Contains("turn cost 0.25 would have to be rounded", error.Message);
        Assert.Equal(9, search.FindDistance("A", "C"));
    }

    [Fact]
    public void Indexes_of_a_dynamic_search_serve_one_in_another_unit()
    {
        var tenths = Ways.Chain(1.5, 2.5).ToNetwork();
        var whole = Ways.Chain(15.0, 25.0).ToNetwork();
        var rulesInTenths = tenths.BuildTurnRules().AddTurnCost("A", "B", "C", 5).Build();
        var rules = whole.BuildTurnRules().AddTurnCost("A", "B", "C", 5).Build();
        var first = tenths.Search<Admitting>(prepared => new(prepared, rulesInTenths));
        var second = whole.Search<Admitting>(prepared => new(prepared, rules), new() { Indexes = first.Prepared.Indexes });

        Assert.Equal((9, 45), (first.FindDistance("A", "C"), second.FindDistance("A", "C")));
        Assert.Empty(first.Warnings);
    }

    [Fact]
    public void Faulty_rules_name_the_objects_and_keys()
    {
        var ways = Ways.Chain(1.0, 2.0, 3.0);
        var builder = ways.ToNetwork().BuildTurnRules();

        AssertRefused("'C-D' does not go on from 'A-B'", () => builder.BanTurn(ways[0], ways[2]));
        AssertRefused("has no object 'X-Y'", () => builder.BanTurn(ways[0], new("X", "Y", 1)));
        AssertRefused("nothing leads from 'B' to 'A'", () => builder.ForbidWalk("A", "B", "A"));
        AssertRefused("from 'A-B' into 'B-C' has the cost -1", () => builder.AddTurnCost(ways[0], ways[1], -1));
        AssertRefused("at least two objects", () => builder.AllowOnly(ways[0]));
        AssertRefused("at least one object", () => builder.ForbidPath());
        AssertRefused("at least two nodes", () => builder.ForbidWalk("A"));
        Assert.Contains("'X'", Assert.Throws<KeyNotFoundException>(() => builder.ForbidWalk("A", "X")).Message);
        Assert.True(builder.Build().IsEmpty);
    }

    [Fact]
    public void Rules_are_never_ignored()
    {
        var ways = Ways.Chain(1.5, 2.5);
        var network = ways.ToNetwork();
        var rules = network.BuildTurnRules().BanTurn(ways[0], ways[1]).Build();

        AssertRefused("turn rules that nothing reads", () => network.Search<Contracted>(rules));
        AssertRefused("TurnRules", () => network.Search<Splitting>());
        AssertRefused("another network", () => Ways.Chain(1.5).ToNetwork().Search<Splitting>(rules));
    }

    [Fact]
    public void A_cycle_that_cannot_be_bridged_is_named_by_its_objects()
    {
        Way<int>[] ring = [new("A", "B", 1), new("B", "C", 1), new("C", "A", 1)];
        var network = ring.ToNetwork(new() { IsTwoWay = _ => true });
        var rules = network.BuildTurnRules().SetUTurns(UTurnPolicy.Banned).Build();

        Assert.Contains("'B-C'", Assert.Throws<BridgingException>(() => network.Search<Bridging>(rules)).Message);
    }

    private static void AssertRefused(string words, Func<object> call) =>
        Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(call).Message);

    private static void AssertMethods<TWeight>((RuleCase Rules, NetworkCase Test) input)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var (reference, test) = input;
        var network = test.ToNetwork<TWeight>();
        var rules = Build(reference, test, network);
        var withRules = new PrepareOptions { Settings = [rules] };
        NetworkSearch<string, Link, TWeight>[] searches =
        [
            network.Search<Splitting>(rules),
            network.Search<Expanding>(withRules),
            network.Search<Bridging>(rules, new() { Settings = [new BridgingOptions { SplitsCycles = true }] }),
            network.Search<Admitting>(rules, prepared => new(prepared, rules)),
            network.Search<LabelingInt>(rules, prepared => new(prepared, rules)),
            network.Search<LabelingDouble>(prepared => new(prepared, rules)),
        ];
        Assert.All(searches, search => AssertAllPairs(reference, test, search, extraCost: null));

        var filtered = network.Search<SplittingFiltered>(rules, prepared => new(prepared, new(network.Arcs)));
        AssertAllPairs(reference, test, filtered, arc => arc % 3 == 0 ? null : 0);
    }

    private static void AssertAllPairs<TWeight>(
        RuleCase reference, NetworkCase test, NetworkSearch<string, Link, TWeight> search, Func<int, long?> extraCost)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var table = search.FindTable(test.Keys, test.Keys);
        for (int source = 0; source < test.Keys.Length; source++)
        {
            var expected = reference.DistancesFrom(source, extraCost);
            for (int target = 0; target < test.Keys.Length; target++)
            {
                Assert.Equal(expected[target], ToWhole(table[source, target]));
                var route = test.ToIds(search.FindRoute(test.Keys[source], test.Keys[target]));
                Assert.Equal(expected[target], route.Found ? route.Distance : null);
                if (route.Found)
                {
                    reference.AssertRoute(new((int)route.Distance, route.Nodes, route.Arcs), source, target, extraCost);
                }
            }
        }
    }

    private static TurnRules Build<TWeight>(RuleCase reference, NetworkCase test, Network<string, Link, TWeight> network)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var builder = network.BuildTurnRules();
        foreach (var (kind, ids, cost) in reference.Rules)
        {
            _ = kind switch
            {
                RuleCase.Kind.Path => builder.ForbidPath(ids.Select(arc => test.Links[arc])),
                RuleCase.Kind.Only => builder.AllowOnly(ids.Select(arc => test.Links[arc])),
                RuleCase.Kind.Walk => builder.ForbidWalk(ids.Select(node => test.Keys[node])),
                _ => builder.AddTurnCost(test.Links[ids[0]], test.Links[ids[1]], InUnit<TWeight>(cost)),
            };
        }

        var policy = reference.UTurns switch
        {
            RuleCase.UTurn.Never => UTurnPolicy.Banned,
            RuleCase.UTurn.DeadEnds => UTurnPolicy.OnlyAtDeadEnds,
            _ => UTurnPolicy.Free,
        };
        return builder.SetUTurns(policy.WithCost(double.CreateChecked(InUnit<TWeight>(reference.UTurnCost)))).Build();
    }
}
