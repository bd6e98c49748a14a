using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Reading;

/// <summary>
/// Questions about symbols. Library types are recognised by namespace and name, so a user's look-alikes do not count.
/// </summary>
internal static class Symbols
{
    private static readonly SymbolDisplayFormat DisplayFormat = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    private static readonly SymbolDisplayFormat AnnotatedFormat = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static bool IsSameAs(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool IsInLibrary(this ITypeSymbol type) =>
        type.ContainingType is null
        && type.ContainingNamespace is { Name: "MixinRouting", ContainingNamespace.IsGlobalNamespace: true };

    public static bool IsLibraryType(this ITypeSymbol? type, string metadataName) =>
        type is not null && type.IsInLibrary() && type.MetadataName == metadataName;

    /// <summary>Whether the type is the library's <c>Graph&lt;TWeight&gt;</c>, and not a graph type of the user's.</summary>
    public static bool IsLibraryGraph(this ITypeSymbol type) => type.IsLibraryType("Graph`1");

    /// <summary>The type <c>Graph&lt;TWeight&gt;</c> for a weight type, or null if the assembly is not the library.</summary>
    public static INamedTypeSymbol? LibraryGraphOf(this IAssemblySymbol library, ITypeSymbol weight) =>
        library.GetTypeByMetadataName("MixinRouting.Graph`1")?.Construct(weight);

    /// <summary>The weight type of an <c>IGraph</c> or a state space, or null for any other type.</summary>
    public static ITypeSymbol? OwnWeight(this ITypeSymbol type) =>
        type.InterfacesNamed("IGraph`1").Concat(type.InterfacesNamed("IStateSpace`3")).FirstOrDefault()?.TypeArguments.Last();

    public static bool IsAspect(this ISymbol symbol) => symbol.AttributesNamed("AspectAttribute").Any();

    public static bool IsSearch(this ISymbol symbol) => symbol.SearchAttributes().Any();

    /// <summary>Whether the symbol has an attribute with this name from any namespace, not only from the library's.</summary>
    public static bool HasForeignAttribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == name);

    /// <summary>The value that an attribute gives to one of its properties, or null if it gives none.</summary>
    public static object? NamedArgument(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value.Value;

    public static IEnumerable<AttributeData> AttributesNamed(this ISymbol symbol, string metadataName) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass.IsLibraryType(metadataName));

    /// <summary>The type argument of each of the library's generic attributes of one name.</summary>
    public static IEnumerable<ITypeSymbol> AttributeArguments(this ISymbol symbol, string metadataName) =>
        symbol.AttributesNamed(metadataName).Select(attribute => attribute.AttributeClass!.TypeArguments[0]);

    public static IEnumerable<AttributeData> SearchAttributes(this ISymbol symbol) =>
        from attribute in symbol.GetAttributes()
        let type = attribute.AttributeClass
        where type.IsLibraryType("SearchAttribute") || type.IsLibraryType("SearchAttribute`2")
        select attribute;

    /// <summary>The <c>[Mixin&lt;T&gt;]</c> attributes of a search or bundle.</summary>
    public static IEnumerable<AttributeData> MixinAttributes(this ISymbol symbol) => symbol.AttributesNamed("MixinAttribute`1");

    public static bool IsOpenMixin(this ITypeParameterSymbol parameter) => parameter.AttributesNamed("MixinAttribute").Any();

    /// <summary>The mixins of a search or bundle: first those in its attributes, then the arguments of its open mixins.</summary>
    public static IEnumerable<ITypeSymbol> ListedMixins(this INamedTypeSymbol type) =>
        type.AttributeArguments("MixinAttribute`1").Concat(type.OpenMixinArguments());

    public static IEnumerable<ITypeSymbol> OpenMixinArguments(this INamedTypeSymbol type) =>
        type.TypeArguments.Where((_, index) => type.TypeParameters[index].IsOpenMixin());

    /// <summary>The interfaces that a type has, or that a type parameter's constraints promise.</summary>
    public static IEnumerable<INamedTypeSymbol> KnownInterfaces(this ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.SelectMany(KnownInterfaces),
        INamedTypeSymbol { TypeKind: TypeKind.Interface } named => named.AllInterfaces.Add(named),
        _ => type.AllInterfaces,
    };

    public static IEnumerable<INamedTypeSymbol> InterfacesNamed(this ITypeSymbol type, string metadataName) =>
        type.KnownInterfaces().Where(candidate => candidate.IsLibraryType(metadataName));

    /// <summary>The first type argument of each of the library's generic interfaces of one name that the type has.</summary>
    public static IEnumerable<ITypeSymbol> InterfaceArguments(this ITypeSymbol type, string metadataName) =>
        type.InterfacesNamed(metadataName).Select(found => found.TypeArguments[0]);

    /// <summary>The type, the types that contain it, and all their type arguments.</summary>
    public static IEnumerable<ITypeSymbol> Parts(this ITypeSymbol type) => type switch
    {
        INamedTypeSymbol named => named.TypeArguments.SelectMany(Parts).Concat(named.ContainingType?.Parts() ?? []).Append(named),
        IArrayTypeSymbol array => array.ElementType.Parts(),
        _ => [type],
    };

    public static bool IsUnresolved(this ITypeSymbol type) =>
        type.Parts().Any(part => part is { TypeKind: TypeKind.Error } or INamedTypeSymbol { IsUnboundGenericType: true });

    public static string Code(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static string Display(this ITypeSymbol type) => type.ToDisplayString(DisplayFormat);

    public static TypeName ToTypeName(this ITypeSymbol type) =>
        new(type.Code(), type.Display(), type.Name, type.Parts().Min(VisibilityOf));

    /// <summary>The name of a type for a public signature, in which <c>string?</c> must not become <c>string</c>.</summary>
    public static TypeName ToAnnotatedTypeName(this ITypeSymbol type) =>
        type.ToTypeName() with { Code = type.ToDisplayString(AnnotatedFormat) };

    private static Visibility VisibilityOf(ITypeSymbol type) => type.DeclaredAccessibility switch
    {
        Accessibility.Public or Accessibility.NotApplicable => Visibility.Public,
        Accessibility.Internal or Accessibility.ProtectedOrInternal => Visibility.Internal,
        _ => Visibility.Private,
    };
}
