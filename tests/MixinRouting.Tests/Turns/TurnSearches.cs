namespace MixinRouting.Tests;

internal static partial class TurnSearches
{
    public static bool CanBridge(TurnRules rules)
    {
        try
        {
            return BridgedGraph.Build(rules.Graph, rules) is not null;
        }
        catch (BridgingException error) when (error.Cycle.Count > 0)
        {
            Assert.True(rules.IsLegal([.. error.Cycle, .. error.Cycle, .. error.Cycle]) || rules.UTurns.Where == UTurnPolicy.Scope.DeadEnds);
            return false;
        }
    }
}
