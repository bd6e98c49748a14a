using MixinRouting.IO.OpenStreetMap;
using MixinRouting.IO.OpenStreetMap.Building;
using MixinRouting.IO.OpenStreetMap.Reading;

namespace MixinRouting.IO;

/// <summary>The roads of an OpenStreetMap file for one kind of vehicle. It is immutable.</summary>
public sealed class OsmNetwork
{
    /// <summary>The credit that OpenStreetMap's licence asks for wherever its data is shown.</summary>
    public const string Attribution = "© OpenStreetMap contributors, ODbL, https://www.openstreetmap.org/copyright";

    private readonly RoadGraph _roads;
    private readonly OsmNodeNames _names;

    internal OsmNetwork(RoadGraph roads, TurnRules restrictions, UTurnPolicy uTurns, OsmReport report)
    {
        _roads = roads;
        _names = new(roads.NodeIds);
        Names = new GraphNames(roads.Graph, _names);
        Restrictions = restrictions;
        TurnRules = restrictions.WithUTurns(uTurns);
        Report = report;
    }

    /// <summary>The junctions and way ends with their positions, and the arcs with their travel times in milliseconds.</summary>
    public Graph<int> Graph => _roads.Graph;

    /// <summary>All that a legal route obeys: the restrictions, and the profile's rule on U-turns.</summary>
    public TurnRules TurnRules { get; }

    /// <summary>The restriction relations alone, with free U-turns.</summary>
    public TurnRules Restrictions { get; }

    /// <summary>What the import used, and what it skipped and why.</summary>
    public OsmReport Report { get; }

    /// <summary>Each node's OpenStreetMap id, ascending. A barrier has a node on each of its sides, all with its id.</summary>
    public ReadOnlySpan<long> NodeIds => _roads.NodeIds;

    /// <summary>The OpenStreetMap ids as text. A barrier's id names the first of its nodes.</summary>
    public INodeNames Names { get; }

    /// <summary>The id of each arc's way, by arc id.</summary>
    public ReadOnlySpan<long> WayIds => _roads.WayIds;

    /// <summary>Each arc's length along its geometry, by arc id.</summary>
    public ReadOnlySpan<double> LengthsMeters => _roads.LengthsMeters;

    /// <summary>What gives a GeoJSON file this map's geometry, node ids and credit.</summary>
    public GeoJsonOptions GeoJsonOptions => new() { GeometryOf = GeometryOf, Names = Names, Attribution = Attribution };

    /// <summary>Whether a file begins as PBF or XML does, plain or gzip. Its name does not matter.</summary>
    public static bool CanRead(string path)
    {
        using var file = File.OpenRead(path);
        return OsmFile.IsMap(file);
    }

    /// <summary>Imports a PBF or XML file, plain or gzip. The format is told by the content.</summary>
    /// <exception cref="InputFormatException">The file is damaged or beyond a limit.</exception>
    public static OsmNetwork Read(string path, OsmOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var file = File.OpenRead(path);
        return Read(file, path, options, cancellationToken);
    }

    /// <summary>Imports the rest of a stream, and leaves it open. If it cannot seek, all its nodes are held in memory.</summary>
    /// <param name="stream">PBF or XML, plain or gzip.</param>
    /// <param name="name">What messages call the stream.</param>
    /// <param name="options">The profile, progress and threads.</param>
    /// <param name="cancellationToken">Stops the import.</param>
    /// <exception cref="InputFormatException">The data is damaged or beyond a limit.</exception>
    public static OsmNetwork Read(
        Stream stream, string name, OsmOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return new OsmImport(stream, options ?? new(), cancellationToken).Run(name);
    }

    /// <summary>
    /// The nodes with an OpenStreetMap id: one for a junction or way end, one for each side of a barrier, else none.
    /// </summary>
    public int[] NodesOf(long osmId) => _names.NodesOf(osmId);

    /// <summary>The points of an arc from its tail to its head, both included.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such arc.</exception>
    public GeoPoint[] GeometryOf(int arc)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(arc);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(arc, Graph.ArcCount);
        return _roads.Segments.GeometryOf(_roads.PassageOf(arc));
    }
}
