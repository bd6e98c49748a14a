using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.NestedDissection.Chordal;

/// <summary>An arc with its saturated weight. Where there is none, the weight is infinite and the arc means nothing.</summary>
internal readonly record struct LightestArc(int Arc, int Weight);

/// <summary>The lightest of the parallel arcs to and from each neighbour of one node at a time.</summary>
internal sealed class LightestArcs
{
    private static readonly LightestArc None = new(0, Saturating.Infinity);

    private readonly Graph<int> _graph;
    private readonly LightestArc[] _to;
    private readonly LightestArc[] _from;
    private readonly List<int> _neighbors = [];

    public LightestArcs(Graph<int> graph)
    {
        (_graph, _to, _from) = (graph, new LightestArc[graph.NodeCount], new LightestArc[graph.NodeCount]);
        Array.Fill(_to, None);
        Array.Fill(_from, None);
    }

    public LightestArc To(int neighbor) => _to[neighbor];

    public LightestArc From(int neighbor) => _from[neighbor];

    /// <summary>Moves to a node and lists its neighbours, some of them more than once.</summary>
    public ReadOnlySpan<int> Around(int node)
    {
        foreach (int neighbor in _neighbors)
        {
            _to[neighbor] = _from[neighbor] = None;
        }

        _neighbors.Clear();
        Note(_graph.Outgoing[node], _to);
        Note(_graph.Incoming[node], _from);
        return CollectionsMarshal.AsSpan(_neighbors);
    }

    private void Note(ReadOnlySpan<AdjacentArc<int>> arcs, LightestArc[] lightest)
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
