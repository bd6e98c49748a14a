using MixinRouting.Primitives;
using MixinRouting.Turns.Layers;

namespace MixinRouting;

/// <summary>
/// A graph without rules whose walks, from a <see cref="SourceNode"/> to a <see cref="TargetNode"/>, are exactly the legal
/// walks of the input, each once. Its weights include the turn costs, and each node lies where its input node does.
/// </summary>
public abstract class TurnLayer : IGraphLayer, IIndex
{
    private readonly LayerTables _tables;
    private readonly int[] _lowerNodes;
    private readonly ulong _rulesFingerprint;
    private readonly (ulong Arcs, ulong Coordinates) _inputFingerprints;
    private bool _isSearchedBackward;

    private protected TurnLayer(Graph<int> input, LayerTables tables, ulong rulesFingerprint)
    {
        (_tables, _rulesFingerprint) = (tables, rulesFingerprint);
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
    public long SizeInBytes =>
        _tables.SizeInBytes + (4L * _lowerNodes.Length) + (16L * Graph.Coordinates.Length)
        + (_isSearchedBackward ? Graph.Incoming.SizeInBytes : 0);

    Adjacency<int> IGraphLayer.Backward
    {
        get
        {
            _isSearchedBackward = true;
            return Graph.Incoming;
        }
    }

    /// <inheritdoc/>
    public int SourceNode(int lowerNode)
    {
        NodeChecks.RequireNode(lowerNode, _tables.FirstNodes.Length - 1);
        return _tables.FirstNodes[lowerNode];
    }

    /// <inheritdoc/>
    public int TargetNode(int lowerNode)
    {
        NodeChecks.RequireNode(lowerNode, _tables.FirstNodes.Length - 1);
        return _tables.FirstNodes[lowerNode + 1] - 1;
    }

    /// <inheritdoc/>
    public int LowerNode(int node) => _lowerNodes[node];

    /// <inheritdoc/>
    public int LowerArc(int arc) => Math.Max(_tables.LowerArcs[arc], LayerTables.NoArc);

    /// <inheritdoc/>
    public void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs)
    {
        ArgumentNullException.ThrowIfNull(lowerArcs);
        foreach (int arc in arcs)
        {
            foreach (int lowerArc in _tables.LowerArcsOf(arc))
            {
                lowerArcs.Add(lowerArc);
            }
        }
    }

    private protected static TLayer Build<TLayer>(
        Graph<int> graph, TurnRules rules, PrepareOptions? options, CancellationToken cancellationToken)
        where TLayer : TurnLayer, IIndex<TLayer>
    {
        ArgumentNullException.ThrowIfNull(rules);
        options ??= new();
        return Preparation.Build<TLayer>(graph, options with { Settings = [rules, .. options.Settings] }, cancellationToken);
    }

    private protected static TurnRules RulesFor(Graph<int> graph, Preparation preparation) =>
        preparation.Setting<TurnRules>()?.RequireGraph(graph) ?? throw new ArgumentException(
            "No turn rules were given. Pass them, or TurnRules.None(graph), to Prepare or in PrepareOptions.Settings.");

    private protected bool IsFor(Graph<int> graph, Preparation preparation) =>
        _inputFingerprints == (graph.Fingerprint, graph.CoordinateFingerprint)
        && _rulesFingerprint == RulesFor(graph, preparation).Fingerprint;

    private protected void WriteTo(IndexWriter writer)
    {
        _tables.Write(writer);
        writer.Write(_rulesFingerprint);
    }
}
