using System.Numerics;

namespace MixinRouting.Searching.Runtime;

/// <summary>Gives a rewriting layer the weights of a search whose graph has no <c>int</c> weights, and checks them.</summary>
internal static class LayerWeights
{
    /// <summary>The layer's graph with its true weights. <see cref="LayerCheck"/> must have passed.</summary>
    public static Graph<TWeight> Apply<TWeight>(
        IReweightableLayer layer, Graph<TWeight> below, Assumptions reliedOn, Preparation preparation)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var weights = layer.Weigh(below, preparation) ?? [];
        if (weights.Length != layer.Graph.ArcCount)
        {
            throw LayerFault.Of(layer, $"Weigh gave {weights.Length} weights, but Graph has {layer.Graph.ArcCount} arcs.");
        }

        int invalidArc = Array.FindIndex(weights, weight => !Distances.IsValidWeight(weight));
        if (invalidArc >= 0)
        {
            throw LayerFault.Of(
                layer, $"Weigh gave arc {invalidArc} the weight {weights[invalidArc]}.", "It must be finite and not negative.");
        }

        if (reliedOn.HasFlag(Assumptions.NoLowerWeights))
        {
            RequireNoLowerWeights(layer, below, weights, preparation.CancellationToken);
        }

        var weighted = layer.Graph.WithWeights<TWeight>(weights);
        weighted.DerivedFrom = below;
        return weighted;
    }

    private static void RequireNoLowerWeights<TWeight>(
        IGraphLayer layer, Graph<TWeight> below, TWeight[] weights, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        List<int> walk = [];
        for (int arc = 0; arc < weights.Length; arc++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            walk.Clear();
            layer.Unpack([arc], walk);
            var walkWeight = TWeight.Zero;
            foreach (int lowerArc in walk)
            {
                walkWeight = Distances.Add(walkWeight, below.Weights[lowerArc]);
            }

            if (weights[arc] < walkWeight)
            {
                throw LayerFault.OfLightArc(layer, arc, weights[arc], walkWeight);
            }
        }
    }
}
