using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using MixinRouting.Turns.Layers;

namespace MixinRouting;

/// <summary>
/// A graph without rules whose walks, from a <see cref="SourceNode"/> to a <see cref="TargetNode"/>, are exactly the legal
/// walks of the input, each once. Its weights include the turn costs, and each node lies where its input node does. For
/// an input whose weights are not <c>int</c>, only <see cref="IReweightableLayer.Weigh"/> gives the layer's weights.
/// </summary>
public abstract class TurnLayer : IGraphLayer, IReweightableLayer, IIndex
{
    private readonly LayerTables _tables;
    private readonly int[] _lowerNodes;
    private readonly ulong _rulesFingerprint;
    private readonly (ulong Arcs, ulong Coordinates) _inputFingerprints;

    /// <summary>A graph builds its incoming arcs on first use, so they count towards the size only after that.</summary>
    private bool _isSearchedBackward;

    private protected TurnLayer(Graph<int> input, LayerTables tables, ulong rulesFingerprint)
    {
        _tables = tables;
        _rulesFingerprint = rulesFingerprint;
        _inputFingerprints = (input.Fingerprint, input.CoordinateFingerprint);
        _lowerNodes = tables.ListLowerNodes();
        var points = new Point[input.Coordinates.IsEmpty ? 0 : _lowerNodes.Length];
        for (int node = 0; node < points.Length; node++)
        {
            points[node] = input.Coordinates[_lowerNodes[node]];
        }

        Graph = tables.Graph.WithCoordinates(input.CoordinateSystem, points);
    }

    /// <inheritdoc/>
    public Graph<int> Graph { get; }

    /// <inheritdoc/>
    public long SizeInBytes
    {
        get
        {
            long lowerNodeBytes = (long)sizeof(int) * _lowerNodes.Length;
            long coordinateBytes = (long)Unsafe.SizeOf<Point>() * Graph.Coordinates.Length;
            long backwardBytes = _isSearchedBackward ? Graph.Incoming.SizeInBytes : 0;
            return _tables.SizeInBytes + lowerNodeBytes + coordinateBytes + backwardBytes;
        }
    }

    Adjacency<int> IGraphLayer.Backward
    {
        get
        {
            _isSearchedBackward = true;
            return Graph.Incoming;
        }
    }

    /// <summary>Whether each turn is an arc of its own. Otherwise its cost is part of the arc that it turns into.</summary>
    private protected virtual bool HasTurnArcs => false;

    private int InputNodeCount => _tables.FirstNodes.Length - 1;

    /// <inheritdoc/>
    public int SourceNode(int lowerNode)
    {
        NodeChecks.RequireNode(lowerNode, InputNodeCount);
        return _tables.SourceNode(lowerNode);
    }

    /// <inheritdoc/>
    public int TargetNode(int lowerNode)
    {
        NodeChecks.RequireNode(lowerNode, InputNodeCount);
        return _tables.TargetNode(lowerNode);
    }

    /// <inheritdoc/>
    public int LowerNode(int node) => _lowerNodes[node];

    /// <inheritdoc/>
    public int LowerArc(int arc)
    {
        // A bridge has no single lower arc. The codes of bridges are below NoArc, so the maximum turns them into it.
        return Math.Max(_tables.LowerArcs[arc], LayerTables.NoArc);
    }

    /// <inheritdoc/>
    public void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs)
    {
        ArgumentNullException.ThrowIfNull(lowerArcs);
        _tables.Unpack(arcs, lowerArcs);
    }

    TWeight[] IReweightableLayer.Weigh<TWeight>(Graph<TWeight> lowerGraph, Preparation preparation)
    {
        ArgumentNullException.ThrowIfNull(lowerGraph);
        ArgumentNullException.ThrowIfNull(preparation);
        return Weigh(lowerGraph, RulesFor(lowerGraph, preparation), preparation.CancellationToken);
    }

    /// <summary>The weights of the layer's arcs, for rules that fit the input.</summary>
    internal TWeight[] Weigh<TWeight>(Graph<TWeight> input, TurnRules rules, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (rules.Fingerprint != _rulesFingerprint || input.NodeCount != InputNodeCount)
        {
            throw new IndexMismatchException($"The {GetType().Name} was built for another graph or other rules. Build it again.");
        }

        return new LayerWeigher(_tables, rules.Automaton, HasTurnArcs).Weigh(input, cancellationToken);
    }

    private protected static TLayer Build<TLayer>(
        Graph<int> graph, TurnRules rules, PrepareOptions? options, CancellationToken cancellationToken)
        where TLayer : TurnLayer, IIndex<TLayer>
    {
        ArgumentNullException.ThrowIfNull(rules);
        options ??= new();
        var optionsWithRules = options with { Settings = [rules, .. options.Settings] };
        return Preparation.Build<TLayer>(graph, optionsWithRules, cancellationToken);
    }

    private protected static TurnRules RulesFor(Graph graph, Preparation preparation)
    {
        var rules = preparation.Setting<TurnRules>() ?? throw new ArgumentException(
            "No turn rules were given. Pass them, or TurnRules.None(graph), to Prepare or in PrepareOptions.Settings.");
        return rules.RequireGraph(preparation.OriginalOf(graph));
    }

    /// <summary>Whether the layer was built from this graph and from the rules in the settings.</summary>
    private protected bool IsFor(Graph<int> graph, Preparation preparation)
    {
        if (_inputFingerprints != (graph.Fingerprint, graph.CoordinateFingerprint))
        {
            return false;
        }

        // A file of version 1.0 has the second fingerprint. The two differ only if a turn costs more than an int holds.
        var rules = RulesFor(graph, preparation);
        return _rulesFingerprint == rules.Fingerprint
            || _rulesFingerprint == rules.Automaton.ComputeFingerprint(withExactCosts: false);
    }

    private protected void WriteTo(IndexWriter writer)
    {
        _tables.Write(writer);
        writer.Write(_rulesFingerprint);
    }
}
