using MixinRouting.Primitives;

namespace MixinRouting.Searching.Runtime;

/// <summary>
/// Checks that the routes of a layer unpack to routes of the graph below: every arc stands for a walk there, and the walks of
/// consecutive arcs join. It demands no more than the search relies on.
/// </summary>
internal sealed class LayerCheck
{
    private const int Unknown = -1;

    private readonly IGraphLayer _layer;
    private readonly Graph<int> _below;
    private readonly Assumptions _reliedOn;
    private readonly List<int> _walk = [];

    // The position of a node of the layer is the lower node at which the routes to it end. A node is placed once its position
    // is known, and is pending until the arcs that leave it have been checked.
    private readonly int[] _positions;
    private readonly Stack<int> _pending = new();

    private LayerCheck(IGraphLayer layer, Graph<int> below, Assumptions reliedOn)
    {
        _layer = layer;
        _below = below;
        _reliedOn = reliedOn;
        _positions = new int[layer.Forward.NodeCount];
        Array.Fill(_positions, Unknown);
    }

    /// <summary>Checks every arc that can be part of a route. Both adjacencies must have the layer's number of nodes.</summary>
    /// <param name="layer">The layer.</param>
    /// <param name="below">The graph that it was built on.</param>
    /// <param name="reliedOn">What the search's aspects assume of the layer's arcs.</param>
    /// <param name="forward">The arcs with which routes begin.</param>
    /// <param name="backward">The arcs with which routes may end, if they differ from the forward ones.</param>
    /// <param name="cancellationToken">Cancels the check.</param>
    /// <exception cref="InvalidOperationException">The layer breaks its contract.</exception>
    public static void Run(
        IGraphLayer layer, Graph<int> below, Assumptions reliedOn, Adjacency<int> forward, Adjacency<int>? backward,
        CancellationToken cancellationToken)
    {
        var check = new LayerCheck(layer, below, reliedOn);
        check.PlaceEnds();
        check.FollowForwardArcs(forward, cancellationToken);
        if (backward is not null)
        {
            check.FollowBackwardArcs(backward.Value, cancellationToken);
        }
    }

    private void PlaceEnds()
    {
        for (int lowerNode = 0; lowerNode < _below.NodeCount; lowerNode++)
        {
            PlaceEnd(_layer.SourceNode(lowerNode), lowerNode, nameof(IGraphLayer.SourceNode));
            PlaceEnd(_layer.TargetNode(lowerNode), lowerNode, nameof(IGraphLayer.TargetNode));
        }
    }

    private void PlaceEnd(int node, int lowerNode, string method)
    {
        if ((uint)node >= (uint)_positions.Length)
        {
            throw Fault($"{method}({lowerNode}) is {node}, but {NodeChecks.DescribeNodes(_positions.Length)}.");
        }

        if (_layer.LowerNode(node) != lowerNode)
        {
            throw Fault($"{method}({lowerNode}) is {node}, but LowerNode({node}) is {_layer.LowerNode(node)}.");
        }

        Place(node, lowerNode);
    }

    private void Place(int node, int position)
    {
        if (_positions[node] != Unknown)
        {
            return;
        }

        // A potential on the lower graph is evaluated at LowerNode, and is consistent only if that is the true position.
        if (_reliedOn.HasFlag(Assumptions.NoLowerWeights) && _layer.LowerNode(node) != position)
        {
            throw Fault($"routes to its node {node} end at node {position} below, but LowerNode gives {_layer.LowerNode(node)}.");
        }

        _positions[node] = position;
        _pending.Push(node);
    }

    private void FollowForwardArcs(Adjacency<int> forward, CancellationToken cancellationToken)
    {
        while (_pending.TryPop(out int tail))
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (var arc in forward[tail])
            {
                Follow(arc.Id, tail, arc.Neighbor, arc.Weight);
            }
        }
    }

    private void FollowBackwardArcs(Adjacency<int> backward, CancellationToken cancellationToken)
    {
        // An arc whose tail is not placed yet must wait, because another backward arc may still lead to that tail.
        var waiting = new List<(int Id, int Tail, int Head, int Weight)>();
        for (int head = 0; head < backward.NodeCount; head++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (var (tail, id, weight) in backward[head])
            {
                if (_positions[tail] == Unknown)
                {
                    waiting.Add((id, tail, head, weight));
                }
                else
                {
                    Follow(id, tail, head, weight);
                }
            }
        }

        var waitingByTail = waiting.ToLookup(arc => arc.Tail);
        while (_pending.TryPop(out int tail))
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (var arc in waitingByTail[tail])
            {
                Follow(arc.Id, tail, arc.Head, arc.Weight);
            }
        }
    }

    private void Follow(int arc, int tail, int head, int weight)
    {
        _walk.Clear();
        _layer.Unpack([arc], _walk);
        int position = _positions[tail];
        int walkWeight = 0;
        foreach (int lowerArc in _walk)
        {
            bool exists = (uint)lowerArc < (uint)_below.ArcCount;
            if (!exists || _below.Tails[lowerArc] != position)
            {
                throw Fault($"its arc {arc} unpacks to arc {lowerArc}, which does not leave node {position} of the graph below.");
            }

            position = _below.Heads[lowerArc];
            walkWeight = Distances.Add(walkWeight, _below.Weights[lowerArc]);
        }

        Place(head, position);
        if (position != _positions[head])
        {
            int from = _positions[tail];
            int to = _positions[head];
            throw Fault(
                $"its arc {arc} leads from node {from} to node {to} of the graph below, but unpacks to no walk between them.",
                "A layer cannot add a connection. Add that arc to the graph instead.");
        }

        if (_reliedOn.HasFlag(Assumptions.NoLowerWeights) && weight < walkWeight)
        {
            throw LayerFault.OfLightArc(_layer, arc, weight, walkWeight);
        }

        if (_reliedOn.HasFlag(Assumptions.SeesEveryArc))
        {
            RequireVisible(arc);
        }
    }

    /// <summary>Checks that filters and penalties see the lower arc that an arc stands for, as LowerArc names it.</summary>
    private void RequireVisible(int arc)
    {
        if (_walk.Count > 1)
        {
            throw Fault(
                $"its arc {arc} stands for {_walk.Count} arcs, which the search's filters and penalties would not see.",
                "Its aspect must declare Effects.MergesArcs.");
        }

        int expected = _walk.Count == 0 ? -1 : _walk[0];
        int given = _layer.LowerArc(arc);
        if (Math.Max(given, -1) != expected)
        {
            throw Fault($"LowerArc({arc}) is {given}, but by Unpack it must be {expected}.");
        }
    }

    private InvalidOperationException Fault(FormattableString cause, string? remedy = null) =>
        LayerFault.Of(_layer, cause, remedy);
}
