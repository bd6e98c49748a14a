using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Reading;

/// <summary>Whether an aspect's hooks and indexes suit a search's graph and weight type.</summary>
internal sealed class GraphFit(Compilation compilation, INamedTypeSymbol search, ITypeSymbol graph, ITypeSymbol weight)
{
    public Problem? MisfitOf(ITypeSymbol aspect, int position)
    {
        if (AspectReader.HookForOtherWeight(aspect, weight) is { } hook)
        {
            return new(
                Descriptors.WeightDoesNotFit,
                position,
                [aspect.Display(), hook.Display(), search.Display(), weight.Display(), ConversionTo(hook.TypeArguments[0])]);
        }

        return NeededGraphs(aspect).FirstOrDefault(needed => !Fits(needed)) is { } unmet
            ? new(
                Descriptors.GraphDoesNotFit, position,
                [aspect.Display(), $"a {unmet.Display()}", search.Display(), graph.Display(), ConversionTo(unmet)])
            : null;
    }

    /// <summary>The types that the search's graph must have for the aspect's indexes, layers and early answers.</summary>
    private IEnumerable<ITypeSymbol> NeededGraphs(ITypeSymbol aspect)
    {
        var layers = aspect.InterfacesNamed("IRewritingLayer`1").Concat(aspect.InterfacesNamed("IShortcutLayer`1")).ToList();
        var needed = layers.Concat(aspect.InterfacesNamed("IUsesIndex`1"))
            .SelectMany(user => user.TypeArguments[0].InterfacesNamed("IIndex`2"))
            .Select(index => index.TypeArguments[1]);

        // Both hand back arcs, and only a stored graph can tell the nodes from those.
        var library = layers.Concat(aspect.InterfacesNamed("IEarlyAnswer`1")).FirstOrDefault()?.ContainingAssembly;
        return library?.GetTypeByMetadataName("MixinRouting.Graph`1") is { } stored
            ? needed.Append(stored.Construct(layers.Count > 0 ? compilation.GetSpecialType(SpecialType.System_Int32) : weight))
            : needed;
    }

    private bool Fits(ITypeSymbol needed) =>
        compilation.ClassifyConversion(graph, needed) is { IsImplicit: true, IsUserDefined: false };

    private string ConversionTo(ITypeSymbol needed)
    {
        bool isStored = graph.IsLibraryType("Graph`1");
        bool needsIntegers = needed.Parts().Any(part => part.SpecialType == SpecialType.System_Int32);
        return !isStored && needed.SpecialType == SpecialType.None ? "copy the graph with Graph.FromArcs and search that"
            : !isStored ? $"implement the hook for {weight.Display()} too"
            : needsIntegers ? "convert the graph with ScaleToIntegers() and declare a plain [Search]"
            : "declare the search for the aspect's type, and convert the graph with WithWeights";
    }
}
