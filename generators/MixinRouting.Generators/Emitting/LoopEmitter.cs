using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.SearchPlan;

namespace MixinRouting.Generators.Emitting;

/// <summary>Emits Dijkstra's loop: to a target, from both ends, or without a target. The steps inside are the same for all.</summary>
internal sealed class LoopEmitter(SearchPlan plan, HookCalls hooks, LevelIds ids, KeyEmitter keys)
{
    private const string CheckCancellation = "cancellationToken.ThrowIfCancellationRequested();";

    private string Weight => plan.Weight;

    public void Emit(CodeWriter code)
    {
        string parameters = $"{plan.Endpoints} sources, {plan.Endpoints} targets, {Weight} limit, {Token} cancellationToken";
        code.Block($"protected override ({Weight} Total, int EndLabel) SearchBetween({parameters})", () =>
            ids.WithEnds(code, plan.IsBidirectional ? EmitFromBothEnds : EmitToTarget));
        if (plan.HasTrees)
        {
            code.Block(
                $"protected override void SearchAround({plan.Endpoints} sources, {Token} cancellationToken)",
                () => EmitWithoutTarget(code));
        }
    }

    private void EmitToTarget(CodeWriter code)
    {
        var steps = StepsOf(code, Side.Forward);
        steps.EmitStart();
        EmitSettling(code, steps, $"{steps.Key} >= limit", () =>
        {
            string found =
                $"if (node == {ids.End(GraphLevel.Top, Side.Backward)}) "
                + $"return (Add(distance, targets[0].Offset), {steps.Label});";
            if (!plan.Has(Hooks.StopRule))
            {
                code.Gap();
                code.Line(found);
                return;
            }

            CommentStopRules(code);
            code.Line($"bool stops = {(plan.StopRuleNeedsRecord ? $"{IsFirstArrival(steps)} && ({Stops()})" : Stops())};");
            code.Line(found);
            code.Line("if (stops) break;");
        });
        code.Line("return (Infinity, -1);");
    }

    private void EmitWithoutTarget(CodeWriter code)
    {
        var steps = StepsOf(code, Side.Forward);
        steps.EmitStart();
        EmitSettling(code, steps, "distance > Settled.Limit", () =>
        {
            if (plan.Has(Hooks.StopRule))
            {
                CommentStopRules(code);
                code.Line($"if ({IsFirstArrival(steps)} && ({Stops()})) break;");
            }
            else
            {
                code.Gap();
                code.Line($"_ = {IsFirstArrival(steps)};");
            }
        });
    }

    private void EmitSettling(CodeWriter code, StepEmitter steps, string isBeyondLimit, Action emitArrival) =>
        code.Block($"while ({hooks.CallQueue(steps.Queue, "TryPop", $"out {Weight} {steps.Key}, out int {steps.Label}")})", () =>
        {
            code.Comment("An entry is outdated if its label has improved since it was queued.");
            code.Line($"if ({steps.IsOutdated(steps.Key, steps.Label)}) continue;");
            code.Line($"if ({isBeyondLimit}) break;");
            code.Line(CheckCancellation);
            if (plan.HasKeys)
            {
                code.Line($"{Weight} distance = {steps.Labels}[{steps.Label}];");
            }

            if (plan.Has(Hooks.WalkState))
            {
                code.Line("var (node, state) = _walks.PairOf(label);");
            }

            steps.EmitSettleObservers();
            emitArrival();
            steps.EmitScan();
        });

    private void EmitFromBothEnds(CodeWriter code)
    {
        StepEmitter forward = StepsOf(code, Side.Forward), backward = StepsOf(code, Side.Backward);
        forward.EmitStart();
        backward.EmitStart();
        code.Comment("Each side holds the next node that it will settle, and that node's key.");
        foreach (var steps in new[] { forward, backward })
        {
            string tryPop = hooks.CallQueue(steps.Queue, "TryPop", $"out {Weight} {steps.NextKey}, out int {steps.NextNode}");
            code.Line($"if (!{tryPop}) {steps.NextKey} = Infinity;");
        }

        code.Line($"{Weight} shortest = limit;");
        code.Line("int meetingNode = -1;");
        var rule = plan.With(Hooks.MeetingRule).Single();
        code.Comment($"{rule.Model.Type.Display}: direction");
        code.Block($"while ({hooks.Call(rule, Hooks.MeetingRule, "forwardKey, backwardKey, shortest, out var side")})", () =>
        {
            code.Line(CheckCancellation);
            code.Block("if (side == Forward)", () => EmitTurn(code, forward, backward, mayStop: plan.Has(Hooks.StopRule)));
            code.Block("else", () => EmitTurn(code, backward, forward, mayStop: false));
        });
        code.Line("return (shortest, meetingNode);");
    }

    private void EmitTurn(CodeWriter code, StepEmitter steps, StepEmitter other, bool mayStop)
    {
        code.Line($"if ({steps.NextKey} == Infinity) break;");
        code.Line($"int node = {steps.NextNode};");
        code.Line($"{Weight} distance = {(plan.HasKeys ? $"{steps.Labels}[node]" : steps.NextKey)};");
        steps.EmitSettleObservers();
        if (mayStop)
        {
            CommentStopRules(code);
            code.Line($"if ({Stops()}) return (Infinity, -1);");
        }

        code.Comment("The sides meet at a node that the other has reached.");
        code.Line($"{Weight} rest = {other.Labels}[node];");
        code.Line("if (rest != Infinity && Add(distance, rest) < shortest) (shortest, meetingNode) = (Add(distance, rest), node);");
        steps.EmitScan();
        code.Block("do", () => code.Line(
            $"if (!{hooks.CallQueue(steps.Queue, "TryPop", $"out {steps.NextKey}, out {steps.NextNode}")}) "
            + $"{steps.NextKey} = Infinity;"));
        code.Continue($"while ({steps.NextKey} != Infinity && {steps.IsOutdated(steps.NextKey, steps.NextNode)});");
    }

    /// <summary>Under a layer, a walk arrives at an input node only at the one node where routes to it end.</summary>
    private string IsFirstArrival(StepEmitter steps)
    {
        string inputNode = ids.Node(GraphLevel.Input, "node");
        string record = $"Settled.TryAdd({inputNode}, {steps.Label}, distance)";
        return plan.HasLayers ? $"node == {ids.Lift(GraphLevel.Top, Side.Backward, inputNode)} && {record}" : record;
    }

    /// <summary>Every rule hears of the node, so that none depends on its place in the list.</summary>
    private string Stops() =>
        string.Join(" | ", plan.With(Hooks.StopRule)
            .Select(aspect => hooks.Call(aspect, Hooks.StopRule, $"{ids.Node(GraphLevel.Input, "node")}, distance")));

    private void CommentStopRules(CodeWriter code) =>
        code.Comment($"{string.Join(", ", plan.With(Hooks.StopRule).Select(aspect => aspect.Model.Type.Display))}: stop rule");

    private StepEmitter StepsOf(CodeWriter code, Side side) => new(plan, hooks, ids, keys, code, side);
}
