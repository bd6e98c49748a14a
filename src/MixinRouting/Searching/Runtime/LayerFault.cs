using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.Searching.Runtime;

/// <summary>Makes the exception by which <c>Prepare</c> refuses a layer.</summary>
internal static class LayerFault
{
    /// <summary>The cause continues a sentence about the layer. The remedy, if there is one, is a sentence of its own.</summary>
    public static InvalidOperationException Of(IGraphLayer layer, FormattableString cause, string? remedy = null) =>
        new($"The layer {TypeNames.Of(layer.GetType())} would give wrong routes: {Invariant(cause)} {remedy}".TrimEnd());

    public static InvalidOperationException OfLightArc<TWeight>(IGraphLayer layer, int arc, TWeight weight, TWeight walkWeight) =>
        Of(
            layer,
            $"its arc {arc} weighs {weight}, which is less than the {walkWeight} of the arcs that it stands for.",
            "Only a rewriting layer may do that, and its aspect must declare Effects.LowersWeights.");
}
