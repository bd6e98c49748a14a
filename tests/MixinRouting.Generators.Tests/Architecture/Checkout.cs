using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MixinRouting.Generators.Tests.Architecture;

/// <summary>The project's own source files.</summary>
internal static class Checkout
{
    public static string Root { get; } = Path.GetFullPath(Path.Combine(Manual.PathOf("architecture.md"), "..", ".."));

    public static string Library { get; } = Path.Combine(Root, "src", "MixinRouting");

    /// <summary>The files in and below a folder, without what a build or a tool has put there.</summary>
    public static IEnumerable<string> FilesIn(string folder, string pattern) =>
        Directory.GetFiles(folder, pattern).Concat(FoldersIn(folder).SelectMany(inner => FilesIn(inner, pattern)));

    public static IEnumerable<string> FoldersIn(string folder) =>
        Directory.GetDirectories(folder)
            .Where(inner => Path.GetFileName(inner) is not ("bin" or "obj" or "StrykerOutput" or "TestResults"))
            .Order(StringComparer.Ordinal);

    public static IEnumerable<SyntaxTree> TreesIn(string folder) =>
        FilesIn(folder, "*.cs").Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path));
}
