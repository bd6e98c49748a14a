using System.IO.Hashing;
using System.Numerics;
using System.Runtime.InteropServices;
using MixinRouting.Graphs;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>
/// The part of a <see cref="Graph{TWeight}"/> that does not depend on the weight type. Nodes are numbered from 0, and an
/// arc's id is its position in the lists that the graph was built from.
/// </summary>
public abstract class Graph
{
    /// <summary>The most nodes, and the most arcs, that a graph can have.</summary>
    public const int MaxCount = 1 << 30;

    private readonly Point[] _coordinates;
    private readonly Lazy<ulong> _coordinateFingerprint;

    private protected Graph(int nodeCount, int[] tails, int[] heads, CoordinateSystem coordinateSystem, Point[] coordinates)
    {
        NodeCount = nodeCount;
        TailArray = tails;
        HeadArray = heads;
        CoordinateSystem = coordinateSystem;
        _coordinates = coordinates;
        _coordinateFingerprint = new(() =>
        {
            var hash = new XxHash3((long)coordinateSystem);
            AppendTo(hash.Append, coordinates);
            return hash.GetCurrentHashAsUInt64();
        });
    }

    /// <summary>The number of nodes.</summary>
    public int NodeCount { get; }

    /// <summary>The number of arcs.</summary>
    public int ArcCount => TailArray.Length;

    /// <summary>The node at which each arc starts, by arc id.</summary>
    public ReadOnlySpan<int> Tails => TailArray;

    /// <summary>The node at which each arc ends, by arc id.</summary>
    public ReadOnlySpan<int> Heads => HeadArray;

    /// <summary>Whether <see cref="Coordinates"/> are planar, geographic or absent.</summary>
    public CoordinateSystem CoordinateSystem { get; }

    /// <summary>Each node's position. It is empty if the graph has no coordinates.</summary>
    public ReadOnlySpan<Point> Coordinates => _coordinates;

    /// <summary>
    /// A hash of the nodes, arcs and weights, by which an index recognises its graph. It is the same in every release.
    /// </summary>
    public abstract ulong Fingerprint { get; }

    /// <summary>A hash of the coordinates, for indexes that depend on them too.</summary>
    public ulong CoordinateFingerprint => _coordinateFingerprint.Value;

    /// <summary>
    /// Says how the weights were rounded, if this graph came from scaling to integers. Every search that is prepared on the graph
    /// repeats it among its warnings.
    /// </summary>
    internal string? RoundingWarning { get; set; }

    /// <summary>The graph that this one was made from to build indexes on. Those indexes can be saved for that graph.</summary>
    internal Graph? DerivedFrom { get; set; }

    private protected int[] TailArray { get; }

    private protected int[] HeadArray { get; }

    private protected Point[] CoordinateArray => _coordinates;

    /// <summary>
    /// Builds a graph from an edge list: the tail, head and weight of each directed arc. The lists are copied. Loops, parallel
    /// arcs and zero weights are allowed.
    /// </summary>
    /// <typeparam name="TWeight"><c>int</c>, <c>long</c>, <c>float</c> or <c>double</c>.</typeparam>
    /// <exception cref="ArgumentException">
    /// A node is out of range, a weight is negative or not finite, or the lengths differ.
    /// </exception>
    public static Graph<TWeight> FromArcs<TWeight>(
        int nodeCount, ReadOnlySpan<int> tails, ReadOnlySpan<int> heads, ReadOnlySpan<TWeight> weights)
        where TWeight : unmanaged, INumber<TWeight> =>
        FromOwnedArcs(nodeCount, tails.ToArray(), heads.ToArray(), weights.ToArray());

    /// <summary>A node's latitude and longitude on a geographic graph.</summary>
    /// <exception cref="InvalidOperationException">The graph has no geographic coordinates.</exception>
    public GeoPoint GeoPointOf(int node)
    {
        if (CoordinateSystem != CoordinateSystem.Geographic)
        {
            throw new InvalidOperationException(
                "The graph has no geographic coordinates. Add them with WithGeographicCoordinates.");
        }

        NodeChecks.RequireNode(node, NodeCount);
        return new(_coordinates[node].Y, _coordinates[node].X);
    }

    /// <summary>An arc's weight for code that serves every weight type. A <c>long</c> beyond 2^53 is rounded.</summary>
    public abstract double WeightAsDouble(int arc);

    /// <summary>Validates the arrays and keeps them, so the caller must not change them afterwards.</summary>
    internal static Graph<TWeight> FromOwnedArcs<TWeight>(int nodeCount, int[] tails, int[] heads, TWeight[] weights)
        where TWeight : unmanaged, INumber<TWeight>
    {
        GraphChecks.RequireArcs(nodeCount, tails, heads, weights);
        return new(nodeCount, tails, heads, weights);
    }

    private protected static void AppendTo<T>(Action<ReadOnlySpan<byte>> append, T[] values)
        where T : unmanaged
    {
        // The array is hashed in pieces, because the bytes of a large one do not fit in one span.
        const int PieceLength = 1 << 20;
        for (int start = 0; start < values.Length; start += PieceLength)
        {
            var piece = values.AsSpan(start, Math.Min(PieceLength, values.Length - start));
            append(MemoryMarshal.AsBytes(piece));
        }
    }
}
