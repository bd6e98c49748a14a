namespace MixinRouting.Tests.OwnObjects;

/// <summary>What belongs to one network must not answer for another.</summary>
public class NetworkMixUpTests
{
    private static readonly Leg First = new("A", "B", 1);
    private static readonly Leg Fast = new("B", "C", 1);
    private static readonly Leg Slow = new("B", "C", 5);

    [Fact]
    public void Rules_are_refused_where_their_ids_mean_other_objects()
    {
        var rules = Of(First, Fast, Slow).BuildTurnRules().BanTurn(First, Fast).Build();
        var resorted = Of(First, Slow, Fast);
        var live = resorted.Search<Admitting>(prepared => new(prepared, resorted.BuildTurnRules().Build()));
        Action[] uses =
        [
            () => resorted.Search<Splitting>(rules),
            () => resorted.Search<LabelingDouble>(prepared => new(prepared, rules)),
            () => resorted.Paths(new() { Rules = rules }),
            () => live.Inner.RepeatedAdmission.Rules = rules,
        ];

        Assert.All(uses, use => Assert.Contains("BuildTurnRules", Assert.Throws<ArgumentException>(use).Message));
        Assert.Equal(6, Of(First, Fast, Slow).Search<Splitting>(rules).FindDistance("A", "C"));
    }

    [Fact]
    public void A_search_on_another_preparation_is_refused()
    {
        var other = OnDouble.Prepare(Of(First, Fast).Graph);

        Assert.Throws<ArgumentException>("construct", () => Of(First, Slow).Search<OnDouble>(_ => new(other)));
    }

    [Fact]
    public void Arrays_as_keys_need_a_comparer() =>
        Assert.Throws<ArgumentException>(() => Network.From([First], _ => new int[1], _ => new int[1], leg => leg.Hours));

    private static Network<string, Leg, double> Of(params Leg[] legs) =>
        Network.From(legs, leg => leg.From, leg => leg.To, leg => leg.Hours);

    private sealed record Leg(string From, string To, double Hours);
}
