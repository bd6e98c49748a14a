using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Emitting;

/// <summary>Emits one side's steps: start, settle, scan and relax. This is the one place that fixes the order of the hooks.</summary>
internal sealed class StepEmitter(SearchPlan plan, HookCalls hooks, LevelIds ids, KeyEmitter keys, CodeWriter code, Side side)
{
    public string Labels => Local("Labels");

    public string Queue => Local("Queue");

    public string NextKey => Local("Key");

    public string NextNode => Local("Node");

    /// <summary>The variable for a popped key, which without potentials is the distance.</summary>
    public string Key => plan.HasKeys ? "key" : "distance";

    /// <summary>The variable for the settled label, which without a walk state is the node.</summary>
    public string Label => plan.Has(Hooks.WalkState) ? "label" : "node";

    private string Arcs => Identifiers.CamelCase(side.Arcs);

    public string IsOutdated(string key, string label) =>
        plan.HasKeys ? $"{key} != {Labels}.KeyOf({label})" : $"{key} != {Labels}[{label}]";

    public void EmitStart()
    {
        code.Line($"var {Labels} = {side.Name}Labels;");
        if (!plan.Search.Graph.IsOwn)
        {
            code.Line($"var {Arcs} = {side.ArcsField};");
        }

        // A local copy stays in a register, which saves a load in each operation.
        code.Line(plan.HasDefaultQueue ? $"var {Queue} = {side.QueueField};" : $"ref var {Queue} = ref {side.QueueField};");
        code.Line($"{hooks.CallQueue(Queue, "Clear", "")};");
        if (plan.Has(Hooks.WalkState))
        {
            code.Line("_walks.Clear();");
        }

        code.Block($"foreach (var end in {side.Ends})", () =>
        {
            code.Line($"int node = {ids.Lift(GraphLevel.Top, side, "end.Node")};");
            if (plan.Has(Hooks.WalkState))
            {
                code.Line("int label = _walks.LabelOf(node, default);");
            }

            code.Block(
                $"if (end.Offset < {Labels}[{Label}])",
                () => EmitQueueing("node", Label, "end.Offset", $"Start({Label}, end.Offset)"));
        });
    }

    public void EmitSettleObservers()
    {
        foreach (var aspect in plan.With(Hooks.SettleObserver | Hooks.DistanceObserver))
        {
            string node = ids.Node(GraphLevel.Input, "node");
            Observe(aspect, Hooks.SettleObserver, node);
            Observe(aspect, Hooks.DistanceObserver, $"{node}, distance");
        }
    }

    public void EmitScan()
    {
        var prunes = plan.With(Hooks.NodePruner)
            .Select(aspect => (aspect, Call: hooks.Call(aspect, Hooks.NodePruner, NodePrunerArguments(aspect.Model.Level))))
            .Concat(plan.With(Hooks.StallRule).Select(aspect =>
                (aspect, Call: hooks.Call(aspect, Hooks.StallRule, $"node, distance, {side.Name}, {Labels}.All"))))
            .ToList();
        code.Gap();
        if (prunes.Count == 0)
        {
            EmitArcLoop();
            return;
        }

        code.Comment($"{string.Join(", ", prunes.Select(prune => prune.aspect.Model.Type.Display).Distinct())}: pruner");
        code.Block($"if ({string.Join(" && ", prunes.Select(prune => "!" + prune.Call))})", EmitArcLoop);
    }

    private string NodePrunerArguments(GraphLevel level) =>
        $"{ids.Node(level, "node")}, {ids.End(level, Side.Forward)}, {ids.End(level, Side.Backward)}";

    private void EmitArcLoop()
    {
        string arcs = plan.Search.Graph.IsOwn ? $"{side.Arcs}Arcs(ref _graph, node)" : $"{Arcs}[node]";
        code.Block($"foreach (ref readonly var arc in {arcs})", () =>
        {
            EmitArcPruners();
            var costs = new CostEmitter(plan, hooks, ids, code);
            string candidate = costs.Emit(() => ObserveAll(Hooks.ScanObserver, () => ids.Arc(GraphLevel.Input, "arc.Id")));
            string next = side.Neighbor, nextLabel = plan.Has(Hooks.WalkState) ? "headLabel" : next;
            code.Gap();
            code.Line($"int {next} = arc.Neighbor;");
            if (plan.Has(Hooks.WalkState))
            {
                code.Line($"int headLabel = _walks.LabelOf(head, {costs.NextState});");
            }

            code.Line($"{plan.Weight} candidate = {candidate};");
            code.Block($"if (candidate < {Labels}[{nextLabel}])", () =>
            {
                // The prefetch comes first, so that it overlaps with the potentials' own cache misses.
                if (!plan.Search.Graph.IsOwn)
                {
                    code.Line($"{Arcs}.Prefetch({next});");
                }

                EmitQueueing(next, nextLabel, "candidate", $"Improve({nextLabel}, candidate, parent: {Label}, arc.Id)");
                ObserveAll(Hooks.RelaxObserver, () => $"{ids.Arc(GraphLevel.Input, "arc.Id")}, {ids.Node(GraphLevel.Input, next)}");
            });
        });
    }

    private void EmitArcPruners()
    {
        foreach (var aspect in plan.With(side.ArcPruner))
        {
            var level = aspect.Model.Level;
            string arc = ids.Arc(level, "arc.Id");
            string prunes = hooks.Call(aspect, side.ArcPruner, $"{arc}, {ids.Node(level, "node")}, {ids.End(level, side.Opposite)}");
            code.Comment($"{aspect.Model.Type.Display}: pruner");
            code.Line($"if ({(ids.IsTop(level) ? "" : $"{arc} >= 0 && ")}{prunes}) continue;");
        }
    }

    private void EmitQueueing(string node, string label, string distance, string update)
    {
        string key = distance;
        if (plan.HasKeys)
        {
            key = "newKey";
            code.Comment("The potential orders the queue, and drops a node that leads nowhere.");
            code.Line($"{plan.Weight} newKey = {keys.Key(side, distance, node)};");
            code.Line("if (newKey == Infinity) continue;");
            code.Line($"{Labels}.SetKey({label}, newKey);");
        }

        code.Line($"{Labels}.{update};");
        code.Line($"{hooks.CallQueue(Queue, "Push", $"{key}, {label}")};");
    }

    private void ObserveAll(Hooks hook, Func<string> arguments)
    {
        foreach (var aspect in plan.With(hook))
        {
            Observe(aspect, hook, arguments());
        }
    }

    private void Observe(NamedAspect aspect, Hooks hook, string arguments)
    {
        if (aspect.Model.Has(hook))
        {
            code.Comment($"{aspect.Model.Type.Display}: observer");
            code.Line($"{hooks.Call(aspect, hook, $"{arguments}, {side.Name}")};");
        }
    }

    private string Local(string noun) => Identifiers.CamelCase(plan.IsBidirectional ? side.Name + noun : noun);
}
