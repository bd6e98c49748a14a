using System.Numerics;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// The result of a route query: a path with its nodes, arcs and length. If there is no route, <see cref="Found"/> is false, as it
/// is for the default value.
/// </summary>
public readonly struct Route<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly TWeight _distance;
    private readonly int[]? _nodes;
    private readonly int[]? _arcs;

    /// <summary>Describes a route that was found. It keeps both arrays.</summary>
    /// <exception cref="ArgumentException">There is not exactly one node more than there are arcs.</exception>
    public Route(TWeight distance, int[] nodes, int[] arcs)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        ArgumentNullException.ThrowIfNull(arcs);
        ArgumentOutOfRangeException.ThrowIfNotEqual(nodes.Length, arcs.Length + 1);
        _distance = distance;
        _nodes = nodes;
        _arcs = arcs;
    }

    /// <summary>Whether there is a route.</summary>
    public bool Found => _nodes is not null;

    /// <summary>
    /// The route's length with all penalties and offsets, or <see cref="Distances.Infinity"/> if there is no route.
    /// </summary>
    public TWeight Distance => Found ? _distance : Distances.Infinity<TWeight>();

    /// <summary>The nodes from the source to the target, both included. Empty if there is no route.</summary>
    public int[] Nodes => _nodes ?? [];

    /// <summary>The arcs in the order of travel. They tell parallel arcs apart, as the nodes cannot.</summary>
    public int[] Arcs => _arcs ?? [];

    /// <inheritdoc/>
    public override string ToString() => Found ? Invariant($"{Distance} via {string.Join(" → ", Nodes)}") : "no route";

    /// <summary>The same route with keys in place of its node and arc ids.</summary>
    public Route<TNode, TArc, TWeight> WithKeys<TNode, TArc>(IKeyMap<TNode, TArc> keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        return Found ? new(_distance, Array.ConvertAll(Nodes, keys.KeyOf), Array.ConvertAll(Arcs, keys.KeyOfArc)) : default;
    }

    /// <summary>Makes a route from a list of a graph's arcs. It copies the arcs, and takes the nodes from their heads.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="source">The first node.</param>
    /// <param name="arcs">The arcs in the order of travel.</param>
    /// <param name="distance">The route's length. It may include penalties, so it is not compared with the weights.</param>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node or arc.</exception>
    /// <exception cref="ArgumentException">An arc does not start at the node that the route has reached.</exception>
    public static Route<TWeight> Along(Graph graph, int source, ReadOnlySpan<int> arcs, TWeight distance)
    {
        ArgumentNullException.ThrowIfNull(graph);
        var route = AlongJoinedArcs(graph, source, arcs, distance);
        var tails = graph.Tails;
        int[] nodes = route.Nodes;
        for (int step = 0; step < arcs.Length; step++)
        {
            int arc = arcs[step];
            if (tails[arc] != nodes[step])
            {
                throw new ArgumentException(
                    Invariant($"Arc {arc} starts at node {tails[arc]}, but the route has reached node {nodes[step]}. ")
                    + "Give the arcs in the order of travel.",
                    nameof(arcs));
            }
        }

        return route;
    }

    /// <summary>Does what <see cref="Along"/> does, for arcs that are known to join up. That saves reading their tails.</summary>
    internal static Route<TWeight> AlongJoinedArcs(Graph graph, int source, ReadOnlySpan<int> arcs, TWeight distance)
    {
        NodeChecks.RequireNode(source, graph.NodeCount);
        var heads = graph.Heads;
        var nodes = new int[arcs.Length + 1];
        nodes[0] = source;
        for (int step = 0; step < arcs.Length; step++)
        {
            int arc = arcs[step];
            if ((uint)arc >= (uint)heads.Length)
            {
                throw new ArgumentOutOfRangeException(nameof(arcs), arc, "The graph has no arc with this id.");
            }

            nodes[step + 1] = heads[arc];
        }

        return new(distance, nodes, arcs.ToArray());
    }
}
