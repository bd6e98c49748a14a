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
        bool isOwn = !graph.IsLibraryGraph();
        bool hasIncomingArcs = !isOwn || Implements(graph, "IReversibleGraph`1", weight);
        var spaces = StateFit.SpacesOf(graph, weight).ToList();
        var keys = spaces.Count > 0 ? ReadStateTypes(search, spaces, problems) : ReadKeys(search, graph, problems);
        var graphModel = new GraphModel(graph.ToTypeName(), weight.Code(), isOwn, hasIncomingArcs, keys, spaces.Count > 0);

        // While the graph or weight type is wrong, every aspect would be reported as not fitting it.
        var fit = problems.Count == 0 ? new GraphFit(compilation, search, graph, weight) : null;
        var mixinReader = new MixinReader(compilation, search, weight, fit);
        EquatableArray<ListedMixin> mixins = [.. search.ListedMixins().Select(mixinReader.Read)];
        if (search.GetAttributes().Any(IsUnresolvedMixin))
        {
            problems.Add(Problem.LeftToCompiler());
        }

        var warnings = UsageWarningsOf([.. mixinReader.NamedTypes, graph, search]);
        return new(declaration, graphModel, mixins, [.. problems], [.. warnings]);
    }

    private static KeyTypes ReadStateTypes(INamedTypeSymbol search, List<INamedTypeSymbol> spaces, List<Problem> problems)
    {
        if (spaces.Count > 1)
        {
            const string Reason = "its graph implements IStateSpace more than once; keep one";
            problems.Add(new(Descriptors.UnsupportedDeclaration, null, [search.Display(), Reason]));
        }

        var types = spaces[0].TypeArguments;
        return new(types[0].ToAnnotatedTypeName(), types[1].ToAnnotatedTypeName());
    }

    private static KeyTypes? ReadKeys(INamedTypeSymbol search, ITypeSymbol graph, List<Problem> problems)
    {
        var maps = graph.InterfacesNamed("IKeyMap`2").ToList();
        if (maps is not [{ TypeArguments: [var node, var arc] }, ..])
        {
            return null;
        }

        // C# would take a whole number for a node id, and so call the wrong overload without a warning.
        bool isNumber = node.SpecialType is >= SpecialType.System_Char and <= SpecialType.System_Double;
        if (maps.Count == 1 && !isNumber)
        {
            return new(node.ToAnnotatedTypeName(), arc.ToAnnotatedTypeName());
        }

        string reason = isNumber
            ? "its graph's keys are numbers, which a query could not tell from node ids; wrap them in a record struct"
            : "its graph implements IKeyMap more than once; keep one";
        problems.Add(new(Descriptors.UnsupportedDeclaration, null, [search.Display(), reason]));
        return null;
    }

    private static bool IsUnresolvedMixin(AttributeData attribute) =>
        attribute.AttributeClass is { TypeKind: TypeKind.Error, Name: "Mixin" or "MixinAttribute" };

    /// <summary>
    /// The type arguments of <c>[Search]</c>. They are <c>Graph&lt;int&gt;</c> and <c>int</c> if the attribute has none, or if
    /// not even the members of a refused search would compile with them.
    /// </summary>
    private static (ITypeSymbol Graph, ITypeSymbol Weight) ReadGraphTypes(
        INamedTypeSymbol search, Compilation compilation, List<Problem> problems)
    {
        var attribute = search.SearchAttributes().First().AttributeClass!;
        if (attribute.IsUnresolved() || attribute.TypeArguments.Any(HasUnresolvedKeys))
        {
            problems.Add(Problem.LeftToCompiler());
        }
        else if (attribute.TypeArguments is [var graph, var weight])
        {
            if (!IsSupportedWeight(weight))
            {
                problems.Add(new(Descriptors.UnsupportedWeight, null, [search.Display(), weight.Display()]));
            }
            else if (!IsGraphOf(graph, weight))
            {
                string remedy = RemedyForGraph(graph, weight.Display());
                problems.Add(new(Descriptors.UnsupportedGraph, null, [search.Display(), graph.Display(), remedy]));
            }

            if (weight.IsUnmanagedType && weight.AllInterfaces.Any(type => type.MetadataName == "INumber`1"))
            {
                return (graph, weight);
            }
        }

        var int32 = compilation.GetSpecialType(SpecialType.System_Int32);
        return (attribute.ContainingAssembly.LibraryGraphOf(int32) ?? compilation.ObjectType, int32);
    }

    /// <summary>The query methods name the types of the states or keys, and would repeat the compiler's error.</summary>
    private static bool HasUnresolvedKeys(ITypeSymbol graph) =>
        graph.InterfacesNamed("IStateSpace`3").Concat(graph.InterfacesNamed("IKeyMap`2")).Any(Symbols.IsUnresolved);

    private static string RemedyForGraph(ITypeSymbol graph, string weight) =>
        graph.OwnWeight()?.Display() is { } own
            ? $"its weights are {own}, so declare the search as [Search<{graph.Display()}, {own}>]"
            : $"use Graph<{weight}> or a type that implements IGraph<{weight}> or IStateSpace<TState, TMove, {weight}>";

    private static bool IsSupportedWeight(ITypeSymbol weight) =>
        weight.SpecialType
            is SpecialType.System_Int32 or SpecialType.System_Int64 or SpecialType.System_Single or SpecialType.System_Double;

    private static bool IsGraphOf(ITypeSymbol graph, ITypeSymbol weight)
    {
        bool isLibraryGraphOfWeight = graph.IsLibraryGraph() && ((INamedTypeSymbol)graph).TypeArguments[0].IsSameAs(weight);
        return isLibraryGraphOfWeight || Implements(graph, "IGraph`1", weight) || StateFit.SpacesOf(graph, weight).Any();
    }

    private static bool Implements(ITypeSymbol graph, string graphInterface, ITypeSymbol weight) =>
        graph.InterfaceArguments(graphInterface).Any(weight.IsSameAs);

    /// <summary>The ids of the warnings that code gets for naming or constructing these types.</summary>
    private static IEnumerable<string> UsageWarningsOf(IEnumerable<ITypeSymbol> types) =>
        types.SelectMany(Symbols.Parts).SelectMany(AttributesOfTypeAndConstructors).SelectMany(WarningsCausedBy).Distinct();

    private static IEnumerable<AttributeData> AttributesOfTypeAndConstructors(ITypeSymbol type)
    {
        var constructors = (type as INamedTypeSymbol)?.InstanceConstructors ?? [];
        return type.GetAttributes().Concat(constructors.SelectMany(constructor => constructor.GetAttributes()));
    }

    private static string[] WarningsCausedBy(AttributeData attribute) => attribute.AttributeClass?.Name switch
    {
        "ObsoleteAttribute" when attribute.NamedArgument("DiagnosticId") is string id => [id],
        "ObsoleteAttribute" => ["CS0612", "CS0618"],
        "ExperimentalAttribute" when attribute.ConstructorArguments is [{ Value: string id }] => [id],
        _ => [],
    };
}
