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
        var nesting = NestingOf(search);
        var obstacle = ObstacleIn(search, nesting, cancellationToken);
        var problem = obstacle ?? MisuseIn(search);
        if (problem is not null)
        {
            problems.Add(problem);
        }

        bool hasFields = search.GetMembers().Any(member => member is IFieldSymbol { IsStatic: false } && !IsGenerated(member));
        return new(
            search.ToTypeName(),
            search.ContainingNamespace.IsGlobalNamespace ? null : search.ContainingNamespace.ToDisplayString(),
            [.. nesting.Select(HeaderOf)],
            FileNameOf(search),
            [.. NamesIn(search)],
            CanBeExtended: obstacle is null,
            NeedsLayout: hasFields && !search.HasForeignAttribute("StructLayoutAttribute"));
    }

    /// <summary>The types that contain the search, from the outermost inward, followed by the search itself.</summary>
    private static List<INamedTypeSymbol> NestingOf(INamedTypeSymbol search)
    {
        var nesting = new List<INamedTypeSymbol>();
        for (var type = search.OriginalDefinition; type is not null; type = type.ContainingType)
        {
            nesting.Insert(0, type);
        }

        return nesting;
    }

    private static IEnumerable<string> NamesIn(INamedTypeSymbol search)
    {
        ISymbol[] types = [.. search.GetTypeMembers(), .. search.TypeParameters, search];
        return search.MemberNames.Concat(types.Select(type => type.Name));
    }

    /// <summary>A mistake that refuses the search, but still allows members to be added to it.</summary>
    private static Problem? MisuseIn(INamedTypeSymbol search)
    {
        var arities = search.SearchAttributes().Select(attribute => attribute.AttributeClass!.Arity);
        if (arities.Distinct().Count() > 1)
        {
            return Unsupported(search, "it has two [Search] attributes; remove one");
        }

        if (IgnoredHookOf(search) is { } hook)
        {
            const string Remedy = "move that hook to an aspect and mix it in";
            return Unsupported(search, $"it implements {hook.InterfaceName}, which its loop would never call; {Remedy}");
        }

        return null;
    }

    /// <summary>
    /// A hook on the search itself that would change routes if the loop called it. A search that is also an aspect may have
    /// such hooks, because they are meant for the searches that list it.
    /// </summary>
    private static HookInfo? IgnoredHookOf(INamedTypeSymbol search)
    {
        var hooks = search.IsAspect() ? Hooks.None : AspectReader.HooksForAnyWeight(search);
        return HookInfo.In(hooks).FirstOrDefault(info => info.Effects.HasFlag(Effects.ChangesArcs));
    }

    private static bool IsGenerated(ISymbol member) =>
        member.Locations.Any(place => place.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true);

    /// <summary>The reason why a generated partial declaration of the search would not compile, if there is one.</summary>
    private static Problem? ObstacleIn(
        INamedTypeSymbol search, List<INamedTypeSymbol> nesting, CancellationToken cancellationToken)
    {
        IEnumerable<TypeDeclarationSyntax> DeclarationsOf(INamedTypeSymbol type) =>
            type.DeclaringSyntaxReferences
                .Select(reference => reference.GetSyntax(cancellationToken))
                .OfType<TypeDeclarationSyntax>();

        bool LacksPartial(INamedTypeSymbol type) =>
            DeclarationsOf(type).Any(syntax => !syntax.Modifiers.Any(SyntaxKind.PartialKeyword));

        static bool IsHalfTyped(ITypeParameterSymbol parameter) =>
            parameter.Name.Length == 0 || parameter.ConstraintTypes.Any(Symbols.IsUnresolved);

        if (nesting.Exists(type => type.Name.Length == 0 || type.TypeParameters.Any(IsHalfTyped)))
        {
            return Problem.LeftToCompiler();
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

        var notPartial = nesting.FindLast(LacksPartial);
        return notPartial is null ? null : new(Descriptors.NotPartial, null, [notPartial.Display(), search.Display()]);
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
        var parameterNames = type.TypeParameters.Select(parameter => Identifiers.Escape(parameter.Name));
        string parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", parameterNames)}>";
        return $"partial {kind} {Identifiers.Escape(type.Name)}{parameters}";
    }

    private static string FileNameOf(INamedTypeSymbol search)
    {
        const char LastAscii = '\x7f';

        // File names are compared without regard to case, so a hash of the exact name tells similar names apart.
        string hash = Fnv1aHash(search.OriginalDefinition.Code()).ToString("x8", CultureInfo.InvariantCulture);
        string asciiName = new([.. search.Name.Select(letter => letter <= LastAscii ? letter : '_')]);
        return $"{asciiName}.{hash}.g.cs";
    }

    /// <summary>Unlike <see cref="string.GetHashCode()"/>, this hash is the same in every process.</summary>
    private static uint Fnv1aHash(string text)
    {
        const uint OffsetBasis = 2166136261;
        const uint Prime = 16777619;
        return text.Aggregate(OffsetBasis, (hash, letter) => unchecked((hash ^ letter) * Prime));
    }
}
