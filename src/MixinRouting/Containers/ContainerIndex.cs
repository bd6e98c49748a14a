using System.Runtime.CompilerServices;
using MixinRouting.Containers.Building;
using MixinRouting.Containers.Geometry;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>A container for each arc of a graph, and a backward one if the search runs from both ends.</summary>
/// <typeparam name="TContainer">The shape.</typeparam>
public sealed class ContainerIndex<TContainer> : IStorableIndex<ContainerIndex<TContainer>, Graph<int>>
    where TContainer : unmanaged, IGeometricContainer<TContainer>
{
    private readonly ulong _scopeFingerprint;

    private ContainerIndex(
        ulong scopeFingerprint, NodeGrid grid, BitSet? coveredNodes, TContainer[] forward, TContainer[] backward)
    {
        _scopeFingerprint = scopeFingerprint;
        Grid = grid;
        CoveredNodes = coveredNodes;
        Forward = forward;
        Backward = backward;
    }

    static string IStorableIndex<ContainerIndex<TContainer>, Graph<int>>.Kind =>
        IndexFile.ToKind($"containers/{TContainer.Name}");

    /// <inheritdoc/>
    public long SizeInBytes
    {
        get
        {
            long containerCount = (long)Forward.Length + (SharesArray ? 0 : Backward.Length);
            return (containerCount * Unsafe.SizeOf<TContainer>()) + (8L * CoveredWords.Length);
        }
    }

    internal NodeGrid Grid { get; }

    /// <summary>The nodes whose arcs have containers, or null if all do.</summary>
    internal BitSet? CoveredNodes { get; }

    internal TContainer[] Forward { get; }

    /// <summary>
    /// The backward containers, or none if the search runs only forward. On a hierarchy each arc serves one side only, so this is
    /// the same array as <see cref="Forward"/>.
    /// </summary>
    internal TContainer[] Backward { get; }

    private ReadOnlySpan<ulong> CoveredWords => CoveredNodes is { } nodes ? nodes.Words : [];

    private bool SharesArray => ReferenceEquals(Forward, Backward);

    /// <summary>Builds the containers of both directions. It reads <see cref="ContainerOptions"/> from the settings.</summary>
    /// <exception cref="ArgumentException">The graph has no coordinates.</exception>
    public static ContainerIndex<TContainer> Build(
        Graph<int> graph, PrepareOptions? options = null, CancellationToken cancellationToken = default) =>
        Preparation.Build<ContainerIndex<TContainer>>(graph, options, cancellationToken);

    static ContainerIndex<TContainer> IIndex<ContainerIndex<TContainer>, Graph<int>>.Build(
        Graph<int> graph, Preparation preparation)
    {
        RequireCoordinates(graph);
        var scope = new ContainerScope(graph, preparation);
        var builder = new ContainerBuilder<TContainer>(scope, preparation);
        var forward = new TContainer[graph.ArcCount];
        int backwardCount = preparation.RunsBackward ? graph.ArcCount : 0;
        var backward = scope.Hierarchy is null ? new TContainer[backwardCount] : forward;
        builder.Fill(Side.Forward, forward);
        if (backward.Length > 0)
        {
            builder.Fill(Side.Backward, backward);
        }

        return new(scope.Fingerprint, builder.Grid, builder.CoveredNodes, forward, backward);
    }

    static ContainerIndex<TContainer> IStorableIndex<ContainerIndex<TContainer>, Graph<int>>.Read(
        IndexReader reader, Graph<int> graph, Preparation preparation)
    {
        RequireCoordinates(graph);
        reader.Require(reader.Read<int>() == Unsafe.SizeOf<TContainer>(), "the containers have another size than this shape");
        ulong scopeFingerprint = reader.Read<ulong>();
        var grid = new NodeGrid(graph, reader.Read<GridProjection>());
        var coveredNodes = ReadCoveredNodes(reader, graph.NodeCount);
        var forward = reader.ReadArray<TContainer>(graph.ArcCount);
        bool sharesArray = reader.ReadInRange(0, 1) == 1;
        var backward = sharesArray ? forward : reader.ReadArray<TContainer>();
        reader.Require(backward.Length == 0 || backward.Length == forward.Length, "some backward containers are missing");
        return new(scopeFingerprint, grid, coveredNodes, forward, backward);
    }

    void IStorableIndex.Write(IndexWriter writer)
    {
        writer.Write(Unsafe.SizeOf<TContainer>());
        writer.Write(_scopeFingerprint);
        writer.Write(Grid.Projection);
        writer.WriteArray(CoveredWords);
        writer.WriteArray<TContainer>(Forward);
        writer.Write(SharesArray ? 1 : 0);
        if (!SharesArray)
        {
            writer.WriteArray<TContainer>(Backward);
        }
    }

    bool IIndex<ContainerIndex<TContainer>, Graph<int>>.Fits(Graph<int> graph, Preparation preparation) =>
        (!preparation.RunsBackward || Backward.Length == Forward.Length)
        && _scopeFingerprint == new ContainerScope(graph, preparation).Fingerprint;

    private static BitSet? ReadCoveredNodes(IndexReader reader, int nodeCount)
    {
        ulong[] words = reader.ReadArray<ulong>();
        reader.Require(words.Length == 0 || words.Length == BitSet.WordCount(nodeCount), "the set of nodes has the wrong size");
        return words.Length == 0 ? null : new(words);
    }

    private static void RequireCoordinates(Graph graph)
    {
        if (graph.CoordinateSystem == CoordinateSystem.None)
        {
            throw new ArgumentException(
                "Containers need coordinates, and the graph has none. "
                + "Add them with WithCoordinates, or use Landmarks or a hierarchy.");
        }
    }
}
