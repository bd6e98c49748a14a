using Microsoft.CodeAnalysis.CSharp;

namespace MixinRouting.Generators.Model;

/// <summary>Turns names into valid C# identifiers, in the same way under every culture.</summary>
internal static class Identifiers
{
    private static readonly string[] ReservedForTypes = ["record", "file", "required", "scoped", "extension"];

    public static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || ReservedForTypes.Contains(name) ? "@" + name : name;

    public static string ParameterName(string name) => Escape(CamelCase(name));

    /// <summary>Lowers the leading capitals, except one that begins the next word: CHPotential becomes chPotential.</summary>
    public static string CamelCase(string name)
    {
        int capitals = name.TakeWhile(char.IsUpper).Count();
        int lowered = capitals > 1 && capitals < name.Length ? capitals - 1 : capitals;
        return name.Substring(0, lowered).ToLowerInvariant() + name.Substring(lowered);
    }
}
