using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting;

/// <summary>
/// A distance oracle after Buchholz and Riedhofer, "Hierarchische Graphen zur kürzesten Wegesuche in planaren Graphen". It
/// separates the graph recursively and stores each node's distances to and from the separators above it. Unlike a search, it
/// serves any number of threads at once.
/// </summary>
public sealed partial class SeparatorHierarchy : ISearch<int>
{
    private const int PrefetchDistance = 8;
    private const int EntriesPerCacheLine = 16;

    private readonly Graph<int> _graph;
    private readonly SeparatorLayout _layout;
    private readonly ChordalWeights _weights;
    private readonly SeparatorTables _tables;
    private readonly TreeArcs _treeArcs;
    private readonly RegionCodes _codes;
    private readonly RowHeader[] _headers;

    private SeparatorHierarchy(Graph<int> graph, SeparatorVariant variant, SeparatorLayout layout, ChordalWeights weights, SeparatorTables tables)
    {
        (_graph, Variant, _layout, _weights, _tables, _codes) = (graph, variant, layout, weights, tables, layout.Codes);
        _treeArcs = new(graph, layout.Trees);
        _headers = RowHeader.ByNode(layout, _treeArcs);
    }

    /// <summary>Which distances the tables hold.</summary>
    public SeparatorVariant Variant { get; }

    /// <inheritdoc/>
    public long SizeInBytes => _layout.SizeInBytes(_tables.IsSymmetric);

    /// <summary>The region that contains all others.</summary>
    public SeparatorRegion Root => new(_layout.Tree, 0);

    /// <summary>The region whose separator holds a node or, for a node in a dangling tree, the node that the tree hangs from.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    public SeparatorRegion RegionOf(int node)
    {
        GraphChecks.RequireNode(node, _headers.Length);
        return new(_layout.Tree, _layout.Tree.RegionAt(AnchorPosition(node)));
    }

    /// <summary>The smallest region that contains the regions of two nodes. Its name is the common start of their names.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    public SeparatorRegion LastCommonRegion(int source, int target)
    {
        RequireNodes(source, target);
        return new(_layout.Tree, _layout.Tree.LastCommonRegion(AnchorPosition(source), AnchorPosition(target)));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int? FindDistance(int source, int target, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Distances.ToAnswer(Distance(source, target), source, target);
    }

    /// <summary>
    /// Answers many queries, several times faster than one by one: it loads the rows of later pairs while it works on earlier ones.
    /// </summary>
    /// <param name="pairs">The queries.</param>
    /// <param name="distances">Receives each pair's distance, or null if it has no route.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    /// <exception cref="ArgumentException">The two spans differ in length.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="OverflowException">A distance is too large for <c>int</c>.</exception>
    public void FindDistances(ReadOnlySpan<(int Source, int Target)> pairs, Span<int?> distances, CancellationToken cancellationToken = default)
    {
        if (distances.Length != pairs.Length)
        {
            throw new ArgumentException(
                FormattableString.Invariant($"There are {pairs.Length} pairs, but room for {distances.Length} distances."), nameof(distances));
        }

        for (int index = 0; index < pairs.Length; index++)
        {
            if (index < pairs.Length - (2 * PrefetchDistance))
            {
                CacheHints.Prefetch(_headers, pairs[index + (2 * PrefetchDistance)].Source);
                CacheHints.Prefetch(_headers, pairs[index + (2 * PrefetchDistance)].Target);
                PrefetchRows(pairs[index + PrefetchDistance].Source, pairs[index + PrefetchDistance].Target);
            }

            distances[index] = FindDistance(pairs[index].Source, pairs[index].Target, cancellationToken);
        }
    }

    /// <summary>The distance in the form that <see cref="Distances"/> describes.</summary>
    internal int Distance(int source, int target)
    {
        RequireNodes(source, target);
        ref readonly var from = ref _headers[source];
        ref readonly var to = ref _headers[target];
        if (from.Code != to.Code)
        {
            ref int forward = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_tables.Forward), from.Start);
            ref int backward = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_tables.Backward), to.Start);
            long sum = (long)MinPlus.SmallestSum(ref forward, ref backward, BoundarySize(from, to)) + from.ToAnchor + to.FromAnchor;
            if (sum < MinPlus.Overflow)
            {
                return (int)sum;
            }
        }

        return Answer(source, target, arcs: null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BoundarySize(in RowHeader from, in RowHeader to) =>
        Math.Min(_codes.CommonRowLength(from.Code, to.Code), Math.Min(from.Length, to.Length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrefetchRows(int source, int target)
    {
        var headers = _headers;
        if ((uint)source >= (uint)headers.Length || (uint)target >= (uint)headers.Length || headers[source].Code == headers[target].Code)
        {
            return;
        }

        int size = BoundarySize(headers[source], headers[target]);
        for (int column = 0; column < size + EntriesPerCacheLine; column += EntriesPerCacheLine)
        {
            CacheHints.Prefetch(_tables.Forward, headers[source].Start + column);
            CacheHints.Prefetch(_tables.Backward, headers[target].Start + column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RequireNodes(int source, int target)
    {
        GraphChecks.RequireNode(source, _headers.Length);
        GraphChecks.RequireNode(target, _headers.Length);
    }

    private int AnchorPosition(int node) => _layout.Tree.PositionOf(_layout.Trees.AnchorOf(node));
}
