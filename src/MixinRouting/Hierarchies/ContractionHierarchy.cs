using MixinRouting.Hierarchies;
using MixinRouting.Hierarchies.Contracting;
using MixinRouting.Hierarchies.Sweeping;

namespace MixinRouting;

/// <summary>
/// A contraction hierarchy: the nodes in an order of importance, and enough shortcuts that between any two nodes some shortest
/// path first only climbs and then only descends. A node's rank is its place in that order. As a layer, the hierarchy numbers the
/// nodes by rank, and the upward arcs before the downward ones.
/// </summary>
public sealed partial class ContractionHierarchy
    : IStorableIndex<ContractionHierarchy, Graph<int>>, IGraphLayer, ITrustedLayer, IAnswersQueries
{
    private readonly Graph<int> _input;
    private readonly int[] _order;
    private readonly int[] _ranks;
    private readonly ArcOrigin[] _origins;
    private readonly Lazy<Graph<int>> _layerGraph;

    /// <summary>
    /// Takes over the arrays. An arc's slot is its index among all arcs of its direction. An upward arc's id must be its slot,
    /// and a downward arc's id its slot plus the number of upward arcs.
    /// </summary>
    internal ContractionHierarchy(
        Graph<int> input, int[] order, int[] ranks, Adjacency<int> upward, Adjacency<int> downward,
        ArcOrigin[] origins, bool isSymmetric)
    {
        _input = input;
        _order = order;
        _ranks = ranks;
        _origins = origins;
        Upward = upward;
        Downward = downward;
        _layerGraph = new(BuildLayerGraph);
        Order = Array.AsReadOnly(order);
        IsSymmetric = isSymmetric;
        UpwardInCells = new(() => new ClimbingArcs(this, upward));
        DownwardInCells = isSymmetric ? UpwardInCells : new(() => new ClimbingArcs(this, downward));
    }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => _order.Length;

    /// <summary>The number of upward and downward arcs, shortcuts included.</summary>
    public int ArcCount => _origins.Length;

    /// <summary>The nodes, the least important first. <see cref="ContractionOptions.Order"/> accepts it.</summary>
    public IReadOnlyList<int> Order { get; }

    /// <summary>Each node's position in <see cref="Order"/>.</summary>
    public ReadOnlySpan<int> Ranks => _ranks;

    /// <summary>For each rank, the arcs that leave it for higher ranks.</summary>
    public Adjacency<int> Upward { get; }

    /// <summary>For each rank, the arcs that enter it from higher ranks.</summary>
    public Adjacency<int> Downward { get; }

    /// <summary>
    /// The memory that the hierarchy holds. It grows when a search with <see cref="CHPotential"/> or with an index on the
    /// hierarchy's own arcs is prepared, since these need the arcs in another form too. It grows by about half after some
    /// thousands of routes, when the hierarchy begins to keep its shortcuts unpacked.
    /// </summary>
    public long SizeInBytes
    {
        get
        {
            // A node has an order entry and a rank of 4 bytes each, and an arc has an origin of 8.
            long ownBytes = (8L * NodeCount) + (8L * ArcCount) + Upward.SizeInBytes + Downward.SizeInBytes;
            long copyBytes = BytesOf(UpwardInCells) + (IsSymmetric ? 0 : BytesOf(DownwardInCells));
            long layerBytes = _layerGraph.IsValueCreated ? _layerGraph.Value.SizeInBytes : 0;
            long unpackedBytes = _unpackedArcs?.SizeInBytes ?? 0;
            return ownBytes + copyBytes + layerBytes + unpackedBytes;

            static long BytesOf(Lazy<ClimbingArcs> copy) => copy.IsValueCreated ? copy.Value.SizeInBytes : 0;
        }
    }

    Graph<int> IGraphLayer.Graph => _layerGraph.Value;

    Adjacency<int> IGraphLayer.Forward => Upward;

    Adjacency<int> IGraphLayer.Backward => Downward;

    /// <summary>Whether the downward arcs mirror the upward ones slot for slot, differing only in their ids.</summary>
    internal bool IsSymmetric { get; }

    /// <summary><see cref="Upward"/> laid out in cells, copied on first use.</summary>
    internal Lazy<ClimbingArcs> UpwardInCells { get; }

    /// <summary><see cref="Downward"/> laid out in cells, copied on first use.</summary>
    internal Lazy<ClimbingArcs> DownwardInCells { get; }

    /// <summary>The graph that the hierarchy was built on.</summary>
    internal Graph<int> LowerGraph => _input;

    /// <summary>The same nodes as <see cref="Order"/>, as a span for inner loops.</summary>
    internal ReadOnlySpan<int> NodesByRank => _order;

    /// <summary>Builds a hierarchy. <see cref="ContractionOptions"/> among the settings choose how.</summary>
    /// <exception cref="ArgumentException">A given order does not hold every node exactly once.</exception>
    public static ContractionHierarchy Build(
        Graph<int> graph, PrepareOptions? options = null, CancellationToken cancellationToken = default) =>
        Preparation.Build<ContractionHierarchy>(graph, options, cancellationToken);

    static ContractionHierarchy IIndex<ContractionHierarchy, Graph<int>>.Build(Graph<int> graph, Preparation preparation) =>
        HierarchyBuilder.Build(graph, preparation);

    /// <summary>The distances from each of the sources to each of the targets, computed on the calling thread.</summary>
    /// <remarks>
    /// Node ids are those of the graph that the hierarchy was built on. In a search with static turn rules that is the
    /// <see cref="TurnLayer"/>. <see cref="DistanceTableExtensions.FindTable"/> takes the input graph's ids.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="ArgumentException">The table would have more entries than an array can hold.</exception>
    public DistanceTable FindTable(
        ReadOnlySpan<int> sources, ReadOnlySpan<int> targets, CancellationToken cancellationToken = default) =>
        HierarchyEnds.Of(this).FindTable(sources, targets, cancellationToken);

    bool IIndex<ContractionHierarchy, Graph<int>>.Fits(Graph<int> graph, Preparation preparation) =>
        ReferenceEquals(graph, _input) || graph.Fingerprint == _input.Fingerprint;

    int IGraphLayer.SourceNode(int lowerNode) => _ranks[lowerNode];

    int IGraphLayer.TargetNode(int lowerNode) => _ranks[lowerNode];

    int IGraphLayer.LowerNode(int node) => _order[node];

    int IGraphLayer.LowerArc(int arc) => _origins[arc].IsShortcut ? -1 : _origins[arc].First;

    private Graph<int> BuildLayerGraph()
    {
        var tails = new int[ArcCount];
        var heads = new int[ArcCount];
        var weights = new int[ArcCount];
        for (int rank = 0; rank < NodeCount; rank++)
        {
            foreach (var (head, arc, weight) in Upward[rank])
            {
                tails[arc] = rank;
                heads[arc] = head;
                weights[arc] = weight;
            }

            foreach (var (tail, arc, weight) in Downward[rank])
            {
                tails[arc] = tail;
                heads[arc] = rank;
                weights[arc] = weight;
            }
        }

        Point[] points = _input.Coordinates.IsEmpty ? [] : Array.ConvertAll(_order, node => _input.Coordinates[node]);
        return Graph.FromArcs(NodeCount, tails, heads, weights).WithCoordinates(_input.CoordinateSystem, points);
    }
}
