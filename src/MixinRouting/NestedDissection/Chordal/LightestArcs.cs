using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.NestedDissection.Chordal;

/// <summary>An arc with its saturated weight. Where there is none, the weight is infinite and the arc means nothing.</summary>
internal readonly record struct LightestArc(int Arc, int Weight);

/// <summary>
/// Looks up the lightest arc in each direction between one node and any other in constant time. <see cref="Around"/> chooses that
/// one node. It serves one thread.
/// </summary>
internal sealed class LightestArcs
{
    private static readonly LightestArc None = new(0, Saturating.Infinity);

    private readonly Graph<int> _graph;
    private readonly LightestArc[] _to;
    private readonly LightestArc[] _from;
    private readonly List<int> _neighbors = [];

    public LightestArcs(Graph<int> graph)
    {
        _graph = graph;
        _to = new LightestArc[graph.NodeCount];
        _from = new LightestArc[graph.NodeCount];
        Array.Fill(_to, None);
        Array.Fill(_from, None);
    }

    /// <summary>The lightest arc from the chosen node to another.</summary>
    public LightestArc To(int neighbor) => _to[neighbor];

    /// <summary>The lightest arc from another node to the chosen one.</summary>
    public LightestArc From(int neighbor) => _from[neighbor];

    /// <summary>Chooses a node and lists its neighbours, some of them more than once.</summary>
    public ReadOnlySpan<int> Around(int node)
    {
        foreach (int neighbor in _neighbors)
        {
            _to[neighbor] = None;
            _from[neighbor] = None;
        }

        _neighbors.Clear();
        KeepLightest(_graph.Outgoing[node], _to);
        KeepLightest(_graph.Incoming[node], _from);
        return CollectionsMarshal.AsSpan(_neighbors);
    }

    private void KeepLightest(ReadOnlySpan<AdjacentArc<int>> arcs, LightestArc[] lightest)
    {
        foreach (var (neighbor, arc, weight) in arcs)
        {
            int saturated = Math.Min(weight, Saturating.Overflow);
            if (saturated < lightest[neighbor].Weight)
            {
                lightest[neighbor] = new(arc, saturated);
                _neighbors.Add(neighbor);
            }
        }
    }
}
