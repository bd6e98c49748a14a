using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Emitting;

/// <summary>Emits the methods that turn a distance into a queue key by the potentials.</summary>
internal sealed class KeyEmitter(SearchPlan plan, HookCalls hooks, LevelIds ids)
{
    private Side[] Sides => plan.IsBidirectional ? [Side.Forward, Side.Backward] : [Side.Forward];

    /// <summary>The key of a node at a distance; infinite if the node leads nowhere.</summary>
    public string Key(Side side, string distance, string node) =>
        plan.IsBidirectional ? $"{side.Name}Key({distance}, {node}{Ends(Sides, "")})" : $"Key({distance}, {Bound(side, node)})";

    public void EmitMethods(CodeWriter code)
    {
        foreach (var side in plan.IsBidirectional && plan.HasKeys ? Sides : [])
        {
            string averages = hooks.Call(plan.With(Hooks.MeetingRule).Single(), Hooks.MeetingRule, null, "AveragesPotentials");
            code.Gap();
            code.Line(HookCalls.Inline);
            string signature = $"private {plan.Weight} {side.Name}Key({plan.Weight} distance, int node{Ends(Sides, "int ")})";
            code.Block(signature, () => code.Wrapped(
                $"return {averages} ? AveragedKey(distance, {Bound(Side.Forward, "node")}, "
                + $"{Bound(Side.Backward, "node")}, {side.Name})",
                $": Key(distance, {Bound(side, "node")});"));
        }

        foreach (var side in Sides.Where(side => plan.Has(side.Potential)))
        {
            code.Gap();
            code.Line(HookCalls.Inline);
            code.Block($"private {plan.Weight} {NameOfBound(side)}(int node{Ends([side], "int ")})", () => EmitBound(code, side));
        }
    }

    private static string NameOfBound(Side side) => side == Side.Forward ? "BoundToTarget" : "BoundFromSource";

    private void EmitBound(CodeWriter code, Side side)
    {
        bool isFirst = true;
        foreach (var aspect in plan.With(side.Potential))
        {
            string node = ids.Node(aspect.Model.Level, "node"), end = ids.End(aspect.Model.Level, side.Opposite);
            string call = hooks.Call(aspect, side.Potential, $"{node}, {end}");
            string bound = $"ValidBound({call}, {node}, \"{aspect.Model.Type.Display}\")";
            code.Comment($"{aspect.Model.Type.Display}: potential");
            code.Line(isFirst ? $"{plan.Weight} bound = {bound};" : $"bound = Max(bound, {bound});");
            isFirst = false;
        }

        code.Line("return bound;");
    }

    private string Bound(Side side, string node) => plan.Has(side.Potential) ? $"{NameOfBound(side)}({node}{Ends([side], "")})" : "0";

    /// <summary>The end variables that the sides' potentials need, as further parameters or arguments.</summary>
    private string Ends(Side[] sides, string type) =>
        string.Concat(sides
            .SelectMany(side => plan.With(side.Potential)
                .Select(aspect => $", {type}{ids.End(aspect.Model.Level, side.Opposite)}"))
            .Distinct());
}
