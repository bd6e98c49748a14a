using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Emits the loop of a search on a state space. Its steps and the order of its hooks are those of <see cref="StepEmitter"/>, but
/// it looks a label up by its state, and gives the hooks states and moves.
/// </summary>
internal sealed class StateLoopEmitter(SearchPlan plan, HookCalls hooks, CodeWriter code)
{
    private const string Move = "state, move.Move, move.Next";

    private string Weight => plan.Weight;

    private string State => plan.Search.Graph.Keys!.Node.Code;

    private bool Prices => plan.Has(Hooks.MoveFilter | Hooks.MovePenalty);

    private bool IsGuided => plan.Has(Hooks.GoalPotential | Hooks.StatePotential);

    public void Emit()
    {
        code.Block($"protected override void SearchStates({Token} cancellationToken)", EmitLoop);
        EmitAddMoves();
        if (Prices)
        {
            string move = plan.Search.Graph.Keys!.Arc.Code;
            code.Line(Inline);
            code.Block(
                $"protected override bool TryPrice(in {State} state, {move} move, in {State} nextState, ref {Weight} cost)",
                EmitPrice);
        }

        if (IsGuided)
        {
            code.Line(Inline);
            code.Block($"protected override {Weight} BoundOf(in {State} state)", EmitBound);
        }
    }

    private void EmitLoop()
    {
        code.Line("var labels = StateLabels;");
        code.Line(plan.HasDefaultQueue ? "var queue = _forwardQueue;" : "ref var queue = ref _forwardQueue;");
        code.Block("if (IsStarting)", () =>
        {
            code.Line($"{hooks.CallQueue("queue", "Clear", "")};");
            code.Line($"{Weight} key = {KeyOf("0", "StartState")};");
            code.Line($"if (!LeadsNowhere(key)) {Push("key, StartNode", "0")};");
        });
        string tryPop = hooks.CallQueue("queue", "TryPop", $"out {Weight} key, out int node");
        code.Block($"while (!Pauses(cancellationToken) && {tryPop})", () =>
        {
            code.Line("if (key > LastStateKey) break;");
            code.Comment("An entry is outdated if its state has been settled under a smaller key.");
            code.Line($"if (!labels.TrySettle(node, out {State} state, out {Weight} distance)) continue;");
            Observe(Hooks.SettleObserver, "node, Forward");
            Observe(Hooks.DistanceObserver, "node, distance, Forward");
            Observe(Hooks.StateObserver, "state, distance");
            code.Gap();
            code.Block("if (IsGoal(node, state))", () =>
            {
                code.Line("if (GoesOnAfterGoal(node)) continue;");
                code.Line("break;");
            });
            code.Line("AddMoves(state, NewMoves(state));");
            code.Line("var moves = AddedMoves(state);");
            code.Block("for (int position = 0; position < moves.Length; position++)", EmitRelaxation);
        });
    }

    private void EmitRelaxation()
    {
        code.Line("ref readonly var move = ref moves[position];");
        code.Line($"{Weight} cost = move.Cost;");
        if (Prices)
        {
            code.Line($"if (!TryPrice({Move}, ref cost)) continue;");
        }

        Observe(Hooks.ScanObserver, "-1, Forward");
        code.Gap();
        code.Line($"{Weight} candidate = Add(distance, cost);");
        code.Line("int head = HeadOf(position);");
        code.Line("if (head >= 0 && candidate >= labels.DistanceOf(head)) continue;");
        code.Gap();
        code.Line($"{Weight} newKey = {KeyOf("candidate", "move.Next")};");
        if (IsGuided)
        {
            code.Line("if (LeadsNowhere(newKey)) continue;");
        }

        code.Line("if (!TryImprove(ref head, position, candidate, parent: node)) return;");
        code.Line($"{Push("newKey, head", "candidate")};");
        Observe(Hooks.RelaxObserver, "-1, head, Forward");
        Observe(Hooks.MoveObserver, Move);
    }

    /// <summary>The default queue also takes the distance, by which it breaks ties.</summary>
    private string Push(string entry, string distance) =>
        hooks.CallQueue("queue", "Push", plan.Queue == plan.DefaultQueue ? $"{entry}, distance: {distance}" : entry);

    private string KeyOf(string distance, string state) =>
        IsGuided ? $"HasGoal ? Key({distance}, BoundOf({state})) : {distance}" : distance;

    /// <summary>The space is called through a generic method, which reaches an explicit implementation without a box.</summary>
    private void EmitAddMoves()
    {
        string parameters = $"in {State} state, {Library}MoveList<{plan.StateTypes}> moves";
        string space = new MemberNames(plan.Search.Declaration.TakenNames).Take("TSpace");
        code.Line(Inline);
        code.Wrapped($"protected override void AddMoves({parameters}) =>", "AddMovesOf(ref _graph, state, moves);");
        code.Gap();
        code.Line(Inline);
        code.Wrapped(
            $"private static void AddMovesOf<{space}>(ref {space} space, {parameters})",
            $"where {space} : {Library}IStateSpace<{plan.StateTypes}> => space.AddMoves(state, moves);");
        code.Gap();
    }

    private void EmitPrice()
    {
        const string Arguments = "state, move, nextState";
        foreach (var aspect in plan.With(Hooks.MoveFilter))
        {
            code.Comment($"{aspect.Display}: filter");
            code.Line($"if (!{hooks.Call(aspect, Hooks.MoveFilter, Arguments)}) return false;");
        }

        foreach (var aspect in plan.SortedWith(Hooks.MovePenalty))
        {
            string call = hooks.Call(aspect, Hooks.MovePenalty, Arguments);
            code.Comment($"{aspect.Display}: penalty");
            code.Line($"cost = Add(cost, ValidPenalty({call}, state, move, \"{aspect.Display}\"));");
        }

        code.Line("return true;");
    }

    private void EmitBound()
    {
        code.Line($"{Weight} bound = 0;");
        EmitPotentials(Hooks.GoalPotential, "state", guard: "");
        EmitPotentials(Hooks.StatePotential, "state, GoalState", guard: "if (HasGoalState) ");
        code.Line("return bound;");
    }

    private void EmitPotentials(Hooks hook, string arguments, string guard)
    {
        foreach (var aspect in plan.With(hook))
        {
            string call = hooks.Call(aspect, hook, arguments);
            code.Comment($"{aspect.Display}: potential");
            code.Line($"{guard}bound = Max(bound, ValidStateBound({call}, state, \"{aspect.Display}\"));");
        }
    }

    private void Observe(Hooks hook, string arguments)
    {
        foreach (var aspect in plan.With(hook))
        {
            hooks.EmitObserver(code, aspect, hook, arguments);
        }
    }
}
