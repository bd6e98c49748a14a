using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Paths;

/// <summary>
/// The tree of shortest paths to the target, which all methods of <see cref="KShortestPaths"/> begin with. To save time, it holds
/// only the nodes within a radius of the target that reaches a little beyond the source.
/// </summary>
internal sealed class BackwardTree<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>The radius exceeds the source's distance by at least that distance divided by this.</summary>
    private const int MarginDivisor = 16;

    /// <summary>A tree is cleared node by node if the graph has over this many times its nodes. Else a fill is faster.</summary>
    private const int SmallTreeDivisor = 8;

    /// <summary>Marks a next arc that has not been fetched from the search yet. Few nodes are ever asked for theirs.</summary>
    private const int NotRead = -2;

    private readonly (TWeight Distance, int NextArc)[] _nodes;
    private readonly ITreeSearch<TWeight> _search;
    private TWeight _minRadius;

    /// <summary>The distance beyond which the search stops. It is not known until the source is settled.</summary>
    private TWeight _limit;

    /// <summary>The result of the last search, or null if there was none or it was cancelled.</summary>
    private SearchTree<TWeight>? _settled;

    public BackwardTree(Graph<TWeight> graph)
    {
        Graph = graph;
        _nodes = new (TWeight, int)[graph.NodeCount];
        _search = PathSearches.Backward(graph.Reversed(), new Recorder(this));
    }

    public Graph<TWeight> Graph { get; }

    public int Source { get; private set; }

    public int Target { get; private set; }

    /// <summary>Every node whose distance is less than this is in the tree. It is infinite if no node was left out.</summary>
    public TWeight Radius { get; private set; }

    /// <summary>Replaces the tree by one that reaches beyond the source, and at least as far as a given radius.</summary>
    public void Grow(int source, int target, TWeight minRadius, CancellationToken cancellationToken)
    {
        Clear();
        Source = source;
        Target = target;
        _minRadius = minRadius;
        _limit = Distances.Infinity<TWeight>();
        Radius = Distances.Infinity<TWeight>();
        _settled = _search.FindAll(target, cancellationToken);
    }

    public bool Contains(int node) => DistanceFrom(node) != Distances.Infinity<TWeight>();

    /// <summary>The distance to the target, which may be saturated, or infinity outside the tree.</summary>
    public TWeight DistanceFrom(int node) => _nodes[node].Distance;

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
    /// is 0 for the arcs of the tree. It means nothing unless both ends are in the tree. If the sum saturates, the detour is too
    /// small, but still makes every walk through the tail saturate.
    /// </summary>
    public TWeight Detour(int tail, int head, TWeight weight) => Distances.Add(weight, DistanceFrom(head)) - DistanceFrom(tail);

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
        var outside = (Distances.Infinity<TWeight>(), NotRead);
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
    internal readonly struct Recorder(BackwardTree<TWeight> tree) : IStopRule<TWeight>
    {
        private readonly (TWeight Distance, int NextArc)[] _nodes = tree._nodes;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Stops(int node, TWeight distance)
        {
            _nodes[node].Distance = distance;
            if (node == tree.Source)
            {
                var margin = distance / TWeight.CreateTruncating(MarginDivisor);
                tree._limit = TWeight.Max(tree._minRadius, Distances.Add(distance, margin));
            }

            if (distance <= tree._limit)
            {
                return false;
            }

            // All nearer nodes are settled, but others at this very distance may not be.
            tree.Radius = distance;
            return true;
        }
    }
}
