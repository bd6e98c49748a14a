using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.SearchPlan;

namespace MixinRouting.Generators.Emitting;

/// <summary>Emits the nested class that holds a search's aspects and queues, and its loops.</summary>
internal sealed class EngineEmitter(SearchPlan plan)
{
    private readonly HookCalls _hooks = new(plan);
    private readonly LevelIds _ids = new(plan);

    public void Emit(CodeWriter code)
    {
        // The methods come first, because they decide which maps need a field.
        var methods = new CodeWriter();
        var keys = new KeyEmitter(plan, _hooks, _ids);
        EmitOverrides(methods);
        EmitEarlyAnswers(methods);
        new LoopEmitter(plan, _hooks, _ids, keys).Emit(methods);
        keys.EmitMethods(methods);
        _hooks.EmitForwarders(methods);

        code.Gap();
        code.Block($"private sealed class {plan.EngineType} : {Library}Runtime.SearchEngine<{plan.Weight}>", () =>
        {
            var fields = Fields().ToList();
            fields.ForEach(field => code.Line($"{field.Declaration} {field.Name};"));
            code.Gap();
            string parameters = string.Concat(
                plan.Aspects.Where(aspect => aspect.IsParameter).Select(aspect => $", {aspect.Type} {aspect.Parameter}"));
            code.Line($"public {plan.EngineType}({Library}PreparedSearch prepared{parameters})");
            code.Block(
                $"    : base(prepared, {Traits()})", () => fields.ForEach(field => code.Line($"{field.Name} = {field.Value};")));
            code.Append(methods);
        });
    }

    private IEnumerable<(string Declaration, string Name, string Value)> Fields()
    {
        foreach (var aspect in plan.Aspects)
        {
            string value = aspect.IsParameter ? aspect.Parameter : $"new {aspect.Type}()";
            yield return ($"internal {aspect.Type}", aspect.Field, value);
            if (aspect.Model.UsesIndex)
            {
                string watchType = $"{Library}Runtime.AspectWatch<{aspect.Type}>";
                yield return ($"internal readonly {watchType}", aspect.WatchField, WatchOf(aspect));
            }
        }

        var graph = plan.Search.Graph;
        if (graph.IsOwn)
        {
            yield return ($"private {graph.Type.Code}", "_graph", $"InputGraph<{graph.Type.Code}>()");
        }

        foreach (var side in plan.IsBidirectional ? [Side.Forward, Side.Backward] : new[] { Side.Forward })
        {
            yield return ($"private {plan.Queue}", side.QueueField, "new()");
            if (!graph.IsOwn)
            {
                string arcs = plan.HasLayers ? $"Layers.{side.Name}" : $"InputGraph<{graph.Type.Code}>().{side.Arcs}";
                yield return ($"private readonly {Library}Adjacency<{plan.Weight}>", side.ArcsField, arcs);
            }
        }

        if (plan.With(Hooks.WalkState).Count() is > 0 and var count)
        {
            string state = count == 1 ? "int" : $"({string.Join(", ", Enumerable.Repeat("int", count))})";
            yield return (
                $"private readonly {Library}Runtime.WalkLabels<{plan.Weight}, {state}>", "_walks", $"NewWalkLabels<{state}>()");
        }

        foreach (var map in _ids.Maps)
        {
            yield return ("private readonly global::System.Collections.Immutable.ImmutableArray<int>", map.Key, map.Value);
        }
    }

    private static string WatchOf(NamedAspect aspect)
    {
        string hasMutators = aspect.Model.IsOpen ? "null" : aspect.Model.HasMutators ? "true" : "false";
        string arguments = $"ref {aspect.Field}, hasMutators: {hasMutators}";
        if (aspect.Model.Settings.Count == 0)
        {
            return $"Watch({arguments})";
        }

        string copies = string.Concat(aspect.Model.Settings.Select(setting => $" to.{setting} = from.{setting};"));
        return $"Watch({arguments}, static (ref {aspect.Type} from, ref {aspect.Type} to) => {{{copies} }})";
    }

    private static void EmitOverride(CodeWriter code, string name, IEnumerable<string> calls)
    {
        var statements = calls.ToList();
        if (statements.Count > 0)
        {
            code.Block($"protected override void {name}()", () => statements.ForEach(call => code.Line($"{call};")));
        }
    }

    private string Traits()
    {
        (bool Applies, string Name)[] traits =
        [
            (plan.NeedsOneSource, "OneSource"),
            (plan.NeedsOneTarget, "OneTarget"),
            (plan.HasKeys, "Keys"),
            (plan.HasTrees, "Trees"),
            (plan.Has(Hooks.EarlyAnswer), "EarlyAnswers"),
            (plan.StopRuleNeedsRecord, "RecordsSettledNodes"),
        ];
        return string.Join(
            " | ",
            traits.Where(trait => trait.Applies)
                .Select(trait => trait.Name)
                .DefaultIfEmpty("None")
                .Select(name => $"{Library}Runtime.SearchTraits.{name}"));
    }

    private void EmitOverrides(CodeWriter code)
    {
        if (plan.Search.Graph.IsOwn)
        {
            code.Line("protected override int NodeCount => NodeCountOf(ref _graph);");
            code.Gap();
        }

        if (plan.Has(Hooks.WalkState))
        {
            code.Line("protected override int NodeOf(int label) => _walks.PairOf(label).Node;");
            code.Gap();
        }

        var watched = plan.Aspects.Where(aspect => aspect.Model.UsesIndex).ToList();
        EmitOverride(
            code, "AttachAssignedAspects", watched.Select(aspect => $"{aspect.WatchField}.AttachIfAssigned(ref {aspect.Field})"));
        EmitOverride(code, "NoteAspects", watched.Select(aspect => $"{aspect.WatchField}.Note(ref {aspect.Field})"));

        string Start(NamedAspect aspect) => _hooks.Call(aspect, Hooks.StartObserver, "");

        var observers = plan.With(Hooks.StartObserver).ToList();
        EmitOverride(code, "OnStart", observers.Select(Start));
        EmitOverride(code, "OnFurtherRun", observers.Where(aspect => aspect.Model.Has(HookInfo.WithRunState)).Select(Start));
    }

    private void EmitEarlyAnswers(CodeWriter code)
    {
        if (!plan.Has(Hooks.EarlyAnswer))
        {
            return;
        }

        string parameters = "int source, int target, global::System.Collections.Generic.List<int>? arcs, "
            + $"out {plan.Weight} distance, out {Library}GraphLevel level";
        code.Block($"protected override bool TryAnswerEarly({parameters})", () =>
        {
            foreach (var aspect in plan.With(Hooks.EarlyAnswer))
            {
                var level = aspect.Model.Level;
                string ends = $"{_ids.Lift(level, Side.Forward, "source")}, {_ids.Lift(level, Side.Backward, "target")}";
                code.Comment($"{aspect.Model.Type.Display}: early answer");
                code.Line($"level = {Library}GraphLevel.{level};");
                code.Line("arcs?.Clear();");
                code.Line($"if ({_hooks.Call(aspect, Hooks.EarlyAnswer, $"{ends}, arcs, out distance")}) return true;");
            }

            code.Gap();
            code.Line("return false;");
        });
    }
}
