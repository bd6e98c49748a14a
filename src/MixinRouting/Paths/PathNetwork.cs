using MixinRouting.Primitives;
using static System.FormattableString;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace MixinRouting.Paths;

/// <summary>A plain graph whose walks are the legal and open walks of the input, at their full cost, and the way back.</summary>
internal sealed class PathNetwork
{
    private readonly SplitGraph? _split;

    /// <summary>By arc, its input arc or -1. Null if <see cref="Graph"/> is the input.</summary>
    private readonly int[]? _inputArcs;

    public PathNetwork(Graph<int> input, PathOptions options, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Input = input;
        _split = options.Rules?.RequireGraph(input) is { IsEmpty: false } rules
            ? SplitGraph.Build(input, rules, null, cancellationToken)
            : null;
        Graph = _split?.Graph ?? input;
        if (_split is not null || options.Filters.Count > 0 || options.Penalties.Count > 0)
        {
            (Graph, _inputArcs) = Apply(PenaltiesByArc(options, cancellationToken), cancellationToken);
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

    /// <summary>By input arc, the sum of the penalties, or null if it is closed.</summary>
    private int?[] PenaltiesByArc(PathOptions options, CancellationToken cancellationToken)
    {
        var aspects = PathAspects.Prepare(options, Input, cancellationToken);
        var sums = new int?[Input.ArcCount];
        Array.Fill(sums, 0);
        foreach (var filter in aspects.OfType<IArcFilter>())
        {
            for (int arc = 0; arc < sums.Length; arc++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                sums[arc] = sums[arc] is not null && filter.Allows(arc) ? 0 : null;
            }
        }

        foreach (var penalty in aspects.OfType<IArcPenalty<int>>())
        {
            for (int arc = 0; arc < sums.Length; arc++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (sums[arc] is { } sum)
                {
                    int cost = penalty.Penalty(arc);
                    sums[arc] = cost >= 0 ? Distances.Add(sum, cost) : throw new ArgumentException(Invariant(
                        $"{TypeNames.Of(penalty.GetType())} gave the cost {cost} for arc {arc}. Costs must not be negative."));
                }
            }
        }

        return sums;
    }

    private (Graph<int> Graph, int[] InputArcs) Apply(int?[] penalties, CancellationToken cancellationToken)
    {
        List<int> tails = [], heads = [], weights = [], inputArcs = [];
        for (int arc = 0; arc < Graph.ArcCount; arc++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int inputArc = _split?.LowerArc(arc) ?? arc;
            if ((inputArc < 0 ? 0 : penalties[inputArc]) is { } penalty)
            {
                tails.Add(Graph.Tails[arc]);
                heads.Add(Graph.Heads[arc]);
                weights.Add(Distances.Add(Graph.Weights[arc], penalty));
                inputArcs.Add(inputArc);
            }
        }

        return (MixinRouting.Graph.FromArcs<int>(Graph.NodeCount, AsSpan(tails), AsSpan(heads), AsSpan(weights)), [.. inputArcs]);
    }
}
