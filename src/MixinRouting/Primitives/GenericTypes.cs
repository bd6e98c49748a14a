namespace MixinRouting.Primitives;

/// <summary>Reflection on generic types and attributes.</summary>
internal static class GenericTypes
{
    /// <summary>Returns a generic type without its type arguments, and any other type as it is.</summary>
    public static Type DefinitionOf(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    /// <summary>The type argument of each use of a generic attribute on a type.</summary>
    public static IEnumerable<Type> TypesNamedBy(Type attribute, Type owner) =>
        from use in owner.CustomAttributes
        where DefinitionOf(use.AttributeType) == attribute
        select use.AttributeType.GenericTypeArguments[0];
}
