using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Reading;

/// <summary>Reads where a search is declared, and whether members can be added to it there.</summary>
internal static class DeclarationReader
{
    public static DeclarationModel Read(INamedTypeSymbol search, List<Problem> problems, CancellationToken cancellationToken)
    {
        var nesting = new List<INamedTypeSymbol>();
        for (var type = search.OriginalDefinition; type is not null; type = type.ContainingType)
        {
            nesting.Insert(0, type);
        }

        var obstacle = ObstacleIn(search, nesting, cancellationToken);
        if (obstacle is not null)
        {
            problems.Add(obstacle);
        }
        else if (search.SearchAttributes().Select(attribute => attribute.AttributeClass!.Arity).Distinct().Count() > 1)
        {
            problems.Add(Unsupported(search, "it has two [Search] attributes; remove one"));
        }
        else if (IgnoredHookOf(search) is { } hook)
        {
            const string Remedy = "move that to an aspect and mix it in";
            problems.Add(Unsupported(search, $"it implements {hook.InterfaceName}, which its loop would never call; {Remedy}"));
        }

        bool hasFields = search.GetMembers().Any(member => member is IFieldSymbol { IsStatic: false } && !IsGenerated(member));
        return new(
            search.ToTypeName(),
            search.ContainingNamespace.IsGlobalNamespace ? null : search.ContainingNamespace.ToDisplayString(),
            [.. nesting.Select(HeaderOf)],
            FileNameOf(search),
            [.. search.MemberNames.Concat(search.GetTypeMembers().Concat<ISymbol>(search.TypeParameters).Append(search)
                .Select(s => s.Name))],
            CanBeExtended: obstacle is null,
            NeedsLayout: hasFields
                && !search.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "StructLayoutAttribute"));
    }

    /// <summary>A hook that would change routes. A search that is also an aspect has its hooks for other searches.</summary>
    private static HookInfo? IgnoredHookOf(INamedTypeSymbol search) =>
        search.IsAspect()
            ? null
            : HookInfo.In(AspectReader.HooksForAnyWeight(search))
                .FirstOrDefault(info => info.Effects.HasFlag(Effects.ChangesArcs));

    private static bool IsGenerated(ISymbol member) =>
        member.Locations.Any(place => place.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true);

    private static Problem? ObstacleIn(INamedTypeSymbol search, List<INamedTypeSymbol> nesting, CancellationToken cancellationToken)
    {
        IEnumerable<TypeDeclarationSyntax> DeclarationsOf(INamedTypeSymbol type) =>
            type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellationToken)).OfType<TypeDeclarationSyntax>();

        static bool IsHalfTyped(ITypeParameterSymbol parameter) =>
            parameter.Name.Length == 0 || parameter.ConstraintTypes.Any(Symbols.IsUnresolved);

        if (nesting.Exists(type => type.Name.Length == 0 || type.TypeParameters.Any(IsHalfTyped)))
        {
            return new(null, null, []);
        }

        if (nesting.Find(type => type.IsFileLocal) is { } fileLocal)
        {
            return Unsupported(search, $"generated code cannot reach the file type '{fileLocal.Display()}'; remove 'file'");
        }

        if (search.IsRefLikeType)
        {
            return Unsupported(search, "it is a ref struct; remove 'ref'");
        }

        if (DeclarationsOf(search).Any(syntax => syntax.ParameterList is not null))
        {
            return Unsupported(
                search, "it has a primary constructor; put the data in an aspect, which the generated constructor will ask for");
        }

        return nesting.FindLast(
            type => DeclarationsOf(type).Any(syntax => !syntax.Modifiers.Any(SyntaxKind.PartialKeyword))) is { } closed
            ? new(Descriptors.NotPartial, null, [closed.Display(), search.Display()])
            : null;
    }

    private static Problem Unsupported(INamedTypeSymbol search, string reason) =>
        new(Descriptors.UnsupportedDeclaration, null, [search.Display(), reason]);

    private static string HeaderOf(INamedTypeSymbol type)
    {
        string kind = type.TypeKind switch
        {
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            TypeKind.Interface => "interface",
            _ => type.IsRecord ? "record" : "class",
        };
        string parameters = type.Arity == 0
            ? ""
            : $"<{string.Join(", ", type.TypeParameters.Select(p => Identifiers.Escape(p.Name)))}>";
        return $"partial {kind} {Identifiers.Escape(type.Name)}{parameters}";
    }

    private static string FileNameOf(INamedTypeSymbol search)
    {
        // File names are compared without regard to case, so a hash (FNV-1a) of the exact name tells look-alikes apart.
        uint hash = search.OriginalDefinition.Code().Aggregate(2166136261, (sum, letter) => unchecked((sum ^ letter) * 16777619));
        string name = new([.. search.Name.Select(letter => letter < 128 ? letter : '_')]);
        return $"{name}.{hash.ToString("x8", CultureInfo.InvariantCulture)}.g.cs";
    }
}
