using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Writes the expressions that translate node and arc ids between graph levels. The loop runs on the top level, but a hook may
/// expect the ids of a lower one. This class remembers which fields and variables the expressions use, so that only those are
/// declared. The engine may also have renumbered the top level's nodes for the loop. Arc ids are never renumbered.
/// </summary>
internal sealed class LevelIds(SearchPlan plan)
{
    private readonly SortedDictionary<string, Map> _maps = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, string> _ends = new(StringComparer.Ordinal);

    /// <summary>The fields that map top-level ids to a lower level, each with the expression that initializes it.</summary>
    public IEnumerable<(string Field, string Value)> Maps => _maps.Select(map => (map.Key, map.Value.Initializer));

    public bool IsTop(GraphLevel level) => plan.Composition.IsSameGraph(level, GraphLevel.Top);

    /// <summary>The top-level id of a node of the loop.</summary>
    public string TopNode(string loopNode) => plan.TakesAnyNumbering ? $"OwnId({loopNode})" : loopNode;

    /// <summary>The id that a node of the loop has on the given level.</summary>
    public string Node(GraphLevel level, string loopNode, string? guard = null) => NodeBelow(level, TopNode(loopNode), guard);

    /// <summary>The id that a top-level node has on the given level.</summary>
    /// <param name="level">The level.</param>
    /// <param name="topNode">The expression for the top-level id.</param>
    /// <param name="guard">A condition on the search's type arguments, if the result is evaluated only when that holds.</param>
    public string NodeBelow(GraphLevel level, string topNode, string? guard = null) => Mapped(level, "Nodes", topNode, guard);

    /// <summary>The id that a top-level arc has on the given level. It is -1 for an arc that a layer made up.</summary>
    public string Arc(GraphLevel level, string topArc, string? guard = null) => Mapped(level, "Arcs", topArc, guard);

    /// <summary>The node on the given level at which routes from an input node begin, or routes to it end.</summary>
    public string Lift(GraphLevel level, Side side, string inputNode)
    {
        var lowest = plan.Composition.Lowest(level);
        return lowest == GraphLevel.Input ? inputNode : $"{plan.Layers}.{side.End}On({Library}GraphLevel.{lowest}, {inputNode})";
    }

    /// <summary>The loop's node at which routes from an input node begin, or routes to it end.</summary>
    public string LoopNode(Side side, string inputNode)
    {
        string topNode = Lift(GraphLevel.Top, side, inputNode);
        return plan.TakesAnyNumbering ? $"LoopId({topNode})" : topNode;
    }

    /// <summary>The variable that holds the run's only target, as a node of the loop.</summary>
    public string LoopTarget()
    {
        const string Name = "loopTarget";
        _ends[Name] = LoopNode(Side.Backward, $"{Side.Backward.Ends}[0].Node");
        return Name;
    }

    /// <summary>The variable that holds the run's only source or target, as a node of the given level.</summary>
    public string End(GraphLevel level, Side side)
    {
        level = plan.Composition.Lowest(level);
        string name = Identifiers.CamelCase(level == GraphLevel.Input ? side.End : $"{level}{side.End}");
        _ends[name] = Lift(level, side, $"{side.Ends}[0].Node");
        return name;
    }

    /// <summary>Emits a method body, preceded by the variables from <see cref="End"/> that it turns out to use.</summary>
    public void WithEnds(CodeWriter code, Action<CodeWriter> emitBody)
    {
        var body = new CodeWriter();
        _ends.Clear();
        emitBody(body);
        foreach (var end in _ends)
        {
            code.Line($"int {end.Key} = {end.Value};");
        }

        code.Append(body);
    }

    private string Mapped(GraphLevel level, string kind, string id, string? guard)
    {
        if (IsTop(level))
        {
            return id;
        }

        level = plan.Composition.Lowest(level);
        string lookUp = $"{plan.Layers}.{kind}On({Library}GraphLevel.{level})";
        if (plan.IsExploring)
        {
            // Most searches never explore, so this map gets no field, which the constructor would have to fill.
            return $"{lookUp}[{id}]";
        }

        string field = $"_{Identifiers.CamelCase(level.ToString())}{kind}";
        if (!_maps.TryGetValue(field, out var map))
        {
            map = new(lookUp);
            _maps.Add(field, map);
        }

        map.Guards.Add(guard);
        return $"{field}[{id}]";
    }

    /// <summary>
    /// A map takes time and memory to build. If all its uses have guards, it is built only if one of them holds.
    /// </summary>
    private sealed class Map(string value)
    {
        public List<string?> Guards { get; } = [];

        public string Initializer =>
            Guards.Contains(null) ? value : $"{string.Join(" || ", Guards.Distinct())} ? {value} : default";
    }
}
