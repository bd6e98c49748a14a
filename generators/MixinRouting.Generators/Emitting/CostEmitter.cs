using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Emits the calls to the hooks that close an arc or change its cost. These hooks always get the ids of input arcs, and are not
/// asked about an arc that a layer made up.
/// </summary>
internal sealed class CostEmitter(SearchPlan plan, HookCalls hooks, LevelIds ids, CodeWriter code)
{
    private const Hooks Closing = Hooks.Filter | Hooks.WalkState;
    private const Hooks Charging = Hooks.Weight | Hooks.Penalty | Hooks.TimedPenalty;

    private readonly List<NamedAspect> _walkStates = [.. plan.SortedWith(Hooks.WalkState)];

    /// <summary>The expression for the walk's state after the arc. It is a tuple if several aspects have a walk state.</summary>
    public string NextState
    {
        get
        {
            string states = CommaList(_walkStates.Select((_, index) => NextStateOf(index)));
            return _walkStates.Count == 1 ? states : $"({states})";
        }
    }

    private string Arc => plan.HasLayers ? "inputArc" : "arc.Id";

    /// <summary>
    /// Whether a layer's weight must be split into the input arc's weight and a surcharge, such as a turn cost, that is paid
    /// before the arc. Only a weight hook or a timed penalty can tell the difference.
    /// </summary>
    private bool SplitsWeight => plan.HasLayers && plan.Has(Hooks.Weight | Hooks.TimedPenalty);

    /// <summary>Whether something can be charged between reaching a node and entering the arc.</summary>
    private bool ChargesBeforeArc => _walkStates.Count > 0 || SplitsWeight;

    /// <summary>The variable for the distance at which the walk enters the arc.</summary>
    private string Arrival => ChargesBeforeArc ? "arrival" : "distance";

    /// <summary>Emits the hooks for one arc, and returns the expression for the distance at the arc's far end.</summary>
    public string Emit(Action emitScanObservers)
    {
        if (plan.HasLayers && plan.Has(Closing | Charging))
        {
            code.Gap();
            code.Line($"int inputArc = {ids.Arc(GraphLevel.Input, "arc.Id")};");
        }

        if (ChargesBeforeArc)
        {
            code.Line($"{plan.Weight} arrival = distance;");
        }

        for (int index = 0; index < _walkStates.Count; index++)
        {
            string state = _walkStates.Count == 1 ? "state" : $"state.Item{index + 1}";
            code.Line($"int {NextStateOf(index)} = {state};");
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

    /// <summary>Emits code only if the search has one of the hooks, and guards it against arcs that a layer made up.</summary>
    private void ForInputArcs(Hooks needed, Action emit)
    {
        if (!plan.Has(needed))
        {
            return;
        }

        if (plan.HasLayers)
        {
            code.Block("if (inputArc >= 0)", emit);
        }
        else
        {
            emit();
        }
    }

    private void EmitClosing()
    {
        foreach (var aspect in plan.With(Hooks.Filter))
        {
            code.Comment($"{aspect.Display}: filter");
            code.Line($"if (!{hooks.Call(aspect, Hooks.Filter, Arc)}) continue;");
        }

        for (int index = 0; index < _walkStates.Count; index++)
        {
            var aspect = _walkStates[index];
            string charge = "charge" + Suffix(index);
            string call = hooks.Call(aspect, Hooks.WalkState, $"ref {NextStateOf(index)}, {Arc}, out {plan.Weight} {charge}");
            code.Comment($"{aspect.Display}: walk state");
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
            string call = hooks.Call(aspect, Hooks.Weight, $"{Arc}, weight");
            code.Comment($"{aspect.Display}: weight");
            code.Line($"weight = {Valid(aspect, call)};");
        }

        EmitPenalties(Hooks.Penalty, Arc);
        EmitPenalties(Hooks.TimedPenalty, $"{Arc}, {Arrival}");
    }

    private void EmitPenalties(Hooks hook, string arguments)
    {
        foreach (var aspect in plan.SortedWith(hook))
        {
            string call = hooks.Call(aspect, hook, arguments);
            code.Comment($"{aspect.Display}: {HookInfo.Of(hook).Noun}");
            code.Line($"weight = Add(weight, {Valid(aspect, call)});");
        }
    }

    /// <summary>Wraps a cost in the check that throws, with the aspect's name, if the cost is negative or NaN.</summary>
    private string Valid(NamedAspect aspect, string cost) => $"ValidCost({cost}, {Arc}, \"{aspect.Display}\")";

    private string NextStateOf(int index) => "nextState" + Suffix(index);

    private string Suffix(int index) => _walkStates.Count == 1 ? "" : $"{index + 1}";
}
