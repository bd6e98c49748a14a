namespace MixinRouting.Primitives;

/// <summary>Type names for messages, with type arguments and without namespaces.</summary>
internal static class TypeNames
{
    public static string Of(Type type)
    {
        if (!type.IsGenericType)
        {
            return type.Name;
        }

        string arguments = string.Join(", ", type.GetGenericArguments().Select(Of));
        return $"{WithoutArguments(type)}<{arguments}>";
    }

    /// <summary>The name without the "`1" by which reflection counts a generic type's parameters.</summary>
    public static string WithoutArguments(Type type) => type.Name.Split('`')[0];
}
