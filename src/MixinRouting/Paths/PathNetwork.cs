using System.Numerics;
using static System.FormattableString;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace MixinRouting.Paths;

/// <summary>
/// The graph on which paths are listed, with the turn rules, filters and penalties built in. Its walks are those of the input
/// that are legal and use only open arcs, and its weights include all costs. It also translates its walks back into the input's
/// routes.
/// </summary>
internal sealed class PathNetwork<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly SplitGraph? _split;

    /// <summary>For each arc, its input arc, or -1 if it has none. It is null if <see cref="Graph"/> is the input.</summary>
    private readonly int[]? _inputArcs;

    public PathNetwork(Graph<TWeight> input, PathOptions<TWeight> options, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Input = input;
        Graph = input;
        var rules = options.Rules?.RequireGraph(input);
        if (rules is { IsEmpty: false })
        {
            _split = SplitGraph.BuildUnweighed(rules, cancellationToken);
            Graph = _split.Graph.WithWeights<TWeight>(_split.Weigh(input, rules, cancellationToken));
        }

        bool hasAspects = options.Filters.Count > 0 || options.Penalties.Count > 0;
        if (_split is not null || hasAspects)
        {
            TWeight?[] penalties = PathAspects<TWeight>.PenaltiesByArc(options, input, cancellationToken);
            (Graph, _inputArcs) = Apply(penalties, cancellationToken);
        }
    }

    public Graph<TWeight> Input { get; }

    public Graph<TWeight> Graph { get; }

    /// <summary>The weight type as C# spells it.</summary>
    public static string WeightName => TWeight.Zero switch { int => "int", long => "long", float => "float", _ => "double" };

    public int SourceNode(int inputNode) => _split?.SourceNode(inputNode) ?? inputNode;

    public int TargetNode(int inputNode) => _split?.TargetNode(inputNode) ?? inputNode;

    public Route<TWeight> ToRoute(int source, int target, Walk<TWeight> walk)
    {
        if (walk.IsTooLong)
        {
            throw new OverflowException(
                Invariant($"Overflow: the next route from node {source} to node {target} ")
                + Invariant($"is {Distances.Overflow<TWeight>()} or more long, too large for {WeightName} weights. ")
                + "Use a coarser unit.");
        }

        if (_inputArcs is null)
        {
            return Route<TWeight>.Along(Input, source, walk.Arcs, walk.Length);
        }

        var arcs = new List<int>(walk.Arcs.Length);
        foreach (int arc in walk.Arcs)
        {
            if (_inputArcs[arc] >= 0)
            {
                arcs.Add(_inputArcs[arc]);
            }
        }

        return Route<TWeight>.Along(Input, source, AsSpan(arcs), walk.Length);
    }

    /// <summary>Copies the graph without its closed arcs, and adds the penalties to the weights of the others.</summary>
    private (Graph<TWeight> Graph, int[] InputArcs) Apply(TWeight?[] penalties, CancellationToken cancellationToken)
    {
        List<int> tails = [];
        List<int> heads = [];
        List<TWeight> weights = [];
        List<int> inputArcs = [];
        for (int arc = 0; arc < Graph.ArcCount; arc++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int inputArc = _split?.LowerArc(arc) ?? arc;

            // An arc into a sink of the split graph stands for no input arc, and is always open and free.
            TWeight? penaltyIfOpen = inputArc < 0 ? TWeight.Zero : penalties[inputArc];
            if (penaltyIfOpen is { } penalty)
            {
                tails.Add(Graph.Tails[arc]);
                heads.Add(Graph.Heads[arc]);
                weights.Add(Distances.Add(Graph.Weights[arc], penalty));
                inputArcs.Add(inputArc);
            }
        }

        var graph = MixinRouting.Graph.FromArcs<TWeight>(Graph.NodeCount, AsSpan(tails), AsSpan(heads), AsSpan(weights));
        return (graph, [.. inputArcs]);
    }
}
