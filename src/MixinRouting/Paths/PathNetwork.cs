using static System.FormattableString;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace MixinRouting.Paths;

/// <summary>
/// The graph on which paths are listed, with the turn rules, filters and penalties built in. Its walks are those of the input
/// that are legal and use only open arcs, and its weights include all costs. It also translates its walks back into the input's
/// routes.
/// </summary>
internal sealed class PathNetwork
{
    private readonly SplitGraph? _split;

    /// <summary>For each arc, its input arc, or -1 if it has none. It is null if <see cref="Graph"/> is the input.</summary>
    private readonly int[]? _inputArcs;

    public PathNetwork(Graph<int> input, PathOptions options, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Input = input;
        Graph = input;
        var rules = options.Rules?.RequireGraph(input);
        if (rules is { IsEmpty: false })
        {
            _split = SplitGraph.Build(input, rules, options: null, cancellationToken);
            Graph = _split.Graph;
        }

        bool hasAspects = options.Filters.Count > 0 || options.Penalties.Count > 0;
        if (_split is not null || hasAspects)
        {
            int?[] penalties = PathAspects.PenaltiesByArc(options, input, cancellationToken);
            (Graph, _inputArcs) = Apply(penalties, cancellationToken);
        }
    }

    public Graph<int> Input { get; }

    public Graph<int> Graph { get; }

    public int SourceNode(int inputNode) => _split?.SourceNode(inputNode) ?? inputNode;

    public int TargetNode(int inputNode) => _split?.TargetNode(inputNode) ?? inputNode;

    public Route<int> ToRoute(int source, int target, Walk walk)
    {
        if (walk.IsTooLong)
        {
            throw new OverflowException(
                Invariant($"Overflow: the next route from node {source} to node {target} ")
                + Invariant($"is {Distances.Overflow<int>()} or more long, too large for int weights. Use a coarser unit."));
        }

        if (_inputArcs is null)
        {
            return Route<int>.Along(Input, source, walk.Arcs, (int)walk.Length);
        }

        var arcs = new List<int>(walk.Arcs.Length);
        foreach (int arc in walk.Arcs)
        {
            if (_inputArcs[arc] >= 0)
            {
                arcs.Add(_inputArcs[arc]);
            }
        }

        return Route<int>.Along(Input, source, AsSpan(arcs), (int)walk.Length);
    }

    /// <summary>Copies the graph without its closed arcs, and adds the penalties to the weights of the others.</summary>
    private (Graph<int> Graph, int[] InputArcs) Apply(int?[] penalties, CancellationToken cancellationToken)
    {
        List<int> tails = [];
        List<int> heads = [];
        List<int> weights = [];
        List<int> inputArcs = [];
        for (int arc = 0; arc < Graph.ArcCount; arc++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int inputArc = _split?.LowerArc(arc) ?? arc;

            // An arc into a sink of the split graph stands for no input arc, and is always open and free.
            int? penaltyIfOpen = inputArc < 0 ? 0 : penalties[inputArc];
            if (penaltyIfOpen is { } penalty)
            {
                tails.Add(Graph.Tails[arc]);
                heads.Add(Graph.Heads[arc]);
                weights.Add(Distances.Add(Graph.Weights[arc], penalty));
                inputArcs.Add(inputArc);
            }
        }

        var graph = MixinRouting.Graph.FromArcs<int>(Graph.NodeCount, AsSpan(tails), AsSpan(heads), AsSpan(weights));
        return (graph, [.. inputArcs]);
    }
}
