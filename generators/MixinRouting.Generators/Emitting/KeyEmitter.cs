using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>Emits the methods that turn a distance into a queue key by adding the potentials' lower bound, as in A*.</summary>
internal sealed class KeyEmitter(SearchPlan plan, HookCalls hooks, LevelIds ids)
{
    /// <summary>
    /// The expression for a node's key. It takes the node's top-level id. The key is infinite if a potential says that the node
    /// leads nowhere.
    /// </summary>
    public string Key(Side side, string distance, string node) =>
        plan.IsBidirectional
            ? $"{side.Name}Key({distance}, {node}{EndArguments(plan.Sides)})"
            : $"Key({distance}, {Bound(side, node)})";

    public void EmitMethods(CodeWriter code)
    {
        if (plan.IsBidirectional && plan.HasKeys)
        {
            EmitKeyMethod(code, Side.Forward);
            EmitKeyMethod(code, Side.Backward);
        }

        foreach (var side in plan.Sides.Where(side => plan.Has(side.Potential)))
        {
            string signature = $"private {plan.Weight} {NameOfBound(side)}(int node{EndParameters([side])})";
            code.Gap();
            code.Line(Inline);
            code.Block(signature, () => EmitBound(code, side));
        }
    }

    private static string NameOfBound(Side side) => side == Side.Forward ? "BoundToTarget" : "BoundFromSource";

    /// <summary>In a bidirectional search, the meeting rule decides whether the two sides average their potentials.</summary>
    private void EmitKeyMethod(CodeWriter code, Side side)
    {
        var rule = plan.With(Hooks.MeetingRule).Single();
        string averages = hooks.Call(rule, Hooks.MeetingRule, arguments: null, "AveragesPotentials");
        string averagedKey = $"AveragedKey(distance, {Bound(Side.Forward, "node")}, {Bound(Side.Backward, "node")}, {side.Name})";
        string ownKey = $"Key(distance, {Bound(side, "node")})";
        string signature = $"private {plan.Weight} {side.Name}Key({plan.Weight} distance, int node{EndParameters(plan.Sides)})";
        code.Gap();
        code.Line(Inline);
        code.Block(signature, () => code.Wrapped($"return {averages} ? {averagedKey}", $": {ownKey};"));
    }

    /// <summary>Emits the body that returns the largest bound among one side's potentials.</summary>
    private void EmitBound(CodeWriter code, Side side)
    {
        bool isFirst = true;
        foreach (var aspect in plan.With(side.Potential))
        {
            string node = ids.NodeBelow(aspect.Model.Level, "node");
            string end = ids.End(aspect.Model.Level, side.Opposite);
            string call = hooks.Call(aspect, side.Potential, $"{node}, {end}");
            if (aspect.Model.RoundedHooks.HasFlag(side.Potential))
            {
                call = $"{aspect.RoundedField}.ToBound<{plan.Weight}>({call})";
            }

            string bound = $"ValidBound({call}, {node}, \"{aspect.Display}\")";
            code.Comment($"{aspect.Display}: potential");
            code.Line(isFirst ? $"{plan.Weight} bound = {bound};" : $"bound = Max(bound, {bound});");
            isFirst = false;
        }

        code.Line("return bound;");
    }

    private string Bound(Side side, string node) =>
        plan.Has(side.Potential) ? $"{NameOfBound(side)}({node}{EndArguments([side])})" : "0";

    private string EndArguments(IEnumerable<Side> sides) => Appended(EndVariables(sides));

    private string EndParameters(IEnumerable<Side> sides) => Appended(EndVariables(sides).Select(end => $"int {end}"));

    /// <summary>The variables for the target or source that the potentials of these sides measure to, on their levels.</summary>
    private IEnumerable<string> EndVariables(IEnumerable<Side> sides)
    {
        var ends =
            from side in sides
            from aspect in plan.With(side.Potential)
            select ids.End(aspect.Model.Level, side.Opposite);
        return ends.Distinct();
    }
}
