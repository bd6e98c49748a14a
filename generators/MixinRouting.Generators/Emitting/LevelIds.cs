using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.SearchPlan;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Spells a node, arc, source or target in the ids of a level, and remembers which maps and variables that took. Without
/// layers, every id is spelled as it is.
/// </summary>
internal sealed class LevelIds(SearchPlan plan)
{
    private readonly SortedDictionary<string, string> _maps = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, string> _ends = new(StringComparer.Ordinal);

    /// <summary>The fields that hold maps, with their values.</summary>
    public IEnumerable<KeyValuePair<string, string>> Maps => _maps;

    public bool IsTop(GraphLevel level) => plan.Composition.Lowest(level) == plan.TopLevel;

    public string Node(GraphLevel level, string topNode) => Mapped(level, "Nodes", topNode);

    /// <summary>The result is -1 for an arc that a layer made up.</summary>
    public string Arc(GraphLevel level, string topArc) => Mapped(level, "Arcs", topArc);

    /// <summary>An input node on a level, as the beginning or the end of a route.</summary>
    public string Lift(GraphLevel level, Side side, string inputNode) =>
        plan.Composition.Lowest(level) is not GraphLevel.Input and var distinct
            ? $"Layers.{side.End}On({Library}GraphLevel.{distinct}, {inputNode})"
            : inputNode;

    /// <summary>The variable for the run's one source or target on a level.</summary>
    public string End(GraphLevel level, Side side)
    {
        level = plan.Composition.Lowest(level);
        string name = Identifiers.CamelCase(level == GraphLevel.Input ? side.End : $"{level}{side.End}");
        _ends[name] = Lift(level, side, $"{side.Ends}[0].Node");
        return name;
    }

    /// <summary>Emits a method body, preceded by the end variables that it turns out to use.</summary>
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
