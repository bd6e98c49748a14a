using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Emits the steps of one side of a search: start, settle, scan and relax. This class and <see cref="CostEmitter"/> fix the order
/// in which the hooks of those steps are called.
/// </summary>
internal sealed class StepEmitter(SearchPlan plan, HookCalls hooks, LevelIds ids, KeyEmitter keys, CodeWriter code, Side side)
{
    public string Labels => Local("Labels");

    public string Queue => Local("Queue");

    /// <summary>In a bidirectional search, the variable for the key of the node that this side will settle next.</summary>
    public string NextKey => Local("Key");

    public string NextNode => Local("Node");

    /// <summary>The variable for a popped key, which without potentials is the distance.</summary>
    public string Key => plan.HasKeys ? "key" : "distance";

    /// <summary>The variable for the settled label, which without a walk state is the node.</summary>
    public string Label => plan.Has(Hooks.WalkState) ? "label" : "node";

    private string Arcs => Identifiers.CamelCase(side.Arcs);

    public string TryPop(string key, string label) => hooks.CallQueue(Queue, "TryPop", $"out {key}, out {label}");

    /// <summary>The condition that a popped entry's label has improved since the entry was queued.</summary>
    public string IsOutdated(string key, string label) =>
        plan.HasKeys ? $"{key} != {Labels}.KeyOf({label})" : $"{key} != {Labels}[{label}]";

    /// <summary>Emits the side's local variables, and queues its sources or targets.</summary>
    public void EmitStart()
    {
        EmitVariables();
        EmitFirstEntries();
    }

    public void EmitVariables()
    {
        code.Line($"var {Labels} = {side.Name}Labels;");
        if (plan.FollowsStoredArcs)
        {
            string arcs = plan.TakesAnyNumbering ? "Loop" + side.Arcs : side.ArcsField;
            code.Line($"var {Arcs} = {(plan.IsExploring ? "ExploredArcs" : arcs)};");
        }

        // A local copy of the queue stays in a register, which saves a load in each operation.
        // Only a default queue can be copied.
        code.Line(plan.HasDefaultQueue ? $"var {Queue} = {side.QueueField};" : $"ref var {Queue} = ref {side.QueueField};");
    }

    /// <summary>Emits the statements that empty the side's queue, and put its sources or targets in.</summary>
    public void EmitFirstEntries()
    {
        code.Line($"{hooks.CallQueue(Queue, "Clear", "")};");
        if (plan.Has(Hooks.WalkState))
        {
            code.Line("_walks.Clear();");
        }

        code.Block($"foreach (var end in {side.Ends})", () =>
        {
            code.Line($"int node = {ids.LoopNode(side, "end.Node")};");
            if (plan.Has(Hooks.WalkState))
            {
                code.Line("int label = _walks.LabelOf(node, default);");
            }

            string update = $"Start({Label}, end.Offset)";
            string isBetter = $"end.Offset < {Labels}[{Label}]";
            code.Block($"if ({isBetter})", () => EmitQueueing(ids.TopNode("node"), Label, "end.Offset", update));
        });
    }

    public void EmitSettleObservers()
    {
        foreach (var aspect in plan.With(Hooks.SettleObserver | Hooks.DistanceObserver))
        {
            string node = ids.Node(GraphLevel.Input, "node", aspect.ObserverGuard);
            Observe(aspect, Hooks.SettleObserver, node);
            Observe(aspect, Hooks.DistanceObserver, $"{node}, distance");
        }
    }

    /// <summary>Emits the loop over the settled node's arcs, which node pruners and stall rules may skip.</summary>
    public void EmitScan()
    {
        var pruners = plan.With(Hooks.NodePruner).ToList();
        var stallRules = plan.With(Hooks.StallRule).ToList();
        code.Gap();
        if (pruners.Count + stallRules.Count == 0)
        {
            EmitArcLoop();
            return;
        }

        var names = pruners.Concat(stallRules).Select(aspect => aspect.Display).Distinct();
        var calls = pruners.Select(PrunesNode).Concat(stallRules.Select(Stalls));
        string isKept = string.Join(" && ", calls.Select(call => "!" + call));
        code.Comment($"{CommaList(names)}: pruner");
        code.Block($"if ({isKept})", EmitArcLoop);
    }

    private string PrunesNode(NamedAspect aspect)
    {
        var level = aspect.Model.Level;
        string source = ids.End(level, Side.Forward);
        string target = ids.End(level, Side.Backward);
        return hooks.Call(aspect, Hooks.NodePruner, $"{ids.Node(level, "node")}, {source}, {target}");
    }

    private string Stalls(NamedAspect aspect) =>
        hooks.Call(aspect, Hooks.StallRule, $"node, distance, {side.Name}, {Labels}.All");

    /// <summary>
    /// The expression for the arcs to scan. Arcs that improve no label are left out beforehand, unless a hook could change that
    /// or must hear of them.
    /// </summary>
    private string ArcsToScan()
    {
        const Hooks Costing = Hooks.WalkState | Hooks.Weight | Hooks.Penalty | Hooks.TimedPenalty;
        var (all, promising) = SourceOfArcs();
        var guards = plan.With(Hooks.ScanObserver).Select(aspect => aspect.ObserverGuard).ToList();
        if (plan.IsExploring || plan.Has(Costing | side.ArcPruner) || guards.Contains(null))
        {
            return all;
        }

        return guards.Count == 0 ? promising : $"{string.Join(" || ", guards)} ? new({all}) : {promising}";
    }

    /// <summary>The expressions for all of the settled node's arcs, and for those that may improve a label.</summary>
    private (string All, string Promising) SourceOfArcs()
    {
        if (plan.Has(Hooks.SuccessorRule))
        {
            return ("Successors(node)", "PromisingSuccessors(node)");
        }

        return plan.Search.Graph.IsOwn
            ? ($"{side.Arcs}Arcs(ref _graph, node)", $"Promising{side.Arcs}Arcs(ref _graph, node, distance)")
            : ($"{Arcs}[node]", $"{Labels}.Promising({Arcs}, node, distance)");
    }

    private void EmitArcLoop()
    {
        foreach (var rule in plan.With(Hooks.SuccessorRule))
        {
            string target = ids.End(GraphLevel.Input, Side.Backward);
            string arguments = $"node, {Labels}.ArrivalOf(node), {target}, NewSuccessors(distance)";
            code.Comment($"{rule.Display}: successor rule");
            code.Line($"{hooks.Call(rule, Hooks.SuccessorRule, arguments)};");
        }

        code.Block($"foreach (ref readonly var arc in {ArcsToScan()})", () =>
        {
            EmitArcPruners();
            var costs = new CostEmitter(plan, hooks, ids, code);
            string candidate = costs.Emit(emitScanObservers: () => ObserveAll(Hooks.ScanObserver, InputArc));
            string neighborLabel = plan.Has(Hooks.WalkState) ? "headLabel" : side.Neighbor;
            code.Gap();
            code.Line($"int {side.Neighbor} = arc.Neighbor;");
            if (plan.Has(Hooks.WalkState))
            {
                code.Line($"int headLabel = _walks.LabelOf(head, {costs.NextState});");
            }

            code.Line($"{plan.Weight} candidate = {candidate};");
            if (plan.IsExploring)
            {
                code.Line($"if (FindsTies) NoteIfTight({Label}, arc.Id, {neighborLabel}, candidate);");
            }

            code.Block($"if (candidate < {Labels}[{neighborLabel}])", () => EmitRelaxation(neighborLabel));
        });
    }

    private void EmitRelaxation(string neighborLabel)
    {
        // The prefetch comes first, so that it overlaps with the potentials' own cache misses.
        if (plan.FollowsStoredArcs)
        {
            code.Line($"{Arcs}.Prefetch({side.Neighbor});");
        }

        // Potentials and observers share one translation of the neighbour's id.
        string topNode = ids.TopNode(side.Neighbor);
        if (plan.TakesAnyNumbering && plan.HasKeys)
        {
            code.Line($"int ownId = {topNode};");
            topNode = "ownId";
        }

        string update = $"Improve({neighborLabel}, candidate, parent: {Label}, arc.Id)";
        EmitQueueing(topNode, neighborLabel, "candidate", update);
        ObserveAll(Hooks.RelaxObserver, guard => $"{InputArc(guard)}, {ids.NodeBelow(GraphLevel.Input, topNode, guard)}");
    }

    /// <summary>The arc's id for observers. A successor is not an arc of the input graph.</summary>
    private string InputArc(string? guard) => plan.Has(Hooks.SuccessorRule) ? "-1" : ids.Arc(GraphLevel.Input, "arc.Id", guard);

    private void EmitArcPruners()
    {
        foreach (var aspect in plan.With(side.ArcPruner))
        {
            var level = aspect.Model.Level;
            string arc = ids.Arc(level, "arc.Id");
            string node = ids.Node(level, "node");
            string end = ids.End(level, side.Opposite);
            string prunes = hooks.Call(aspect, side.ArcPruner, $"{arc}, {node}, {end}");

            // A pruner below a layer is not asked about an arc that the layer made up.
            string condition = ids.IsTop(level) ? prunes : $"{arc} >= 0 && {prunes}";
            code.Comment($"{aspect.Display}: pruner");
            code.Line($"if ({condition}) continue;");
        }
    }

    /// <summary>Emits the call that updates a label with its better distance, and the push onto the queue.</summary>
    private void EmitQueueing(string topNode, string label, string distance, string update)
    {
        string key = distance;
        if (plan.HasKeys)
        {
            key = "newKey";
            code.Comment("The potential orders the queue, and drops a node that leads nowhere.");
            string guided = keys.Key(side, distance, topNode);
            code.Line($"{plan.Weight} newKey = {(plan.IsExploring ? $"FindsTies ? {guided} : {distance}" : guided)};");
            code.Line("if (newKey == Infinity) continue;");
        }

        string entry = $"{key}, {label}";
        string push = plan.PushesAhead ? $"{Queue}.PushAhead({entry})" : hooks.CallQueue(Queue, "Push", entry);
        code.Line($"{Labels}.{update};");
        if (plan.HasKeys)
        {
            code.Line($"{Labels}.SetKey({label}, newKey);");
        }

        code.Line($"{push};");
    }

    /// <summary>The arguments are written only if there is an observer, because they may add an id map to the engine.</summary>
    private void ObserveAll(Hooks hook, Func<string?, string> arguments)
    {
        foreach (var aspect in plan.With(hook))
        {
            Observe(aspect, hook, arguments(aspect.ObserverGuard));
        }
    }

    private void Observe(NamedAspect aspect, Hooks hook, string arguments)
    {
        if (aspect.Model.Has(hook))
        {
            hooks.EmitObserver(code, aspect, hook, $"{arguments}, {side.Name}");
        }
    }

    /// <summary>The name of a local variable, which begins with the side's name if the search has two sides.</summary>
    private string Local(string noun) => Identifiers.CamelCase(plan.IsBidirectional ? side.Name + noun : noun);
}
