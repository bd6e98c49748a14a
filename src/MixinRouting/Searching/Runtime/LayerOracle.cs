using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Searching.Runtime;

/// <summary>
/// Translates queries from the input graph's ids for an oracle that was built on a rewriting layer, and its routes back.
/// </summary>
internal sealed class LayerOracle(ISearch<int> oracle, IGraphLayer layer, Graph input) : ISearch<int>
{
    public int? FindDistance(int source, int target, CancellationToken cancellationToken = default)
    {
        var (from, to) = EndsOnLayer(source, target);
        try
        {
            return oracle.FindDistance(from, to, cancellationToken);
        }
        catch (OverflowException)
        {
            // The oracle's own message names the layer's nodes.
            throw Distances.OverflowBetween<int>(source, target);
        }
    }

    public Route<int> FindRoute(int source, int target, CancellationToken cancellationToken = default)
    {
        if (FindDistance(source, target, cancellationToken) is not { } distance)
        {
            return default;
        }

        // From a node to itself, the oracle may find a cycle of zero weight on the layer. The empty route is as short.
        var arcs = new List<int>();
        if (source != target || distance > 0)
        {
            var (from, to) = EndsOnLayer(source, target);
            layer.Unpack(oracle.FindRoute(from, to, cancellationToken).Arcs, arcs);
        }

        return Route<int>.AlongJoinedArcs(input, source, CollectionsMarshal.AsSpan(arcs), distance);
    }

    private (int From, int To) EndsOnLayer(int source, int target)
    {
        NodeChecks.RequireNode(source, input.NodeCount);
        NodeChecks.RequireNode(target, input.NodeCount);
        return (layer.SourceNode(source), layer.TargetNode(target));
    }
}
