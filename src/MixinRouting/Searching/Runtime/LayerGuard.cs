namespace MixinRouting.Searching.Runtime;

/// <summary>
/// Decides which checks a layer gets, and when. A layer may build its graph and its backward arcs on demand, so each is checked
/// only once the search turns out to use it.
/// </summary>
internal sealed class LayerGuard
{
    private readonly Graph<int> _below;
    private readonly Preparation _preparation;
    private readonly bool _isRewriting;
    private bool _hasCheckedGraph;

    private LayerGuard(IGraphLayer layer, Graph<int> below, Preparation preparation, bool isRewriting)
    {
        Layer = layer;
        _below = below;
        _preparation = preparation;
        _isRewriting = isRewriting;
    }

    public IGraphLayer Layer { get; }

    // A trusted layer gets only the checks that take constant time.
    private bool IsTrusted => !_isRewriting && Layer is ITrustedLayer;

    /// <summary>Checks a rewriting layer's forward arcs, with what the search's aspects assume of them.</summary>
    public static LayerGuard OfRewriting(IGraphLayer layer, Graph<int> below, Assumptions reliedOn, Preparation preparation)
    {
        var guard = new LayerGuard(layer, below, preparation, isRewriting: true);
        guard.CheckNodesAndIds(Side.Forward);
        LayerCheck.Run(layer, below, reliedOn, layer.Forward, backward: null, preparation.CancellationToken);
        return guard;
    }

    /// <summary>Checks a shortcut layer's arcs in each direction that the search runs in.</summary>
    public static LayerGuard OfShortcuts(IGraphLayer layer, Graph<int> below, Preparation preparation)
    {
        var guard = new LayerGuard(layer, below, preparation, isRewriting: false);
        guard.CheckNodesAndIds(Side.Forward);
        Adjacency<int>? backward = null;
        if (preparation.RunsBackward)
        {
            guard.CheckNodesAndIds(Side.Backward);
            backward = layer.Backward;
        }

        if (!guard.IsTrusted)
        {
            LayerCheck.Run(layer, below, Assumptions.NoLowerWeights, layer.Forward, backward, preparation.CancellationToken);
        }

        return guard;
    }

    /// <summary>The layer's graph, for an index to be built on. It must agree with the arcs that the search follows.</summary>
    public Graph<int> CheckedGraph()
    {
        if (!_hasCheckedGraph)
        {
            LayerAdjacencyCheck.RequireNodeCount(Layer, nameof(IGraphLayer.Graph), Layer.Graph.NodeCount);
            if (_isRewriting)
            {
                LayerAdjacencyCheck.RequireAllArcsOfGraph(Layer, Side.Forward);
            }
            else if (!IsTrusted)
            {
                CheckShortcutGraph();
            }

            _hasCheckedGraph = true;
        }

        return Layer.Graph;
    }

    /// <summary>Checks that a backward search on a rewriting layer follows exactly the forward arcs in reverse.</summary>
    public void CheckReverseOfForwardArcs()
    {
        CheckNodesAndIds(Side.Backward);
        _ = CheckedGraph();
        LayerAdjacencyCheck.RequireAllArcsOfGraph(Layer, Side.Backward);
    }

    private void CheckNodesAndIds(Side side)
    {
        LayerAdjacencyCheck.RequireNodes(Layer, side);
        if (!IsTrusted)
        {
            LayerAdjacencyCheck.RequireIds(Layer, side);
        }
    }

    private void CheckShortcutGraph()
    {
        LayerAdjacencyCheck.RequireOnlyArcsOfGraph(Layer, Side.Forward, out int? missingArc);
        if (_preparation.RunsBackward)
        {
            LayerAdjacencyCheck.RequireOnlyArcsOfGraph(Layer, Side.Backward, out _);
        }

        // An index also sees the arcs that the search leaves out, so they too must stand for real walks.
        if (missingArc is not null)
        {
            var allArcs = Layer.Graph.Outgoing;
            LayerCheck.Run(Layer, _below, Assumptions.NoLowerWeights, allArcs, backward: null, _preparation.CancellationToken);
        }
    }
}
