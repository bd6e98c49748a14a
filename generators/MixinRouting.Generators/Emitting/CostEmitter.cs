using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Emits the hooks that close an arc or change its cost. They always see input arcs, and skip those that a layer made up.
/// </summary>
internal sealed class CostEmitter(SearchPlan plan, HookCalls hooks, LevelIds ids, CodeWriter code)
{
    private const Hooks Closing = Hooks.Filter | Hooks.WalkState;
    private const Hooks Charging = Hooks.Weight | Hooks.Penalty | Hooks.TimedPenalty;

    private readonly List<NamedAspect> _walkStates = [.. plan.SortedWith(Hooks.WalkState)];

    /// <summary>The walk's state after the arc.</summary>
    public string NextState =>
        _walkStates.Count == 1 ? StateOf(0) : $"({string.Join(", ", _walkStates.Select((_, index) => StateOf(index)))})";

    private string Arc => plan.HasLayers ? "inputArc" : "arc.Id";

    /// <summary>A layer's surcharge is paid before the arc, like a walk state's. Only two hooks can tell the difference.</summary>
    private bool SplitsWeight => plan.HasLayers && plan.Has(Hooks.Weight | Hooks.TimedPenalty);

    /// <summary>The distance at which the walk enters the arc.</summary>
    private string Arrival => _walkStates.Count > 0 || SplitsWeight ? "arrival" : "distance";

    /// <summary>Returns the expression for the distance at the arc's far end.</summary>
    public string Emit(Action emitScanObservers)
    {
        if (plan.HasLayers && plan.Has(Closing | Charging))
        {
            code.Gap();
            code.Line($"int inputArc = {ids.Arc(GraphLevel.Input, "arc.Id")};");
        }

        if (Arrival != "distance")
        {
            code.Line($"{plan.Weight} arrival = distance;");
        }

        for (int index = 0; index < _walkStates.Count; index++)
        {
            code.Line($"int {StateOf(index)} = state{(_walkStates.Count == 1 ? "" : $".Item{index + 1}")};");
        }

        ForInputArcs(Closing, EmitClosing);
        emitScanObservers();
        if (!plan.Has(Charging))
        {
            return $"Add({Arrival}, arc.Weight)";
        }

        code.Gap();
        code.Line($"{plan.Weight} weight = arc.Weight;");
        ForInputArcs(Charging, EmitCharging);
        return $"Add({Arrival}, weight)";
    }

    private void ForInputArcs(Hooks needed, Action emit)
    {
        if (plan.Has(needed) && plan.HasLayers)
        {
            code.Block("if (inputArc >= 0)", emit);
        }
        else if (plan.Has(needed))
        {
            emit();
        }
    }

    private void EmitClosing()
    {
        foreach (var aspect in plan.With(Hooks.Filter))
        {
            code.Comment($"{aspect.Model.Type.Display}: filter");
            code.Line($"if (!{hooks.Call(aspect, Hooks.Filter, Arc)}) continue;");
        }

        for (int index = 0; index < _walkStates.Count; index++)
        {
            var aspect = _walkStates[index];
            string charge = "charge" + Suffix(index);
            code.Comment($"{aspect.Model.Type.Display}: walk state");
            string call = hooks.Call(aspect, Hooks.WalkState, $"ref {StateOf(index)}, {Arc}, out {plan.Weight} {charge}");
            code.Line($"if (!{call}) continue;");
            code.Line($"arrival = Add(arrival, {Valid(aspect, charge)});");
        }
    }

    private void EmitCharging()
    {
        if (SplitsWeight)
        {
            code.Line($"(weight, {plan.Weight} surcharge) = SplitWeight(weight, inputArc);");
            code.Line("arrival = Add(arrival, surcharge);");
        }

        foreach (var aspect in plan.With(Hooks.Weight))
        {
            code.Comment($"{aspect.Model.Type.Display}: weight");
            code.Line($"weight = {Valid(aspect, hooks.Call(aspect, Hooks.Weight, $"{Arc}, weight"))};");
        }

        foreach (var (hook, arguments) in new[] { (Hooks.Penalty, Arc), (Hooks.TimedPenalty, $"{Arc}, {Arrival}") })
        {
            foreach (var aspect in plan.SortedWith(hook))
            {
                code.Comment($"{aspect.Model.Type.Display}: {HookInfo.Of(hook).Noun}");
                code.Line($"weight = Add(weight, {Valid(aspect, hooks.Call(aspect, hook, arguments))});");
            }
        }
    }

    private string Valid(NamedAspect aspect, string cost) => $"ValidCost({cost}, {Arc}, \"{aspect.Model.Type.Display}\")";

    private string StateOf(int index) => "nextState" + Suffix(index);

    private string Suffix(int index) => _walkStates.Count == 1 ? "" : $"{index + 1}";
}
