using System.Runtime.CompilerServices;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.OracleTables;
using MixinRouting.Primitives;
using MixinRouting.SeparatorOracle.Tables;

namespace MixinRouting;

/// <summary>
/// A distance oracle after Buchholz and Riedhofer, "Hierarchische Graphen zur kürzesten Wegesuche in planaren Graphen". It
/// separates the graph recursively and stores each node's distances to and from the separators above it. Unlike a search, it
/// serves any number of threads at once.
/// </summary>
/// <remarks>
/// Ids are those of the graph that the index was built on. In a search with static turn rules that is the
/// <see cref="TurnLayer"/>, whose <see cref="TurnLayer.SourceNode"/> and <see cref="TurnLayer.TargetNode"/> translate yours.
/// <see cref="PreparedSearch.Oracle{TIndex}"/> gives this index in your own ids.
/// </remarks>
public sealed partial class SeparatorHierarchy : ISearch<int>
{
    // A node's hubs are the separator nodes of its region and of all regions above it, and its row holds its distance to or from
    // each hub. The hubs that two nodes share are their boundary set. Every route between the two passes one of these, and they
    // take the same leading columns in both rows. So a query is the minimum of the sums of those columns.
    private readonly Graph<int> _graph;
    private readonly SeparatorLayout _layout;
    private readonly ChordalWeights _weights;
    private readonly SeparatorTables _tables;
    private readonly TreeArcs _treeArcs;
    private readonly RegionCodes _codes;
    private readonly RowHeader[] _headers;

    private SeparatorHierarchy(
        Graph<int> graph, SeparatorVariant variant, SeparatorLayout layout, ChordalWeights weights, SeparatorTables tables)
    {
        Variant = variant;
        _graph = graph;
        _layout = layout;
        _weights = weights;
        _tables = tables;
        _codes = layout.Codes;
        _treeArcs = new(graph, layout.Trees);
        _headers = RowHeader.ByNode(layout, _treeArcs);
    }

    /// <summary>Which distances the tables hold.</summary>
    public SeparatorVariant Variant { get; }

    /// <inheritdoc/>
    public long SizeInBytes => _layout.SizeInBytes(_tables.IsSymmetric);

    /// <summary>The region that contains all others.</summary>
    public SeparatorRegion Root => new(_layout.Tree, 0);

    /// <summary>
    /// The region whose separator holds a node or, for a node in a dangling tree, the node that the tree hangs from.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    public SeparatorRegion RegionOf(int node)
    {
        NodeChecks.RequireNode(node, _headers.Length);
        return new(_layout.Tree, _layout.Tree.RegionAt(AnchorPosition(node)));
    }

    /// <summary>
    /// The smallest region that contains the regions of two nodes. Its name is the common start of their names.
    /// </summary>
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

    /// <summary>The distance in the form that <see cref="Distances"/> describes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Distance(int source, int target)
    {
        long sum = Sum(Locate(source, target));
        return sum < Saturating.Overflow ? (int)sum : Answer(source, target, arcs: null);
    }

    /// <summary>
    /// The first half of the fast query: it finds the two rows and the size of their boundary set from the headers alone. If the
    /// nodes have the same region code, it gives an empty set, which leaves the pair to the general query.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RowPair Locate(int source, int target)
    {
        var headers = _headers;
        NodeChecks.RequireNode(source, headers.Length);
        NodeChecks.RequireNode(target, headers.Length);
        ref readonly var from = ref headers[source];
        ref readonly var to = ref headers[target];
        int size = _codes.CommonRowLength(from.Code, to.Code);

        // If one node's region contains the other's, the codes may overstate the set, which is then the shorter row.
        if (size > from.Length || size > to.Length)
        {
            size = Math.Min(from.Length, to.Length);
        }

        uint inTrees = (uint)(from.ToAnchor + to.FromAnchor);
        return new(from.Start, to.Start, size, inTrees);
    }

    /// <summary>
    /// The second half of the fast query. A result below <see cref="Saturating.Overflow"/> is the distance. Any other means that
    /// <see cref="Answer"/> must decide: the boundary set was empty, there is no route, or the route is too long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Sum(RowPair rows)
    {
        ref int forward = ref Unchecked.At(_tables.Forward, (uint)rows.ForwardStart);
        ref int backward = ref Unchecked.At(_tables.Backward, (uint)rows.BackwardStart);
        return (long)MinPlus.SmallestSum(ref forward, ref backward, rows.BoundarySize) + rows.InTrees;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RequireNodes(int source, int target)
    {
        NodeChecks.RequireNode(source, _headers.Length);
        NodeChecks.RequireNode(target, _headers.Length);
    }

    /// <summary>The position of a core node, or of the core node that a folded one hangs from.</summary>
    private int AnchorPosition(int node) => _layout.Tree.PositionOf(_layout.Trees.AnchorOf(node));

    /// <param name="ForwardStart">Where the source's row starts in the forward table.</param>
    /// <param name="BackwardStart">Where the target's row starts in the backward table.</param>
    /// <param name="BoundarySize">The number of leading columns to look through.</param>
    /// <param name="InTrees">
    /// The distance from the source to its anchor, plus that from the target's anchor to the target.
    /// </param>
    private readonly record struct RowPair(int ForwardStart, int BackwardStart, int BoundarySize, uint InTrees);
}
