using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Searching.Runtime;

/// <summary>Puts questions in the input graph's ids to an oracle that was built on a rewriting layer.</summary>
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

        // Under a layer, a cycle of zero weight can tie with staying put.
        var arcs = new List<int>();
        if (source != target || distance > 0)
        {
            var (from, to) = EndsOnLayer(source, target);
            layer.Unpack(oracle.FindRoute(from, to, cancellationToken).Arcs, arcs);
        }

        return Route<int>.Along(input, source, CollectionsMarshal.AsSpan(arcs), distance);
    }

    private (int From, int To) EndsOnLayer(int source, int target)
    {
        NodeChecks.RequireNode(source, input.NodeCount);
        NodeChecks.RequireNode(target, input.NodeCount);
        return (layer.SourceNode(source), layer.TargetNode(target));
    }
}
