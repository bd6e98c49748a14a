using System.Globalization;
using MixinRouting.Testing.Verifying;

namespace MixinRouting.Testing;

/// <summary>
/// A search failed verification. The message says what is wrong, and gives the graph as C# to paste into a test.
/// </summary>
public sealed class VerificationException : Exception
{
    private const int MostPrintedItems = 100;

    internal VerificationException(Finding finding, Graph? graph)
        : base(finding.Text.ToString(CultureInfo.InvariantCulture) + Describe(graph), finding.Cause)
    {
        Fault = finding.Fault;
        Aspect = finding.Aspect;
        Arc = finding.Arc;
        SourceNode = finding.Source;
        TargetNode = finding.Target;
        Graph = graph;
    }

    /// <summary>The kind of failure.</summary>
    public SearchFault Fault { get; }

    /// <summary>The aspect that breaks its contract, where the verifier can tell.</summary>
    public Type? Aspect { get; }

    /// <summary>The arc on which it does so.</summary>
    public int? Arc { get; }

    /// <summary>The source of the failing query, where there is one.</summary>
    public int? SourceNode { get; }

    /// <summary>The target of the failing query, where there is one.</summary>
    public int? TargetNode { get; }

    /// <summary>The shrunken graph that the ids refer to, or null for a graph type of your own.</summary>
    public Graph? Graph { get; }

    private static string Describe(Graph? graph) => graph switch
    {
        null => "",
        { ArcCount: > MostPrintedItems } or { NodeCount: > MostPrintedItems } => string.Create(
            CultureInfo.InvariantCulture,
            $"\nThe graph has {graph.NodeCount} nodes and {graph.ArcCount} arcs; see the Graph property."),
        Graph<int> typed => Print(typed, "int", typed.Weights, ""),
        Graph<long> typed => Print(typed, "long", typed.Weights, ""),
        Graph<float> typed => Print(typed, "float", typed.Weights, "f"),
        _ => Print(graph, "double", ((Graph<double>)graph).Weights, ""),
    };

    private static string Print<TWeight>(Graph graph, string weightType, ReadOnlySpan<TWeight> weights, string suffix)
    {
        string coordinates = graph.CoordinateSystem switch
        {
            CoordinateSystem.Planar =>
                $"\n    .WithCoordinates({List(graph.Coordinates, point => $"new({point.X}, {point.Y})")})",
            CoordinateSystem.Geographic =>
                $"\n    .WithGeographicCoordinates({List(graph.Coordinates, point => $"new({point.Y}, {point.X})")})",
            _ => "",
        };
        string arcs = $"tails: {List(graph.Tails, node => $"{node}")}, heads: {List(graph.Heads, node => $"{node}")}";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"\nGraph.FromArcs<{weightType}>({graph.NodeCount}, {arcs}, "
            + $"weights: {List(weights, weight => $"{weight}{suffix}")}){coordinates}");
    }

    private static string List<T>(ReadOnlySpan<T> items, Func<T, FormattableString> print) =>
        $"[{string.Join(", ", items.ToArray().Select(item => FormattableString.Invariant(print(item))))}]";
}
