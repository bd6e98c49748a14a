using System.Numerics;
using System.Runtime.InteropServices;
using MixinRouting.IO.CsvFiles;
using MixinRouting.IO.Text;

namespace MixinRouting.IO;

/// <summary>Reads edge lists and node lists from CSV or TSV, plain or gzip. Nodes are numbered as they first appear.</summary>
public static class Csv
{
    /// <summary>Reads a graph with <c>double</c> weights.</summary>
    /// <inheritdoc cref="Read{TWeight}"/>
    public static NamedGraph<double> Read(
        string path, string? nodesPath = null, CsvOptions? options = null, CancellationToken cancellationToken = default) =>
        Read<double>(path, nodesPath, options, cancellationToken);

    /// <summary>Reads a graph with <c>int</c>, <c>long</c>, <c>float</c> or <c>double</c> weights.</summary>
    /// <param name="path">The edge list. Each row is one arc.</param>
    /// <param name="nodesPath">The node list, if any, which gives coordinates and may add nodes without arcs.</param>
    /// <param name="options">Column names, limits, and where warnings go.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="InputFormatException">A file is damaged, ambiguous or beyond a limit.</exception>
    public static NamedGraph<TWeight> Read<TWeight>(
        string path, string? nodesPath = null, CsvOptions? options = null, CancellationToken cancellationToken = default)
        where TWeight : unmanaged, INumber<TWeight>
    {
        options ??= new();
        var nodes = new NamedNodes(Math.Min(options.MaxNodes, Graph.MaxCount));
        using var edgeLines = LineReader.Open(path, options, cancellationToken);
        var (tails, heads, weights) = EdgeListReader.Read<TWeight>(edgeLines, options, nodes);
        using var nodeLines = nodesPath is null ? null : LineReader.Open(nodesPath, options, cancellationToken);
        var (system, points) = nodeLines is null ? (CoordinateSystem.None, []) : NodeListReader.Read(nodeLines, options, nodes);

        var graph = Graph.FromArcs<TWeight>(
            nodes.Count, CollectionsMarshal.AsSpan(tails), CollectionsMarshal.AsSpan(heads), CollectionsMarshal.AsSpan(weights));
        graph = system switch
        {
            CoordinateSystem.Planar => graph.WithCoordinates(points),
            CoordinateSystem.Geographic =>
                graph.WithGeographicCoordinates(Array.ConvertAll(points, point => new GeoPoint(point.Y, point.X))),
            _ => graph,
        };
        return new(graph, nodes);
    }
}
