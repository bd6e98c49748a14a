using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Graphs;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>An immutable directed graph with non-negative weights. Any number of threads may share it.</summary>
/// <typeparam name="TWeight"><c>int</c>, <c>long</c>, <c>float</c> or <c>double</c>.</typeparam>
public sealed class Graph<TWeight> : Graph
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly TWeight[] _weights;
    private readonly Lazy<Adjacency<TWeight>> _outgoing;
    private readonly Lazy<Adjacency<TWeight>> _incoming;
    private readonly Lazy<ulong> _fingerprint;

    internal Graph(int nodeCount, int[] tails, int[] heads, TWeight[] weights)
        : base(nodeCount, tails, heads, CoordinateSystem.None, [])
    {
        _weights = weights;
        _outgoing = new(() => Adjacency<TWeight>.GroupBy(nodeCount, tails, heads, weights));
        _incoming = new(() => Adjacency<TWeight>.GroupBy(nodeCount, heads, tails, weights));
        LocalCopySource = new(nodeCount, _outgoing, _incoming);
        _fingerprint = new(ComputeFingerprint);
    }

    /// <summary>Shares the arcs of another graph, and gives its nodes other coordinates.</summary>
    private Graph(Graph<TWeight> arcs, CoordinateSystem coordinateSystem, Point[] coordinates)
        : base(arcs.NodeCount, arcs.TailArray, arcs.HeadArray, coordinateSystem, coordinates)
    {
        _weights = arcs._weights;
        _outgoing = arcs._outgoing;
        _incoming = arcs._incoming;
        LocalCopySource = arcs.LocalCopySource;
        _fingerprint = arcs._fingerprint;
        RoundingWarning = arcs.RoundingWarning;
    }

    /// <summary>Shares the arrays of another graph, with tails and heads swapped.</summary>
    private Graph(Graph<TWeight> mirror)
        : base(mirror.NodeCount, mirror.HeadArray, mirror.TailArray, mirror.CoordinateSystem, mirror.CoordinateArray)
    {
        _weights = mirror._weights;
        _outgoing = mirror._incoming;
        _incoming = mirror._outgoing;
        LocalCopySource = new(NodeCount, _outgoing, _incoming);
        RoundingWarning = mirror.RoundingWarning;
        _fingerprint = new(ComputeFingerprint);
    }

    /// <summary>Each arc's weight, by arc id.</summary>
    public ReadOnlySpan<TWeight> Weights => _weights;

    /// <summary>The arcs that leave each node, in the order of their ids.</summary>
    public Adjacency<TWeight> Outgoing => _outgoing.Value;

    /// <summary>The arcs that enter each node, in the order of their ids. They take no memory until first asked for.</summary>
    public Adjacency<TWeight> Incoming => _incoming.Value;

    /// <inheritdoc/>
    public override ulong Fingerprint => _fingerprint.Value;

    /// <summary>
    /// The memory that the graph holds, including what it shares with graphs that were derived from it. It grows when
    /// <see cref="Outgoing"/> or <see cref="Incoming"/> is first asked for, and when searches renumber a large graph.
    /// </summary>
    public long SizeInBytes
    {
        get
        {
            long bytesPerArc = (2 * sizeof(int)) + Unsafe.SizeOf<TWeight>();
            long listBytes = bytesPerArc * ArcCount;
            long coordinateBytes = (long)Unsafe.SizeOf<Point>() * Coordinates.Length;
            long copyBytes = LocalCopySource.Copy?.SizeInBytes ?? 0;
            return listBytes + coordinateBytes + BytesOf(_outgoing) + BytesOf(_incoming) + copyBytes;

            static long BytesOf(Lazy<Adjacency<TWeight>> arcs) => arcs.IsValueCreated ? arcs.Value.SizeInBytes : 0;
        }
    }

    internal LocalCopySource<TWeight> LocalCopySource { get; }

    /// <inheritdoc/>
    public override double WeightAsDouble(int arc) => double.CreateTruncating(_weights[arc]);

    /// <summary>The same graph with a planar position for each node.</summary>
    /// <exception cref="ArgumentException">There is not one finite point for each node.</exception>
    public Graph<TWeight> WithCoordinates(ReadOnlySpan<Point> points) => WithCoordinates(CoordinateSystem.Planar, points);

    /// <summary>
    /// The same graph with planar or geographic coordinates, for code that passes on the coordinates of another graph. For
    /// <see cref="CoordinateSystem.None"/>, pass no points.
    /// </summary>
    /// <exception cref="ArgumentException">There is not one valid point for each node, or no such coordinate system.</exception>
    public Graph<TWeight> WithCoordinates(CoordinateSystem coordinateSystem, ReadOnlySpan<Point> points) =>
        Enum.IsDefined(coordinateSystem)
            ? WithOwnedCoordinates(coordinateSystem, points.ToArray())
            : throw new ArgumentOutOfRangeException(nameof(coordinateSystem), coordinateSystem, "There is no such system.");

    /// <summary>The same graph with a position on the Earth for each node.</summary>
    /// <exception cref="ArgumentException">There is not one valid position for each node.</exception>
    public Graph<TWeight> WithGeographicCoordinates(ReadOnlySpan<GeoPoint> points)
    {
        var coordinates = new Point[points.Length];
        for (int node = 0; node < points.Length; node++)
        {
            coordinates[node] = new(points[node].LongitudeDegrees, points[node].LatitudeDegrees);
        }

        return WithOwnedCoordinates(CoordinateSystem.Geographic, coordinates);
    }

    /// <summary>The same nodes, arcs and coordinates with other weights, by arc id.</summary>
    /// <exception cref="ArgumentException">There is not one finite, non-negative weight for each arc.</exception>
    public Graph<TOther> WithWeights<TOther>(ReadOnlySpan<TOther> weights)
        where TOther : unmanaged, INumber<TOther> =>
        new(FromOwnedArcs(NodeCount, TailArray, HeadArray, weights.ToArray()), CoordinateSystem, CoordinateArray);

    /// <summary>
    /// The reverse (transposed) graph, in which every arc points the other way and keeps its id. It shares this graph's memory.
    /// </summary>
    public Graph<TWeight> Reversed() => new(this);

    /// <summary>Validates the array and keeps it, so the caller must not change it afterwards.</summary>
    internal Graph<TWeight> WithOwnedCoordinates(CoordinateSystem coordinateSystem, Point[] points)
    {
        GraphChecks.RequireCoordinates(coordinateSystem, points, NodeCount);
        return new(this, coordinateSystem, points);
    }

    private ulong ComputeFingerprint()
    {
        var hash = new Checksum();
        AppendTo(hash.Append, [NodeCount, ArcCount]);

        // The number 1 has different bytes in each of the four weight types, so hashing it tells them apart.
        AppendTo(hash.Append, [TWeight.One]);
        AppendTo(hash.Append, TailArray);
        AppendTo(hash.Append, HeadArray);
        AppendTo(hash.Append, _weights);
        return hash.Value;
    }
}
