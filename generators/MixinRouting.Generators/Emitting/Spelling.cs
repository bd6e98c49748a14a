using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Pieces of C# that several emitters write. Names begin with <c>global::</c>, so that no type of the user's can hide them.
/// </summary>
internal static class Spelling
{
    public const string Library = "global::MixinRouting.";
    public const string Token = "global::System.Threading.CancellationToken";
    public const string Func = "global::System.Func";
    public const string Generic = "global::System.Collections.Generic.";
    public const string ArcList = Generic + "List<int>";
    public const string Inline = "[global::System.Runtime.CompilerServices.MethodImpl("
        + "global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    public static string Literal(bool value) => value ? "true" : "false";

    public static string CommaList(IEnumerable<string> items) => string.Join(", ", items);

    /// <summary>Puts a comma before each item, for the end of a parameter or argument list that has already begun.</summary>
    public static string Appended(IEnumerable<string> items) => string.Concat(items.Select(item => ", " + item));

    /// <summary>A hook's interface, with the type argument that a function gives for each letter of its parameters.</summary>
    public static string InterfaceOf(HookInfo hook, Func<char, string> typeArgument)
    {
        string arguments = hook.TypeParameters.Length == 0 ? "" : $"<{CommaList(hook.TypeParameters.Select(typeArgument))}>";
        return Library + hook.InterfaceName + arguments;
    }
}
