using System.Collections.Immutable;

namespace MixinRouting.Tests.OwnObjects;

[Search, Mixin<Counting>]
internal partial struct OnInt;

[Search<Graph<long>, long>]
internal partial struct OnLong;

[Search<Graph<float>, float>]
internal partial struct OnFloat;

[Search<Graph<double>, double>]
internal partial struct OnDouble;

[Search, Mixin<BidirectionalCH>]
internal partial struct Contracted;

[Search, Mixin<GoalDirected<Euclidean>>, Mixin<Bidirectional>, Mixin<QuaternaryHeap<int>>]
internal partial struct Directed;

[Search, Mixin<BidirectionalCH>, Mixin<ContainerPruning<BoundingBox>>]
internal partial struct Boxed;

[Search, Mixin<TransitNodes>]
internal partial struct ByTransit;

[Search, Mixin<Separators>]
internal partial struct BySeparators;

[Search<Graph<long>, long>, Mixin<Landmarks>, Mixin<Bidirectional>]
internal partial struct ByLandmarks;

[Search<Graph<double>, double>, Mixin<CHPotential>]
internal partial struct Steered;

[Search]
internal partial struct Open<[Mixin] TPotential>
    where TPotential : struct, IPotential<int>;

[Aspect]
internal readonly struct NoThirdLink(ImmutableArray<Link> links) : IArcFilter
{
    public bool Allows(int arc) => links[arc].Id % 3 != 0;
}

[Aspect]
internal readonly struct Surcharge<TWeight>(Func<int, TWeight> penaltyOf) : IArcPenalty<TWeight>
{
    public TWeight Penalty(int arc) => penaltyOf(arc);
}

[Search, Mixin<NoThirdLink>, Mixin<CHPotential>]
internal partial struct Filtered;

[Search, Mixin<Surcharge<int>>]
internal partial struct ChargedInt;

[Search<Graph<double>, double>, Mixin<Surcharge<double>>, Mixin<Landmarks>]
internal partial struct ChargedDouble;

[Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>]
internal partial struct Splitting;

[Search<Graph<long>, long>, Mixin<TurnRestrictions<JunctionExpansion>>]
internal partial struct Expanding;

[Search, Mixin<TurnRestrictions<ArcBridging>>]
internal partial struct Bridging;

[Search, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<CHPotential>]
internal partial struct Admitting;

[Search<Graph<double>, double>, Mixin<TurnRestrictions<ArcLabels>>]
internal partial struct LabelingDouble;

[Search, Mixin<TurnRestrictions<ArcLabels>>]
internal partial struct LabelingInt;

[Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<NoThirdLink>]
internal partial struct SplittingFiltered;

internal sealed record Way<TWeight>(string From, string To, TWeight Length)
{
    public override string ToString() => $"{From}-{To}";
}

internal static class Ways
{
    public static Network<string, Way<TWeight>, TWeight> ToNetwork<TWeight>(
        this IEnumerable<Way<TWeight>> ways, NetworkOptions<string, Way<TWeight>> options = null)
        where TWeight : unmanaged, System.Numerics.INumber<TWeight> =>
        Network.From(ways, way => way.From, way => way.To, way => way.Length, options);

    /// <summary>A path from "A" over "B" and so on.</summary>
    public static Way<TWeight>[] Chain<TWeight>(params TWeight[] lengths) =>
        [.. lengths.Select((length, step) => new Way<TWeight>($"{(char)('A' + step)}", $"{(char)('B' + step)}", length))];
}
