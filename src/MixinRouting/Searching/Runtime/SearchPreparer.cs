using System.ComponentModel;
using System.Numerics;
using MixinRouting.Searching.Runtime;

namespace MixinRouting.Runtime;

/// <summary>For generated code: carries out the steps of a <c>Prepare</c> method, layers first.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SearchPreparer<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly object _graph;
    private readonly Preparation _preparation;
    private readonly Dictionary<Type, IIndex> _aspectIndexes = [];
    private LayerGuard? _rewriting;
    private LayerGuard? _shortcuts;

    // The rewriting layer's graph with the search's weights, if those are not int.
    private Graph<TWeight>? _weighted;

    /// <summary>Begins a preparation. The inputs are the arguments that aspects asked for with <c>[PreparedFrom]</c>.</summary>
    public SearchPreparer(
        object graph, bool runsBackward, PrepareOptions? options, ReadOnlySpan<object> inputs,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(graph);
        cancellationToken.ThrowIfCancellationRequested();
        options ??= new();
        _graph = graph;
        _preparation = new(options with { Settings = [.. inputs, .. options.Settings] }, runsBackward, cancellationToken);
        if (graph is Graph { RoundingWarning: { } warning })
        {
            _preparation.Warn(warning);
        }
    }

    /// <summary>Builds the layer on the input graph, for a search in which no aspect relies on the layer's single arcs.</summary>
    public void AddRewritingLayer<TLayer>()
        where TLayer : class, IGraphLayer, IIndex<TLayer> =>
        AddRewritingLayer<TLayer>(Assumptions.None);

    /// <summary>Builds the layer on the input graph, and checks what the search's aspects assume of its arcs.</summary>
    public void AddRewritingLayer<TLayer>(Assumptions reliedOn)
        where TLayer : class, IGraphLayer, IIndex<TLayer>
    {
        bool isReweighted = _graph is Graph and not Graph<int> && typeof(TLayer).IsAssignableTo(typeof(IReweightableLayer));
        object input = isReweighted ? _preparation.StandIns.WithoutWeights((Graph)_graph) : _graph;
        var layer = _preparation.Require<TLayer>(input);
        var below = (Graph<int>)input;
        _rewriting = LayerGuard.OfRewriting(layer, below, reliedOn, _preparation);
        if (isReweighted)
        {
            _ = _rewriting.CheckedGraph();
            _weighted = LayerWeights.Apply((IReweightableLayer)layer, (Graph<TWeight>)_graph, reliedOn, _preparation);
        }

        _preparation.Layers.Add(layer, below, _weighted);
    }

    /// <summary>Builds the layer on the rewritten graph.</summary>
    public void AddShortcutLayer<TLayer>()
        where TLayer : class, IGraphLayer, IIndex<TLayer>
    {
        var below = (Graph<int>)GraphAt(GraphLevel.Rewritten);
        var layer = _preparation.Require<TLayer>(below);
        _shortcuts = LayerGuard.OfShortcuts(layer, below, _preparation);
        _preparation.Layers.Add(layer, below);
    }

    /// <summary>Builds the aspect's index, if it uses one.</summary>
    public void AddAspect<TAspect>(GraphLevel level)
        where TAspect : struct
    {
        if (default(TAspect) is IUsesIndex aspect)
        {
            _aspectIndexes[typeof(TAspect)] = aspect.RequireIndex(GraphAt(level), _preparation);
        }
    }

    /// <summary>Ends the preparation.</summary>
    public PreparedSearch<TSearch> Finish<TSearch>()
        where TSearch : struct
    {
        _preparation.ReviewOptions(_graph);
        bool hasLayers = _rewriting is not null || _shortcuts is not null;
        var layers = hasLayers ? new LayerStack(_rewriting?.Layer, _shortcuts?.Layer) { Weighted = _weighted } : null;
        if (_preparation.RunsBackward && _shortcuts is null && _weighted is null)
        {
            _rewriting?.CheckReverseOfForwardArcs();
        }

        // A graph sorts its arcs when they are first asked for. Asking here keeps that work out of the first search.
        if ((hasLayers ? _weighted : _graph) is Graph<TWeight> stored)
        {
            _ = stored.Outgoing;
            if (_preparation.RunsBackward)
            {
                _ = stored.Incoming;
            }
        }

        return new(_graph, _preparation, layers, _aspectIndexes);
    }

    private object GraphAt(GraphLevel level) => level switch
    {
        GraphLevel.Top when _shortcuts is not null => _shortcuts.CheckedGraph(),
        not GraphLevel.Input when _weighted is not null => _weighted,
        not GraphLevel.Input when _rewriting is not null => _rewriting.CheckedGraph(),
        _ => _graph,
    };
}
