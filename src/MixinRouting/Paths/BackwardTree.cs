using System.Runtime.CompilerServices;

namespace MixinRouting.Paths;

/// <summary>The shortest paths to the target from all nodes within a radius that reaches a little beyond the source.</summary>
internal sealed partial class BackwardTree
{
    /// <summary>The radius of a tree that holds every node that can reach the target.</summary>
    public const long Unlimited = long.MaxValue;

    /// <summary>The first radius exceeds the source's distance by this part of it.</summary>
    private const int MarginDivisor = 16;

    private const int NotRead = -2;

    private readonly (int Distance, int NextArc)[] _nodes;
    private readonly ReverseSearch _search;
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

    public void Grow(int source, int target, long minRadius, CancellationToken cancellationToken)
    {
        Clear();
        (Source, Target) = (source, target);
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
        return arc != NotRead ? arc : arc = _settled!.Value.ParentArcOf(node);
    }

    /// <summary>What taking an arc between two nodes of the tree adds to the length of the shortest way on.</summary>
    public long Detour(int tail, int head, int weight) => (long)weight + DistanceFrom(head) - DistanceFrom(tail);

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
        if (_settled is { } settled && settled.NodeCount < _nodes.Length / 8)
        {
            for (int position = 0; position < settled.NodeCount; position++)
            {
                _nodes[settled.NodeAt(position)] = outside;
            }
        }
        else
        {
            // Also after a search that was cancelled, and so left no list of its nodes.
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
        private long _limit;

        public long Radius { readonly get; private set; }

        public void Begin(int source, long minRadius) =>
            (_source, _minRadius, _limit, Radius) = (source, minRadius, Unlimited, Unlimited);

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

            Radius = distance - 1;
            return true;
        }
    }

    [Search]
    [Mixin<Recorder>]
    private partial struct ReverseSearch;
}
