using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>Emits a search's engine: the nested class that holds its aspects and queues, and runs its loops.</summary>
internal sealed class EngineEmitter(SearchPlan plan)
{
    private readonly HookCalls _hooks = new(plan);
    private readonly LevelIds _ids = new(plan);

    public void Emit(CodeWriter code)
    {
        // The methods are written first and appended last, because they decide which id maps need a field.
        var methods = new CodeWriter();
        EmitOverrides(methods);
        if (plan.IsOnStates)
        {
            new StateLoopEmitter(plan, _hooks, methods).Emit();
        }
        else
        {
            EmitLoopsOnIds(methods);
        }

        _hooks.EmitForwarders(methods);

        code.Gap();
        string engine = plan.IsOnStates ? $"StateEngine<{plan.StateTypes}>" : $"SearchEngine<{plan.Weight}>";
        code.Block($"private sealed class {plan.EngineType} : {Library}Runtime.{engine}", () =>
        {
            var fields = Fields().ToList();
            fields.ForEach(field => code.Line($"{field.ModifiersAndType} {field.Name};"));
            EmitConstructor(code, fields);
            code.Append(methods);
        });
    }

    private void EmitLoopsOnIds(CodeWriter code)
    {
        var keys = new KeyEmitter(plan, _hooks, _ids);
        EmitEarlyAnswers(code);
        new LoopEmitter(plan, _hooks, _ids, keys).Emit(code);
        if (plan.Explores)
        {
            var exploring = plan.ForExploring();
            var ids = new LevelIds(exploring);
            new LoopEmitter(exploring, _hooks, ids, new KeyEmitter(exploring, _hooks, ids)).EmitExploring(code);
        }

        keys.EmitMethods(code);
    }

    private void EmitConstructor(CodeWriter code, List<Field> fields)
    {
        var parameters = plan.Aspects.Where(aspect => aspect.IsParameter).Select(aspect => aspect.ParameterDeclaration);
        code.Gap();
        code.Line($"public {plan.EngineType}({Library}PreparedSearch prepared{Appended(parameters)})");
        code.Block(plan.IsOnStates ? "    : base(prepared)" : $"    : base(prepared, {Traits()})", () =>
            fields.ForEach(field => code.Line($"{field.Name} = {field.Value};")));
    }

    private IEnumerable<Field> Fields()
    {
        foreach (var aspect in plan.Aspects)
        {
            string value = aspect.IsParameter ? aspect.Parameter : $"new {aspect.Type}()";
            yield return new($"internal {aspect.Type}", aspect.Field, value);
            if (aspect.Model.UsesIndex)
            {
                string watchType = $"{Library}Runtime.AspectWatch<{aspect.Type}>";
                yield return new($"internal readonly {watchType}", aspect.WatchField, WatchOf(aspect));
            }

            if (aspect.Model.RoundedHooks != Hooks.None)
            {
                string rounded = $"RoundedGraphOf<{aspect.Type}>()";
                yield return new($"private readonly {Library}RoundedGraph", aspect.RoundedField, rounded);
            }
        }

        var graph = plan.Search.Graph;
        if (graph.IsOwn)
        {
            yield return new($"private {graph.Type.Code}", "_graph", $"InputGraph<{graph.Type.Code}>()");
        }

        foreach (var side in plan.Sides)
        {
            yield return new($"private {plan.Queue}", side.QueueField, "new()");
            if (plan.FollowsStoredArcs && !plan.TakesAnyNumbering)
            {
                string layerArcs = plan.Weight == "int" ? $"Layers.{side.Name}" : $"WeightedLayer.{side.Arcs}";
                string arcs = plan.HasLayers ? layerArcs : $"InputGraph<{graph.Type.Code}>().{side.Arcs}";
                yield return new($"private readonly {Library}Adjacency<{plan.Weight}>", side.ArcsField, arcs);
            }
        }

        int stateCount = plan.With(Hooks.WalkState).Count();
        if (stateCount > 0)
        {
            string state = stateCount == 1 ? "int" : $"({CommaList(Enumerable.Repeat("int", stateCount))})";
            string labelsType = $"{Library}Runtime.WalkLabels<{plan.Weight}, {state}>";
            yield return new($"private readonly {labelsType}", "_walks", $"NewWalkLabels<{state}>()");
        }

        foreach (var map in _ids.Maps)
        {
            yield return new("private readonly global::System.Collections.Immutable.ImmutableArray<int>", map.Field, map.Value);
        }
    }

    /// <summary>
    /// The call that creates an aspect's <c>AspectWatch</c>. The watch must tell an assigned aspect from one that was only
    /// changed, so it is told how users can change the aspect. For an open aspect, that is not known until run time.
    /// </summary>
    private static string WatchOf(NamedAspect aspect)
    {
        string hasMutators = aspect.Model.IsOpen ? "null" : Literal(aspect.Model.HasMutators);
        string arguments = $"ref {aspect.Field}, hasMutators: {hasMutators}";
        if (aspect.Model.Settings.Count == 0)
        {
            return $"Watch({arguments})";
        }

        string copies = string.Concat(aspect.Model.Settings.Select(setting => $" to.{setting} = from.{setting};"));
        return $"Watch({arguments}, static (ref {aspect.Type} from, ref {aspect.Type} to) => {{{copies} }})";
    }

    /// <summary>Emits an override that makes the calls, or nothing if there are no calls.</summary>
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
            (plan.TakesAnyNumbering, "AnyNumbering"),
            (plan.ProbesTarget, "ProbesTarget"),
            (plan.Has(Hooks.SuccessorRule), "Successors"),
        ];
        var names = traits.Where(trait => trait.Applies).Select(trait => trait.Name).DefaultIfEmpty("None");
        return string.Join(" | ", names.Select(name => $"{Library}Runtime.SearchTraits.{name}"));
    }

    private void EmitOverrides(CodeWriter code)
    {
        if (plan.Search.Graph.IsOwn && !plan.IsOnStates)
        {
            code.Line("protected override int NodeCount => NodeCountOf(ref _graph);");
            code.Gap();
        }

        if (plan.Has(Hooks.WalkState))
        {
            code.Line("protected override int NodeOf(int label) => _walks.PairOf(label).Node;");
            code.Gap();
        }

        if (plan.ProbesTarget)
        {
            var calls = plan.With(Hooks.Filter).Select(aspect => _hooks.Call(aspect, Hooks.Filter, "arc"));
            code.Line($"protected override bool IsOpen(int arc) => {string.Join(" && ", calls)};");
            code.Gap();
        }

        foreach (var rule in plan.With(Hooks.SuccessorRule))
        {
            string parameters = $"int node, int successor, int head, {Library}ArcList<{plan.Weight}> arcs";
            string call = _hooks.Call(rule, Hooks.SuccessorRule, "node, successor, head, arcs", "Unpack");
            code.Wrapped($"protected override void UnpackSuccessor({parameters}) =>", $"{call};");
            code.Gap();
        }

        EmitCheckForChanges(code);
        var watched = plan.Aspects.Where(aspect => aspect.Model.UsesIndex).ToList();
        var attachCalls = watched.Select(aspect => $"{aspect.WatchField}.AttachIfAssigned(ref {aspect.Field})");
        var noteCalls = watched.Select(aspect => $"{aspect.WatchField}.Note(ref {aspect.Field})");
        EmitOverride(code, "AttachAssignedAspects", attachCalls);
        EmitOverride(code, "NoteAspects", noteCalls);

        string Start(NamedAspect aspect) => _hooks.Call(aspect, Hooks.StartObserver, "");

        var observers = plan.With(Hooks.StartObserver).ToList();
        EmitOverride(code, "OnStart", observers.Select(Start));
        EmitOverride(code, "OnFurtherRun", observers.Where(aspect => aspect.Model.Has(HookInfo.WithRunState)).Select(Start));
    }

    /// <summary>
    /// A paused query must not go on under other rules than it began with. Observers and stop rules may change.
    /// </summary>
    private void EmitCheckForChanges(CodeWriter code)
    {
        var deciding = plan.With(~(HookInfo.Observers | Hooks.StopRule));
        var checks = deciding.Select((aspect, position) => $"HasChanged({position}, ref {aspect.Field})").ToList();
        if (checks.Count > 0)
        {
            code.Line($"protected override bool HaveAspectsChanged() => {string.Join(" | ", checks)};");
            code.Gap();
        }
    }

    private void EmitEarlyAnswers(CodeWriter code)
    {
        if (!plan.Has(Hooks.EarlyAnswer))
        {
            return;
        }

        string parameters = $"int source, int target, {ArcList}? arcs, out {plan.Weight} distance, out {Library}GraphLevel level";
        code.Block($"protected override bool TryAnswerEarly({parameters})", () =>
        {
            foreach (var aspect in plan.With(Hooks.EarlyAnswer))
            {
                var level = aspect.Model.Level;
                string source = _ids.Lift(level, Side.Forward, "source");
                string target = _ids.Lift(level, Side.Backward, "target");
                string answers = _hooks.Call(aspect, Hooks.EarlyAnswer, $"{source}, {target}, arcs, out distance");
                code.Comment($"{aspect.Display}: early answer");
                code.Line($"level = {Library}GraphLevel.{level};");
                code.Line("arcs?.Clear();");
                code.Line($"if ({answers}) return true;");
            }

            code.Gap();
            code.Line("return false;");
        });
    }

    /// <summary>A field of the engine, with the value that the constructor gives it.</summary>
    private sealed record Field(string ModifiersAndType, string Name, string Value);
}
