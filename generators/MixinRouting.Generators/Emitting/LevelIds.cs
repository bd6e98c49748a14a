using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Writes the expressions that translate node and arc ids between graph levels. The loop runs on the top level, but a hook may
/// expect the ids of a lower one. This class remembers which fields and variables the expressions use, so that only those are
/// declared. In a search without layers, every id stays as it is.
/// </summary>
internal sealed class LevelIds(SearchPlan plan)
{
    private readonly SortedDictionary<string, string> _maps = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, string> _ends = new(StringComparer.Ordinal);

    /// <summary>The fields that map top-level ids to a lower level, each with the expression that initializes it.</summary>
    public IEnumerable<KeyValuePair<string, string>> Maps => _maps;

    public bool IsTop(GraphLevel level) => plan.Composition.IsSameGraph(level, GraphLevel.Top);

    /// <summary>The id that a top-level node has on the given level.</summary>
    public string Node(GraphLevel level, string topNode) => Mapped(level, "Nodes", topNode);

    /// <summary>The id that a top-level arc has on the given level. It is -1 for an arc that a layer made up.</summary>
    public string Arc(GraphLevel level, string topArc) => Mapped(level, "Arcs", topArc);

    /// <summary>The node on the given level at which routes from an input node begin, or routes to it end.</summary>
    public string Lift(GraphLevel level, Side side, string inputNode)
    {
        var lowest = plan.Composition.Lowest(level);
        return lowest == GraphLevel.Input ? inputNode : $"Layers.{side.End}On({Library}GraphLevel.{lowest}, {inputNode})";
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

    private string Mapped(GraphLevel level, string kind, string id)
    {
        if (IsTop(level))
        {
            return id;
        }

        level = plan.Composition.Lowest(level);
        string field = $"_{Identifiers.CamelCase(level.ToString())}{kind}";
        _maps[field] = $"Layers.{kind}On({Library}GraphLevel.{level})";
        return $"{field}[{id}]";
    }
}
