using System.Runtime.CompilerServices;

namespace MixinRouting.Paths;

/// <summary>
/// The tree of shortest paths to the target, which all methods of <see cref="KShortestPaths"/> begin with. To save time, it holds
/// only the nodes within a radius of the target that reaches a little beyond the source.
/// </summary>
internal sealed partial class BackwardTree
{
    /// <summary>The radius of a tree that holds every node that can reach the target.</summary>
    public const long Unlimited = long.MaxValue;

    /// <summary>The radius exceeds the source's distance by at least that distance divided by this.</summary>
    private const int MarginDivisor = 16;

    /// <summary>A tree is cleared node by node if the graph has over this many times its nodes. Else a fill is faster.</summary>
    private const int SmallTreeDivisor = 8;

    /// <summary>Marks a next arc that has not been fetched from the search yet. Few nodes are ever asked for theirs.</summary>
    private const int NotRead = -2;

    private readonly (int Distance, int NextArc)[] _nodes;
    private readonly ReverseSearch _search;

    /// <summary>The result of the last search, or null if there was none or it was cancelled.</summary>
    private SearchTree<int>? _settled;

    public BackwardTree(Graph<int> graph)
    {
        Graph = graph;
        _nodes = new (int, int)[graph.NodeCount];
        _search = new(ReverseSearch.Prepare(graph.Reversed()), new Recorder(this));
    }

    public Graph<int> Graph { get; }

    public int Source { get; private set; }

    public int Target { get; private set; }

    /// <summary>Every node whose distance is at most this is in the tree.</summary>
    public long Radius { get; private set; }

    /// <summary>Replaces the tree by one that reaches beyond the source, and at least as far as a given radius.</summary>
    public void Grow(int source, int target, long minRadius, CancellationToken cancellationToken)
    {
        Clear();
        Source = source;
        Target = target;
        ref var recorder = ref _search.Recorder;
        recorder.Begin(source, minRadius);
        _settled = _search.FindAll(target, cancellationToken);
        Radius = recorder.Radius;
    }

    public bool Contains(int node) => DistanceFrom(node) != Distances.Infinity<int>();

    /// <summary>The distance to the target, which may be saturated, or infinity outside the tree.</summary>
    public int DistanceFrom(int node) => _nodes[node].Distance;

    /// <summary>The first arc from a node of the tree towards the target, or -1 at the target.</summary>
    public int NextArc(int node)
    {
        ref int arc = ref _nodes[node].NextArc;
        if (arc == NotRead)
        {
            arc = _settled!.Value.ParentArcOf(node);
        }

        return arc;
    }

    /// <summary>
    /// How much longer the way from a node to the target gets if it begins with a given arc. This is the arc's reduced cost, and
    /// is 0 for the arcs of the tree. It means nothing unless both ends are in the tree.
    /// </summary>
    public long Detour(int tail, int head, int weight) => (long)weight + DistanceFrom(head) - DistanceFrom(tail);

    /// <summary>Appends the arcs of the tree's path from a node to the target.</summary>
    public void AddPathFrom(int node, List<int> arcs)
    {
        var heads = Graph.Heads;
        for (int arc = NextArc(node); arc >= 0; arc = NextArc(heads[arc]))
        {
            arcs.Add(arc);
        }
    }

    private void Clear()
    {
        var outside = (Distances.Infinity<int>(), NotRead);
        if (_settled is { } settled && settled.NodeCount < _nodes.Length / SmallTreeDivisor)
        {
            for (int position = 0; position < settled.NodeCount; position++)
            {
                _nodes[settled.NodeAt(position)] = outside;
            }
        }
        else
        {
            // This also cleans up after a cancelled search, which leaves no list of its nodes.
            Array.Fill(_nodes, outside);
        }

        _settled = null;
    }

    /// <summary>Notes the distances, and ends the search once it is far enough beyond the source.</summary>
    [Aspect]
    internal struct Recorder(BackwardTree tree) : IStopRule<int>
    {
        private readonly (int Distance, int NextArc)[] _nodes = tree._nodes;
        private int _source;
        private long _minRadius;

        /// <summary>The distance beyond which the search stops. It is not known until the source is settled.</summary>
        private long _limit;

        public long Radius { readonly get; private set; }

        public void Begin(int source, long minRadius)
        {
            _source = source;
            _minRadius = minRadius;
            _limit = Unlimited;
            Radius = Unlimited;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Stops(int node, int distance)
        {
            _nodes[node].Distance = distance;
            if (node == _source)
            {
                _limit = Math.Max(_minRadius, (long)distance + (distance / MarginDivisor));
            }

            if (distance <= _limit)
            {
                return false;
            }

            // All nearer nodes are settled, but others at this very distance may not be.
            Radius = distance - 1;
            return true;
        }
    }

    [Search]
    [Mixin<Recorder>]
    private partial struct ReverseSearch;
}
