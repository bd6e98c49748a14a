using System.Globalization;
using MixinRouting.Cli.Output;
using MixinRouting.IO;

namespace MixinRouting.Cli.Input;

/// <summary>Makes networks from what the readers give.</summary>
internal static class Networks
{
    public static InputNetwork Generated(Graph<int> graph) =>
        new("A generated road network", new NumbersFromOne(graph.NodeCount)) { Graph = graph };

    public static InputNetwork OfMap(string title, OsmNetwork map) =>
        new(title, map.Names) { Graph = map.Graph, Rules = map.TurnRules, Map = map, GeometryOf = map.GeometryOf };

    public static InputNetwork OfGrid(string title, GridMap grid) =>
        new(title, MovingAi.NamesOf(grid)) { Grid = grid, Unit = GridUnit.Unit, HasTextNames = true };

    public static InputNetwork OfText(string title, NamedGraph<double> file, int? decimals, Terminal terminal)
    {
        var unit = decimals is { } count ? new(count) : UnitChoice.For(file.Graph);
        var (weights, roundingError) = unit.Scale(file.Graph.Weights);
        if (roundingError > 0)
        {
            terminal.Warn(
                $"Weights are rounded to multiples of {unit.Format(1)}, each by at most {roundingError:G3}. "
                + "--decimals sets how many decimals stay.");
        }

        var graph = file.Graph.WithWeights<int>(Array.ConvertAll(weights, int.CreateSaturating));
        return new(title, file.Names)
        {
            Graph = graph,
            Unit = unit,
            WideWeights = Array.Exists(weights, weight => weight > int.MaxValue) ? weights : null,
        };
    }

    /// <summary>
    /// Adds a reverse arc for each arc that is not a loop, and drops the turn rules. A map's two-way roads have theirs already.
    /// </summary>
    public static InputNetwork Undirected(InputNetwork network)
    {
        var graph = network.Graph;
        int[] turned = [.. Enumerable.Range(0, graph.ArcCount).Where(NeedsReverse)];
        var both = Graph.FromArcs<int>(
            graph.NodeCount,
            [.. graph.Tails, .. turned.Select(arc => graph.Heads[arc])],
            [.. graph.Heads, .. turned.Select(arc => graph.Tails[arc])],
            [.. graph.Weights, .. turned.Select(arc => graph.Weights[arc])]);
        both = graph.CoordinateSystem switch
        {
            CoordinateSystem.Planar => both.WithCoordinates(graph.Coordinates),
            CoordinateSystem.Geographic =>
                both.WithGeographicCoordinates([.. Enumerable.Range(0, graph.NodeCount).Select(graph.GeoPointOf)]),
            _ => both,
        };
        return network with
        {
            Graph = both,
            Rules = TurnRules.None(both),
            GeometryOf = network.GeometryOf is null ? null : GeometryOf,
            WideWeights = network.WideWeights is { } wide ? [.. wide, .. turned.Select(arc => wide[arc])] : null,
        };

        bool NeedsReverse(int arc) => graph.Tails[arc] != graph.Heads[arc] && (network.Map is null || !HasWayBack(graph, arc));

        IReadOnlyList<GeoPoint> GeometryOf(int arc) =>
            arc < graph.ArcCount ? network.GeometryOf(arc) : [.. network.GeometryOf(turned[arc - graph.ArcCount]).Reverse()];
    }

    /// <summary>A part of a network under the names of the whole, without turn rules.</summary>
    public static InputNetwork PartOf(InputNetwork network, Subgraph<int> part) => network with
    {
        Graph = part.Graph,
        Grid = null,
        Names = new NamesInPart(network.Names, part),
        Rules = TurnRules.None(part.Graph),
        GeometryOf = network.GeometryOf is { } geometryOf ? arc => geometryOf(part.OriginalArcs[arc]) : null,
    };

    private static bool HasWayBack(Graph<int> graph, int arc)
    {
        foreach (var back in graph.Outgoing[graph.Heads[arc]])
        {
            if (back.Neighbor == graph.Tails[arc] && back.Weight == graph.Weights[arc])
            {
                return true;
            }
        }

        return false;
    }

    private sealed class NamesInPart(INodeNames whole, Subgraph<int> part) : INodeNames
    {
        public string NameOf(int node) => whole.NameOf(part.OriginalNodes[node]);

        public bool TryGetNode(string name, out int node)
        {
            node = whole.TryGetNode(name, out int original) ? part.OriginalNodes.BinarySearch(original) : -1;
            return node >= 0;
        }
    }

    /// <summary>Names nodes as DIMACS does. The readers have such a class too, but the tool sees only their public API.</summary>
    private sealed class NumbersFromOne(int count) : INodeNames
    {
        public string NameOf(int node) => $"{node + 1}";

        public bool TryGetNode(string name, out int node)
        {
            bool isNumber = int.TryParse(name, CultureInfo.InvariantCulture, out int number);
            node = number - 1;
            return isNumber && (uint)node < count;
        }
    }
}
