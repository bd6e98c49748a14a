namespace MixinRouting.Generators.Model;

/// <summary>A type, without its symbol.</summary>
/// <param name="Code">The fully qualified name, as in <c>global::A.B&lt;int&gt;</c>. It also identifies the type.</param>
/// <param name="Display">The name for messages and comments, as in <c>B&lt;int&gt;</c>.</param>
/// <param name="Simple">The bare identifier, as in <c>B</c>.</param>
/// <param name="Visibility">How widely the type and its type arguments can be seen.</param>
internal sealed record TypeName(string Code, string Display, string Simple, Visibility Visibility);

internal enum Visibility
{
    Private,
    Internal,
    Public,
}
