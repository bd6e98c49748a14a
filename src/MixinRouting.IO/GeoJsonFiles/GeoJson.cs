using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using MixinRouting.IO.GeoJsonFiles;

namespace MixinRouting.IO;

/// <summary>
/// Writes results as GeoJSON feature collections, for any graph with coordinates. Planar coordinates are written as they are.
/// The stream stays open, and gets nothing if the arguments are refused.
/// </summary>
public static class GeoJson
{
    private static readonly JsonWriterOptions WriterOptions = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    /// <summary>
    /// Writes a route as one line with the properties <c>distance</c> and <c>nodes</c>, or no feature if it was not found.
    /// </summary>
    /// <exception cref="ArgumentException">The graph has no coordinates, or a route or option belongs to another.</exception>
    public static void WriteRoute<TWeight>(Stream stream, Graph graph, Route<TWeight> route, GeoJsonOptions? options = null)
        where TWeight : unmanaged, INumber<TWeight> =>
        WriteRoutes(stream, graph, [route], options);

    /// <summary>Writes a line for each route that was found, as <see cref="WriteRoute"/> does.</summary>
    /// <exception cref="ArgumentException">The graph has no coordinates, or a route or option belongs to another.</exception>
    public static void WriteRoutes<TWeight>(
        Stream stream, Graph graph, IEnumerable<Route<TWeight>> routes, GeoJsonOptions? options = null)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(routes);
        options ??= new();
        var shapes = new ArcShapes(graph, options);
        WriteCollection(stream, routes.Where(route => route.Found), "LineString", options, WriteLine, WriteProperties);

        void WriteLine(Utf8JsonWriter json, Route<TWeight> route)
        {
            var start = shapes.PositionOf(route.Nodes[0]);
            var arcShapes = route.Arcs.Select((arc, step) => shapes.ShapeOf(arc, route.Nodes[step], route.Nodes[step + 1]));
            var rest = arcShapes.SelectMany(shape => shape.Skip(1));
            json.WriteStartArray();

            // A line needs two positions even if the route is empty.
            foreach (var point in rest.DefaultIfEmpty(start).Prepend(start))
            {
                WritePosition(json, point);
            }

            json.WriteEndArray();
        }

        void WriteProperties(Utf8JsonWriter json, Route<TWeight> route)
        {
            json.WritePropertyName("distance");
            json.WriteRawValue(options.WeightFactor == 1
                ? route.Distance.ToString(null, CultureInfo.InvariantCulture)
                : (double.CreateTruncating(route.Distance) / options.WeightFactor).ToString(CultureInfo.InvariantCulture));
            json.WriteStartArray("nodes");
            Array.ForEach(route.Nodes, node => WriteNode(json, null, node, options));
            json.WriteEndArray();
        }
    }

    /// <summary>
    /// Writes a point for each centre, with the property <c>node</c>, or <c>from</c>, <c>to</c> and <c>offset</c>.
    /// </summary>
    /// <exception cref="ArgumentException">The graph has no coordinates, or a centre or option belongs to another.</exception>
    public static void WriteCenters(Stream stream, Graph graph, IEnumerable<Center> centers, GeoJsonOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(centers);
        options ??= new();
        var shapes = new ArcShapes(graph, options);
        WriteCollection(stream, centers, "Point", options, WritePoint, WriteProperties);

        void WritePoint(Utf8JsonWriter json, Center center) => WritePosition(json, shapes.PositionOf(center));

        void WriteProperties(Utf8JsonWriter json, Center center)
        {
            WriteNode(json, center.Node is null ? "from" : "node", center.From, options);
            if (center.Node is null)
            {
                WriteNode(json, "to", center.To, options);
                json.WriteNumber("offset", (double)center.Offset / options.WeightFactor);
            }
        }
    }

    private static void WriteCollection<T>(
        Stream stream, IEnumerable<T> items, string geometryType, GeoJsonOptions options,
        Action<Utf8JsonWriter, T> writeCoordinates, Action<Utf8JsonWriter, T> writeProperties)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var text = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(text, WriterOptions);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        WriteAttribution(json, options);
        json.WriteStartArray("features");
        foreach (var item in items)
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WriteStartObject("geometry");
            json.WriteString("type", geometryType);
            json.WritePropertyName("coordinates");
            writeCoordinates(json, item);
            json.WriteEndObject();
            json.WriteStartObject("properties");
            writeProperties(json, item);
            WriteAttribution(json, options);
            json.WriteEndObject();
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        text.Write("\n"u8);
        stream.Write(text.WrittenSpan);
    }

    private static void WriteAttribution(Utf8JsonWriter json, GeoJsonOptions options)
    {
        if (options.Attribution is not null)
        {
            json.WriteString("attribution", options.Attribution);
        }
    }

    private static void WritePosition(Utf8JsonWriter json, Point point)
    {
        json.WriteStartArray();
        json.WriteNumberValue(point.X);
        json.WriteNumberValue(point.Y);
        json.WriteEndArray();
    }

    private static void WriteNode(Utf8JsonWriter json, string? property, int node, GeoJsonOptions options)
    {
        if (property is not null)
        {
            json.WritePropertyName(property);
        }

        if (options.Names is { } names)
        {
            json.WriteStringValue(names.NameOf(node));
        }
        else
        {
            json.WriteNumberValue(node);
        }
    }
}
