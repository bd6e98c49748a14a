using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using MixinRouting.Cli.Searches;
using MixinRouting.IO;

namespace MixinRouting.Cli.Input;

/// <summary>The input of a command: a graph with its rules, and the file's own names and unit for the output.</summary>
internal sealed record InputNetwork(string Title, INodeNames Names)
{
    private TurnRules? _rules;

    /// <summary>The graph. For a grid it is a copy, which is made only if needed, since it takes far more memory.</summary>
    public Graph<int> Graph
    {
        get => field ??= GridUnit.GraphOf(Grid!);
        init;
    }

    public TurnRules Rules
    {
        get => _rules ??= TurnRules.None(Graph);
        init => _rules = value;
    }

    /// <summary>Whether there are any turn rules. Unlike <see cref="Rules"/>, it never copies a grid.</summary>
    public bool HasRules => _rules is { IsEmpty: false };

    /// <summary>The grid, if the input is one. It has the same node ids as <see cref="Graph"/>.</summary>
    public GridMap? Grid { get; init; }

    public WeightUnit Unit { get; init; }

    /// <summary>
    /// The true weights, if some do not fit in an <c>int</c>. <see cref="Graph"/> has its largest value for those.
    /// </summary>
    public long[]? WideWeights { get; init; }

    /// <summary>Whether names are text, even those made of digits, and not numbers.</summary>
    public bool HasTextNames { get; init; }

    public OsmNetwork? Map { get; init; }

    /// <summary>The credit that must stand wherever the network's data is shown, if there is one.</summary>
    public string? Attribution => Map is null ? null : OsmNetwork.Attribution;

    public bool HasCoordinates => Grid is not null || Graph.CoordinateSystem != CoordinateSystem.None;

    /// <summary>The course of each arc, where arcs are not straight.</summary>
    public Func<int, IReadOnlyList<GeoPoint>>? GeometryOf { get; init; }

    public Graph<long> LongGraph =>
        field ??= Graph.WithWeights<long>(WideWeights ?? Array.ConvertAll(Graph.Weights.ToArray(), weight => (long)weight));

    /// <summary>The rest of a sentence that begins with a route whose distance overflows.</summary>
    public string TooLongForInt =>
        $"is longer than {Unit.Format(Distances.Overflow<int>() - 1)}, the most that 32 bits hold"
        + (Unit.Decimals > 0 ? $" in steps of {Unit.Format(1)}" : "");

    /// <summary>What to do about a search that overflows and cannot go on with 64 bits.</summary>
    public string OverflowRemedy =>
        "Hierarchy queries, containers and oracles go no further. Use another search, such as "
        + (Grid is null ? "ch-potential or turns, or a coarser unit, with --decimals." : "jps or ch-potential.");

    /// <summary>Whether routes may begin and end at a node. Only a grid has closed nodes.</summary>
    public bool IsOpen(int node) => Grid?.IsOpen(Grid.KeyOf(node)) ?? true;

    public Graph<TWeight> GraphOf<TWeight>()
        where TWeight : unmanaged, INumber<TWeight> =>
        Graph as Graph<TWeight> ?? (Graph<TWeight>)(object)LongGraph;

    /// <summary>
    /// The pairs of nodes that two names stand for. A barrier on a map is one name with a node on each side, and a closed cell
    /// stands for no node.
    /// </summary>
    public IEnumerable<(int Source, int Target)> EndsOf(int source, int target)
    {
        if (!IsOpen(source) || !IsOpen(target))
        {
            return [];
        }

        return Map is null || source == target
            ? [(source, target)]
            : Map.NodesOf(Map.NodeIds[source]).SelectMany(_ => Map.NodesOf(Map.NodeIds[target]), (from, to) => (from, to));
    }

    /// <summary>Writes nodes as a pairs file takes them: by name, with a blank between them.</summary>
    public string Spell(params IEnumerable<int> nodes) => string.Join(' ', nodes.Select(Names.NameOf).Select(QuoteIfNeeded));

    public JsonNode ToJson(int node) =>
        HasTextNames
            ? JsonValue.Create(Names.NameOf(node))
            : JsonValue.Create(long.Parse(Names.NameOf(node), CultureInfo.InvariantCulture));

    public JsonObject ToJson(Answer? answer) => new()
    {
        ["distance"] = answer is null ? null : Unit.ToJson(answer.Distance),
        ["nodes"] = new JsonArray([.. (answer?.Nodes ?? []).Select(ToJson)]),
    };

    private static string QuoteIfNeeded(string name)
    {
        bool needsQuotes = name.Any(letter => char.IsWhiteSpace(letter) || letter == '"');
        return needsQuotes ? $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : name;
    }
}
