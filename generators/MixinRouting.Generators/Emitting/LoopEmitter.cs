using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Emits Dijkstra's loop in its forms: to a target or from both ends, the same with pauses, without a target, and exploring. The
/// steps inside the loop are the same for all of them, and come from <see cref="StepEmitter"/>.
/// </summary>
internal sealed class LoopEmitter(SearchPlan plan, HookCalls hooks, LevelIds ids, KeyEmitter keys)
{
    private const string CheckCancellation = "cancellationToken.ThrowIfCancellationRequested();";
    private const string CountStep = "CountStep();";
    private const string UnlessPausing = "!Pauses(cancellationToken) && ";

    private string Weight => plan.Weight;

    private string Ends => $"{plan.Endpoints} sources, {plan.Endpoints} targets";

    public void Emit(CodeWriter code)
    {
        EmitBetween(code, "SearchBetween", canPause: false);
        if (plan.HasTrees)
        {
            string signature = $"protected override void SearchAround({plan.Endpoints} sources, {Token} cancellationToken)";
            code.Block(signature, () => EmitWithoutTarget(code));
        }

        code.Comment("The loop of BeginRoute. It is the same as SearchBetween, except that it can pause between two steps.");
        EmitBetween(code, "ResumeBetween", canPause: true);
    }

    /// <summary>Emits the loop that passes over no node and no tie. The plan must be one for exploring.</summary>
    public void EmitExploring(CodeWriter code)
    {
        code.Comment("The loop of the queries that must see every node or every tie. It has no aspect that would skip one.");
        code.Block($"protected override void Explore({Ends}, {Token} cancellationToken)", () => ids.WithEnds(code, body =>
        {
            var steps = StepsOf(body, Side.Forward);
            EmitStart(body, steps, canPause: true);
            EmitSettling(body, steps, $"{steps.Key} > LastKey", canPause: true, () =>
            {
                body.Gap();
                body.Block($"if ({IsFirstArrival(steps)})", () =>
                {
                    body.Line(CountStep);
                    if (plan.Has(Hooks.StopRule))
                    {
                        CommentStopRules(body);
                        body.Line($"if (({Stops()}) && MayStop) break;");
                    }
                });
            });
        }));
    }

    private static void EmitStart(CodeWriter code, StepEmitter steps, bool canPause)
    {
        if (canPause)
        {
            steps.EmitVariables();
            code.Block("if (IsStarting)", steps.EmitFirstEntries);
        }
        else
        {
            steps.EmitStart();
        }
    }

    private void EmitBetween(CodeWriter code, string name, bool canPause)
    {
        string parameters = $"{Ends}, {Weight} limit, {Token} cancellationToken";
        Action<CodeWriter, bool> emitBody = plan.IsBidirectional ? EmitFromBothEnds : EmitToTarget;
        code.Block($"protected override ({Weight} Total, int EndLabel) {name}({parameters})", () =>
            ids.WithEnds(code, body => emitBody(body, canPause)));
    }

    private void EmitToTarget(CodeWriter code, bool canPause)
    {
        var steps = StepsOf(code, Side.Forward);
        EmitStart(code, steps, canPause);
        EmitSettling(code, steps, $"{steps.Key} >= limit", canPause, () =>
        {
            if (canPause)
            {
                code.Gap();
                code.Line(CountStep);
            }

            string target = ids.LoopTarget();
            string returnIfFound = $"if (node == {target}) return (Add(distance, targets[0].Offset), {steps.Label});";
            if (!plan.Has(Hooks.StopRule))
            {
                code.Gap();
                code.Line(returnIfFound);
            }
            else
            {
                // The stop rules hear of the target too, but cannot keep it from being found.
                string stops = plan.StopRuleNeedsRecord ? StopsAtFirstArrival(steps) : Stops();
                CommentStopRules(code);
                code.Line($"bool stops = {stops};");
                code.Line(returnIfFound);
                code.Line("if (stops) break;");
            }

            if (plan.ProbesTarget)
            {
                code.Line("if (IsCutOff()) break;");
            }
        });
        code.Line("return (Infinity, -1);");
    }

    private void EmitWithoutTarget(CodeWriter code)
    {
        var steps = StepsOf(code, Side.Forward);
        steps.EmitStart();
        EmitSettling(code, steps, "distance > Settled.Limit", canPause: false, () =>
        {
            if (plan.Has(Hooks.StopRule))
            {
                CommentStopRules(code);
                code.Line($"if ({StopsAtFirstArrival(steps)}) break;");
            }
            else
            {
                code.Gap();
                code.Line($"_ = {IsFirstArrival(steps)};");
            }
        });
    }

    /// <summary>Emits the loop of a search in one direction. The caller emits what happens once a node is settled.</summary>
    private void EmitSettling(CodeWriter code, StepEmitter steps, string isBeyondLimit, bool canPause, Action emitArrival)
    {
        string tryPop = steps.TryPop($"{Weight} {steps.Key}", $"int {steps.Label}");
        code.Block($"while ({(canPause ? UnlessPausing : "")}{tryPop})", () =>
        {
            code.Comment("An entry is outdated if its label has improved since it was queued.");
            code.Line($"if ({steps.IsOutdated(steps.Key, steps.Label)}) continue;");
            code.Line($"if ({isBeyondLimit}) break;");
            if (!canPause)
            {
                code.Line(CheckCancellation);
            }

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
    }

    private void EmitFromBothEnds(CodeWriter code, bool canPause)
    {
        const string Frontier = "(forwardKey, forwardNode, backwardKey, backwardNode, shortest, meetingNode)";
        var forward = StepsOf(code, Side.Forward);
        var backward = StepsOf(code, Side.Backward);
        if (canPause)
        {
            forward.EmitVariables();
            backward.EmitVariables();
            code.Line($"var {Frontier} = Frontier;");
            code.Block("if (IsStarting)", () =>
            {
                forward.EmitFirstEntries();
                backward.EmitFirstEntries();
                EmitFirstFrontier(code, [forward, backward], declares: false);
            });
        }
        else
        {
            forward.EmitStart();
            backward.EmitStart();
            EmitFirstFrontier(code, [forward, backward], declares: true);
        }

        var rule = plan.With(Hooks.MeetingRule).Single();
        string tryChooseSide = hooks.Call(rule, Hooks.MeetingRule, "forwardKey, backwardKey, shortest, out var side");
        code.Comment($"{rule.Display}: direction");
        code.Block($"while ({(canPause ? UnlessPausing : "")}{tryChooseSide})", () =>
        {
            code.Line(canPause ? CountStep : CheckCancellation);
            code.Block("if (side == Forward)", () => EmitStepOfSide(code, forward, backward, mayStop: plan.Has(Hooks.StopRule)));
            code.Block("else", () => EmitStepOfSide(code, backward, forward, mayStop: false));
        });
        if (canPause)
        {
            code.Line($"Frontier = {Frontier};");
        }

        code.Line("return (shortest, meetingNode);");
    }

    /// <summary>Emits the first values of the variables of a bidirectional loop, with or without their declarations.</summary>
    private void EmitFirstFrontier(CodeWriter code, StepEmitter[] sides, bool declares)
    {
        string weight = declares ? $"{Weight} " : "";
        string integer = declares ? "int " : "";
        code.Comment("Each side holds the next node that it will settle, and that node's key.");
        foreach (var steps in sides)
        {
            string tryPop = steps.TryPop(weight + steps.NextKey, integer + steps.NextNode);
            code.Line($"if (!{tryPop}) {steps.NextKey} = Infinity;");
        }

        code.Line($"{weight}shortest = limit;");
        code.Line($"{integer}meetingNode = -1;");
    }

    /// <summary>Emits one step of one side: it settles its next node, looks for a meeting, and pops the node after.</summary>
    private void EmitStepOfSide(CodeWriter code, StepEmitter steps, StepEmitter other, bool mayStop)
    {
        string distance = plan.HasKeys ? $"{steps.Labels}[node]" : steps.NextKey;
        code.Line($"if ({steps.NextKey} == Infinity) break;");
        code.Line($"int node = {steps.NextNode};");
        code.Line($"{Weight} distance = {distance};");
        steps.EmitSettleObservers();
        if (mayStop)
        {
            CommentStopRules(code);
            code.Line($"if ({Stops()}) return (Infinity, -1);");
        }

        const string Total = "Add(distance, rest)";
        code.Comment("The two sides meet at this node if the other side has reached it too.");
        code.Line($"{Weight} rest = {other.Labels}[node];");
        code.Line($"if (rest != Infinity && {Total} < shortest) (shortest, meetingNode) = ({Total}, node);");
        steps.EmitScan();
        string tryPop = steps.TryPop(steps.NextKey, steps.NextNode);
        code.Block("do", () => code.Line($"if (!{tryPop}) {steps.NextKey} = Infinity;"));
        code.Continue($"while ({steps.NextKey} != Infinity && {steps.IsOutdated(steps.NextKey, steps.NextNode)});");
    }

    /// <summary>
    /// The expression that records a settled node, and is true if the search has not arrived at its input node before. A layer
    /// may have several nodes for one input node. Only the one at which routes to the input node end counts as an arrival.
    /// </summary>
    private string IsFirstArrival(StepEmitter steps)
    {
        string inputNode = ids.Node(GraphLevel.Input, "node");
        string record = $"Settled.TryAdd({inputNode}, {steps.Label}, distance)";
        string arrivalNode = ids.Lift(GraphLevel.Top, Side.Backward, inputNode);
        return plan.HasLayers ? $"{ids.TopNode("node")} == {arrivalNode} && {record}" : record;
    }

    private string StopsAtFirstArrival(StepEmitter steps) => $"{IsFirstArrival(steps)} && ({Stops()})";

    /// <summary>The rules are joined by <c>|</c>, so that each hears of the node whatever its place among the mixins.</summary>
    private string Stops()
    {
        string arguments = $"{ids.Node(GraphLevel.Input, "node")}, distance";
        var calls = plan.With(Hooks.StopRule).Select(aspect => hooks.Call(aspect, Hooks.StopRule, arguments));
        return string.Join(" | ", calls);
    }

    private void CommentStopRules(CodeWriter code) =>
        code.Comment($"{CommaList(plan.With(Hooks.StopRule).Select(aspect => aspect.Display))}: stop rule");

    private StepEmitter StepsOf(CodeWriter code, Side side) => new(plan, hooks, ids, keys, code, side);
}
