using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Reading;

/// <summary>Turns a search's symbol into its model. The generator and the analyzer both begin here.</summary>
internal static class SearchReader
{
    public static SearchModel Read(INamedTypeSymbol search, Compilation compilation, CancellationToken cancellationToken)
    {
        var problems = new List<Problem>();
        var declaration = DeclarationReader.Read(search, problems, cancellationToken);
        var (graph, weight) = ReadGraphTypes(search, compilation, problems);
        bool isOwn = !graph.IsLibraryType("Graph`1");
        var graphModel = new GraphModel(
            graph.ToTypeName(), weight.Code(), isOwn, !isOwn || Offers(graph, "IReversibleGraph`1", weight));

        // While the graph or weight type is wrong, every aspect would complain that it does not fit.
        var mixinReader = new MixinReader(
            compilation, search, weight, problems.Count == 0 ? new(compilation, search, graph, weight) : null);
        EquatableArray<ListedMixin> mixins = [.. search.ListedMixins().Select(mixinReader.Read)];
        if (search.GetAttributes().Any(
            attribute => attribute.AttributeClass is { TypeKind: TypeKind.Error, Name: "Mixin" or "MixinAttribute" }))
        {
            problems.Add(new(null, null, []));
        }

        return new(
            declaration, graphModel, mixins, [.. problems], [.. UsageWarningsOf(mixinReader.NamedTypes.Append(graph).Append(search))]);
    }

    private static (ITypeSymbol Graph, ITypeSymbol Weight) ReadGraphTypes(
        INamedTypeSymbol search, Compilation compilation, List<Problem> problems)
    {
        var attribute = search.SearchAttributes().First().AttributeClass!;
        if (attribute.TypeArguments is [var graph, var weight] && !attribute.IsUnresolved())
        {
            if (weight.SpecialType is not
                (SpecialType.System_Int32 or SpecialType.System_Int64 or SpecialType.System_Single or SpecialType.System_Double))
            {
                problems.Add(new(Descriptors.UnsupportedWeight, null, [search.Display(), weight.Display()]));
            }
            else if (!Offers(graph, "IGraph`1", weight)
                && !(graph.IsLibraryType("Graph`1") && HasArgument((INamedTypeSymbol)graph, weight)))
            {
                problems.Add(new(Descriptors.UnsupportedGraph, null, [search.Display(), graph.Display(), weight.Display()]));
            }

            if (weight.IsUnmanagedType && weight.AllInterfaces.Any(type => type.MetadataName == "INumber`1"))
            {
                return (graph, weight);
            }
        }

        if (attribute.IsUnresolved())
        {
            problems.Add(new(null, null, []));
        }

        var int32 = compilation.GetSpecialType(SpecialType.System_Int32);
        var graphType = attribute.ContainingAssembly.GetTypeByMetadataName("MixinRouting.Graph`1");
        return (graphType?.Construct(int32) ?? compilation.ObjectType, int32);
    }

    private static bool Offers(ITypeSymbol graph, string graphInterface, ITypeSymbol weight) =>
        graph.InterfacesNamed(graphInterface).Any(type => HasArgument(type, weight));

    private static bool HasArgument(INamedTypeSymbol type, ITypeSymbol argument) =>
        SymbolEqualityComparer.Default.Equals(type.TypeArguments[0], argument);

    private static IEnumerable<string> UsageWarningsOf(IEnumerable<ITypeSymbol> types) =>
        types.SelectMany(Symbols.Parts)
            .SelectMany(
                type => type.GetAttributes()
                    .Concat((type as INamedTypeSymbol)?.InstanceConstructors.SelectMany(c => c.GetAttributes()) ?? []))
            .SelectMany(UsageWarningsOf)
            .Distinct();

    private static string[] UsageWarningsOf(AttributeData attribute) => attribute.AttributeClass?.Name switch
    {
        "ObsoleteAttribute" =>
            attribute.NamedArguments.FirstOrDefault(pair => pair.Key == "DiagnosticId").Value.Value is string id
                ? [id]
                : ["CS0612", "CS0618"],
        "ExperimentalAttribute" when attribute.ConstructorArguments is [{ Value: string id }] => [id],
        _ => [],
    };
}
