namespace MixinRouting.Tests;

internal static partial class TurnSearches
{
    public static PrepareOptions SplittingCycles { get; } = new() { Settings = [new BridgingOptions { SplitsCycles = true }] };

    public static IEnumerable<ISearch<int>> Each(TurnRules rules)
    {
        var graph = rules.Graph;
        yield return new Split(Split.Prepare(graph, rules));
        yield return new Expanded(Expanded.Prepare(graph, rules));
        yield return new Arcs(Arcs.Prepare(graph), rules);
        yield return new Copies(Copies.Prepare(graph), rules);
        yield return new Bridged(Bridged.Prepare(graph, rules, CanBridge(rules) ? null : SplittingCycles));
    }

    /// <summary>Also asserts that a cycle given as the reason is one.</summary>
    public static bool CanBridge(TurnRules rules)
    {
        try
        {
            BridgedGraph.Build(rules.Graph, rules);
            return true;
        }
        catch (BridgingException error)
        {
            // Whether a U-turn is the only way on can depend on the way into the cycle, which is not part of it.
            var laps = rules.UTurns.Where == UTurnPolicy.Scope.DeadEnds ? rules.WithUTurns(UTurnPolicy.Free) : rules;
            Assert.True(laps.IsLegal([.. error.Cycle, .. error.Cycle, .. error.Cycle]));
            return false;
        }
    }

    [Search, Mixin<TurnRestrictions<NodeSplitting>>]
    public partial struct Split;

    [Search, Mixin<TurnRestrictions<JunctionExpansion>>]
    public partial struct Expanded;

    [Search, Mixin<TurnRestrictions<ArcBridging>>]
    public partial struct Bridged;

    [Search, Mixin<TurnRestrictions<ArcLabels>>, Mixin<Counting>]
    public partial struct Arcs;

    [Search, Mixin<TurnRestrictions<RepeatedAdmission>>, Mixin<Counting>]
    public partial struct Copies;
}
