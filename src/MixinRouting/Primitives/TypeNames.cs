namespace MixinRouting.Primitives;

/// <summary>Type names for messages, with type arguments and without namespaces.</summary>
internal static class TypeNames
{
    public static string Of(Type type) =>
        type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Of))}>" : type.Name;
}
