using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Reading;

/// <summary>The ways in which a user can change an aspect between queries, other than by assigning a new one.</summary>
internal static class AspectMembers
{
    /// <summary>The public numbers and flags, by their names in code.</summary>
    public static IEnumerable<string> SettingsOf(ITypeSymbol aspect) =>
        aspect.GetMembers().Where(IsSetting).Select(member => Identifiers.Escape(member.Name));

    /// <summary>Whether any member but the settings and the hooks can change the aspect.</summary>
    public static bool HasMutators(ITypeSymbol aspect)
    {
        var hookMembers = aspect.AllInterfaces.Where(Symbols.IsInLibrary)
            .SelectMany(hook => hook.GetMembers())
            .Select(aspect.FindImplementationForInterfaceMember)
            .ToList();
        return aspect.GetMembers()
            .Where(member => member is { IsStatic: false, DeclaredAccessibility: not Accessibility.Private })
            .Any(member => CanChangeAspect(member) && !hookMembers.Contains(member, SymbolEqualityComparer.Default));
    }

    public static bool WarnsWhenUsed(ISymbol member) =>
        member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name is "ObsoleteAttribute" or "ExperimentalAttribute");

    private static bool CanChangeAspect(ISymbol member) => member switch
    {
        IFieldSymbol field => !field.IsReadOnly && !IsSetting(field),
        IMethodSymbol { MethodKind: MethodKind.PropertySet, AssociatedSymbol: { } property } setter =>
            setter is { IsInitOnly: false, IsReadOnly: false } && !IsSetting(property),
        IMethodSymbol { MethodKind: MethodKind.PropertyGet } getter => getter.ReturnsByRef,
        IMethodSymbol method => method is { MethodKind: not MethodKind.Constructor, IsReadOnly: false, IsOverride: false },
        _ => false,
    };

    /// <summary>Only fields and properties with a field of their own count, because copying them has no other effect.</summary>
    private static bool IsSetting(ISymbol member)
    {
        if (member is not { DeclaredAccessibility: Accessibility.Public, IsStatic: false } || WarnsWhenUsed(member))
        {
            return false;
        }

        return member switch
        {
            IFieldSymbol field => !field.IsReadOnly && IsPlain(field.Type),
            IPropertySymbol
            {
                GetMethod.DeclaredAccessibility: Accessibility.Public,
                SetMethod: { DeclaredAccessibility: Accessibility.Public, IsInitOnly: false },
            } property => IsPlain(property.Type) && IsAutomatic(property),
            _ => false,
        };
    }

    private static bool IsPlain(ITypeSymbol type) => type is INamedTypeSymbol { IsUnmanagedType: true };

    /// <summary>A property can have a field of its own and still a setter with a body, which may change other fields too.</summary>
    private static bool IsAutomatic(IPropertySymbol property)
    {
        bool hasOwnField = !property.ContainingType.GetMembers($"<{property.Name}>k__BackingField").IsEmpty;
        var setter = property.SetMethod!;
        bool hasNoBody = setter.DeclaringSyntaxReferences is [var source, ..]
            ? source.GetSyntax() is not AccessorDeclarationSyntax accessor || accessor is { Body: null, ExpressionBody: null }
            : setter.IsImplicitlyDeclared || setter.GetAttributes().Any(IsCompilerGenerated);
        return hasOwnField && hasNoBody;
    }

    private static bool IsCompilerGenerated(AttributeData attribute) =>
        attribute.AttributeClass?.Name == "CompilerGeneratedAttribute";
}
