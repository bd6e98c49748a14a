using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using MixinRouting.Cli.Searches;
using MixinRouting.IO;

namespace MixinRouting.Cli.Input;

/// <summary>The input of a command: a graph with its rules, and the file's own names and unit for the output.</summary>
internal sealed record InputNetwork(string Title, Graph<int> Graph, INodeNames Names, TurnRules Rules)
{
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

    public bool HasCoordinates => Graph.CoordinateSystem != CoordinateSystem.None;

    /// <summary>The course of each arc, where arcs are not straight.</summary>
    public Func<int, IReadOnlyList<GeoPoint>>? GeometryOf { get; init; }

    public Graph<long> LongGraph =>
        field ??= Graph.WithWeights<long>(WideWeights ?? Array.ConvertAll(Graph.Weights.ToArray(), weight => (long)weight));

    /// <summary>The rest of a sentence that begins with a route whose distance overflows.</summary>
    public string TooLongForInt =>
        $"is longer than {Unit.Format(Distances.Overflow<int>() - 1)}, the most that 32 bits hold"
        + (Unit.Decimals > 0 ? $" in steps of {Unit.Format(1)}" : "");

    public Graph<TWeight> GraphOf<TWeight>()
        where TWeight : unmanaged, INumber<TWeight> =>
        Graph as Graph<TWeight> ?? (Graph<TWeight>)(object)LongGraph;

    /// <summary>The pairs of nodes that two names stand for. A barrier on a map is one name with a node on each side.</summary>
    public IEnumerable<(int Source, int Target)> EndsOf(int source, int target) =>
        Map is null || source == target
            ? [(source, target)]
            : Map.NodesOf(Map.NodeIds[source]).SelectMany(_ => Map.NodesOf(Map.NodeIds[target]), (from, to) => (from, to));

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
