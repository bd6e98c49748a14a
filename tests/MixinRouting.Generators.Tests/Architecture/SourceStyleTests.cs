using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MixinRouting.Generators.Tests.Architecture;

/// <summary>The rules of style that neither the formatter nor the analyzers can check.</summary>
public class SourceStyleTests
{
    private const int MaxColumns = 130;

    [Theory]
    [InlineData("src")]
    [InlineData("generators")]
    [InlineData("tests")]
    [InlineData("benchmarks")]
    [InlineData("samples")]
    public void No_line_is_longer_than_the_limit(string folder)
    {
        string root = Path.Combine(Checkout.Root, folder);
        string[] files = [.. Checkout.FilesIn(root, "*.cs"), .. Checkout.FilesIn(root, "*.cpp")];
        var longLines =
            from path in files
            where !IsSnapshot(path)
            from line in File.ReadLines(path).Index()
            where line.Item.Length > MaxColumns
            select $"{path}({line.Index + 1}) has {line.Item.Length} columns. The limit is {MaxColumns}.";

        Assert.NotEmpty(files);
        AssertNone(longLines);
    }

    [Fact]
    public void Internal_types_have_the_namespace_of_their_folder_and_public_types_that_of_their_package()
    {
        string source = Path.Combine(Checkout.Root, "src");
        var faults = new List<string>();
        foreach (var tree in Checkout.TreesIn(source))
        {
            string path = Path.GetRelativePath(source, tree.FilePath);
            string[] folders = Path.GetDirectoryName(path).Split(Path.DirectorySeparatorChar);
            var declaration = tree.GetRoot().ChildNodes().OfType<BaseNamespaceDeclarationSyntax>().SingleOrDefault();
            foreach (var type in declaration?.Members ?? [])
            {
                bool isPublic = type.Modifiers.Any(SyntaxKind.PublicKeyword);
                string expected = isPublic ? PublicNamespaceOf(folders) : string.Join('.', folders);
                if (declaration.Name.ToString() != expected)
                {
                    faults.Add($"{path} has a type that belongs in the namespace {expected}.");
                }
            }
        }

        AssertNone(faults);
    }

    // What only generated code calls has a namespace of its own, which keeps it out of users' completion lists.
    private static string PublicNamespaceOf(string[] folders) => folders[^1] == "Runtime" ? "MixinRouting.Runtime" : folders[0];

    private static bool IsSnapshot(string path) => Path.GetFileName(Path.GetDirectoryName(path)) == "Snapshots";

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));
}
