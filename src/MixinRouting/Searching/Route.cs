using System.Numerics;

namespace MixinRouting;

/// <summary>A route, or the news that there is none, which is also the default value.</summary>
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
        (_distance, _nodes, _arcs) = (distance, nodes, arcs);
    }

    /// <summary>Whether there is a route.</summary>
    public bool Found => _nodes is not null;

    /// <summary>The route's length with all penalties and offsets, or <see cref="Distances.Infinity"/> if there is none.</summary>
    public TWeight Distance => Found ? _distance : Distances.Infinity<TWeight>();

    /// <summary>The nodes from the source to the target, both included. Empty if there is no route.</summary>
    public int[] Nodes => _nodes ?? [];

    /// <summary>The arcs in the order of travel. They tell parallel arcs apart, as the nodes cannot.</summary>
    public int[] Arcs => _arcs ?? [];

    /// <inheritdoc/>
    public override string ToString() =>
        Found ? FormattableString.Invariant($"{Distance} via {string.Join(" → ", Nodes)}") : "no route";

    /// <summary>The route that follows arcs of a graph from a source.</summary>
    internal static Route<TWeight> Along(Graph graph, int source, ReadOnlySpan<int> arcs, TWeight distance)
    {
        var nodes = new int[arcs.Length + 1];
        nodes[0] = source;
        for (int step = 0; step < arcs.Length; step++)
        {
            nodes[step + 1] = graph.Heads[arcs[step]];
        }

        return new(distance, nodes, arcs.ToArray());
    }
}
