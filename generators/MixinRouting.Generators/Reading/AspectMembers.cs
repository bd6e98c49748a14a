using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Reading;

/// <summary>Finds the ways in which a user can change an aspect between queries, other than by assigning a new one.</summary>
internal static class AspectMembers
{
    /// <summary>The names of the aspect's settings, which are its public numbers and flags that can be set.</summary>
    public static IEnumerable<string> SettingsOf(ITypeSymbol aspect) =>
        aspect.GetMembers().Where(IsSetting).Select(member => Identifiers.Escape(member.Name));

    /// <summary>Whether a member that is neither a setting nor part of a hook can change the aspect.</summary>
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
        member.HasForeignAttribute("ObsoleteAttribute") || member.HasForeignAttribute("ExperimentalAttribute");

    private static bool CanChangeAspect(ISymbol member) => member switch
    {
        IFieldSymbol field => !field.IsReadOnly && !IsSetting(field),
        IMethodSymbol { MethodKind: MethodKind.PropertySet, AssociatedSymbol: { } property } setter =>
            setter is { IsInitOnly: false, IsReadOnly: false } && !IsSetting(property),
        IMethodSymbol { MethodKind: MethodKind.PropertyGet } getter => getter.ReturnsByRef,
        IMethodSymbol method => method is { MethodKind: not MethodKind.Constructor, IsReadOnly: false, IsOverride: false },
        _ => false,
    };

    /// <summary>Only fields and auto-properties count as settings, because copying their values has no side effect.</summary>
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

    /// <summary>A backing field does not prove an auto-property: the setter may still have a body that changes more.</summary>
    private static bool IsAutomatic(IPropertySymbol property)
    {
        bool hasBackingField = !property.ContainingType.GetMembers($"<{property.Name}>k__BackingField").IsEmpty;
        return hasBackingField && HasNoBody(property.SetMethod!);
    }

    private static bool HasNoBody(IMethodSymbol setter)
    {
        if (setter.DeclaringSyntaxReferences is not [var source, ..])
        {
            // In a compiled assembly, only the attribute shows that the compiler wrote the body.
            return setter.IsImplicitlyDeclared || setter.HasForeignAttribute("CompilerGeneratedAttribute");
        }

        return source.GetSyntax() is not AccessorDeclarationSyntax accessor || accessor is { Body: null, ExpressionBody: null };
    }
}
