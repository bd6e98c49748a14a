using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.FacilityLocation;

/// <summary>A connected undirected graph with node weights, and the search that measures distances in it.</summary>
internal sealed class CenterProblem(Graph<int> graph, int[] nodeWeights, bool isAbsolute, Deadline deadline)
{
    /// <summary>No product of a weight and a distance reaches this, and twice it still fits in a <c>long</c>.</summary>
    public const long MaxRadius = long.MaxValue / 2;

    private EccentricitySearch _search = new(EccentricitySearch.Prepare(graph));

    public Graph<int> Graph => graph;

    public int[] NodeWeights => nodeWeights;

    public bool IsAbsolute => isAbsolute;

    public Deadline Deadline => deadline;

    public bool HasEqualWeights { get; } = !nodeWeights.AsSpan().ContainsAnyExcept(nodeWeights[0]);

    public int HeaviestNode => Array.IndexOf(nodeWeights, nodeWeights.Max());

    /// <summary>The number of one-to-all searches so far.</summary>
    public int SearchCount { get; private set; }

    public static CenterProblem Validate(Graph<int> graph, CenterOptions options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(graph);
        var deadline = new Deadline(cancellationToken);
        RequireOneUndirectedComponent(graph, cancellationToken);
        int[] weights = [.. options.NodeWeights ?? Enumerable.Repeat(1, graph.NodeCount)];
        if (weights.Length != graph.NodeCount)
        {
            string message = Invariant($"The graph has {graph.NodeCount} nodes, but there are {weights.Length} node weights.");
            throw new ArgumentException(message, nameof(options));
        }

        int negativeNode = Array.FindIndex(weights, weight => weight < 0);
        if (negativeNode >= 0)
        {
            string message = Invariant($"Node {negativeNode} has the weight {weights[negativeNode]}. It must not be negative.");
            throw new ArgumentException(message, nameof(options));
        }

        return new(graph, weights, options.IsAbsolute, deadline);
    }

    /// <summary>Writes the distances from a node to all nodes. The returned tree is valid until the next search.</summary>
    public SearchTree<int> Measure(int source, Span<int> distances)
    {
        deadline.Check();
        SearchCount++;
        var tree = _search.FindAll(source, deadline.CancellationToken);
        tree.CopyDistancesTo(distances);
        return tree;
    }

    /// <summary>Finds the nodes within a distance of a node. The returned tree is valid until the next search.</summary>
    public SearchTree<int> MeasureWithin(int source, long distance)
    {
        deadline.Check();
        int radius = (int)Math.Min(distance, Distances.Overflow<int>());
        return _search.FindWithin(source, radius, deadline.CancellationToken);
    }

    private static void RequireOneUndirectedComponent(Graph<int> graph, CancellationToken cancellationToken)
    {
        if (graph.NodeCount == 0)
        {
            throw new ArgumentException("A graph without nodes has no centre.", nameof(graph));
        }

        cancellationToken.ThrowIfCancellationRequested();
        if (Symmetry.FindOneWayArc(graph.NodeCount, graph.Tails, graph.Heads, graph.Weights) is { } arc)
        {
            throw new ArgumentException(
                Invariant($"The graph is directed: arc {arc} from node {graph.Tails[arc]} to node {graph.Heads[arc]} ")
                + Invariant($"has no reverse arc of weight {graph.Weights[arc]}. ")
                + "Centres need an undirected graph; graph.ToUndirected() makes each arc an edge.",
                nameof(graph));
        }

        cancellationToken.ThrowIfCancellationRequested();
        if (StrongComponents.Of(graph) is { Count: > 1 } components)
        {
            throw new ArgumentException(
                Invariant($"The graph is disconnected: it has {components.Count} components, and the largest holds ")
                + Invariant($"{components.SizeOf(components.Largest)} of its {graph.NodeCount} nodes. ")
                + "Centres need a connected graph; graph.LargestComponent() takes that part.",
                nameof(graph));
        }
    }
}

/// <summary>Plain Dijkstra.</summary>
[Search]
internal partial struct EccentricitySearch;
