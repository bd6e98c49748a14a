using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MixinRouting.Generators.Tests.Architecture;

/// <summary>Compiles folders of the library apart from the rest.</summary>
internal static class LibraryFolders
{
    public const string PrimitivesFolder = "Primitives";

    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; "
        + "global using System.Threading; global using System.Threading.Tasks;";

    private static readonly MetadataReference[] Framework =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static string[] Core { get; } = ["Graphs", "Composition", "Searching"];

    /// <summary>The folders that every technique may use.</summary>
    public static string[] Foundation { get; } = [.. Core, "Storage", PrimitivesFolder];

    /// <summary>All other folders, so that a new one is tested without being listed anywhere.</summary>
    public static string[] Techniques { get; } =
        [.. Checkout.FoldersIn(Checkout.Library).Select(Path.GetFileName).Except(Foundation)];

    // It is another assembly than the technique's and grants it nothing, so only its public API is accessible.
    private static readonly MetadataReference PublicApi = Compile("MixinRouting", Foundation).ToMetadataReference();

    public static string[] DeclaredBy(string technique)
    {
        string path = Path.Combine(Checkout.Library, technique, "Dependencies.txt");
        string[] lines = File.Exists(path) ? File.ReadAllLines(path) : [];
        return [.. lines.Select(line => line.Split('#')[0].Trim()).Where(line => line.Length > 0)];
    }

    public static CSharpCompilation Compile(string name, IEnumerable<string> folders) =>
        CSharpCompilation.Create(
            name,
            folders.SelectMany(folder => Checkout.TreesIn(Path.Combine(Checkout.Library, folder)))
                .Append(CSharpSyntaxTree.ParseText(ImplicitUsings)),
            Framework,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));

    /// <summary>
    /// The errors that a user gets who copies a folder, Primitives and some other folders into their own project.
    /// </summary>
    /// <param name="folder">The folder.</param>
    /// <param name="dependencies">
    /// The other folders. Their own errors do not count, since they may lack what they declare.
    /// </param>
    /// <param name="extraSource">More code, which counts as part of the folder.</param>
    public static string[] ErrorsOfCopy(string folder, IEnumerable<string> dependencies, string extraSource = "")
    {
        var copy = Compile("Copy", [folder, PrimitivesFolder, .. dependencies])
            .AddReferences(PublicApi)
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(extraSource));
        var driver = CSharpGeneratorDriver.Create(new SearchGenerator());
        driver.RunGeneratorsAndUpdateCompilation(copy, out var generated, out var crashes);
        Assert.Empty(crashes);

        string[] otherPaths =
            [.. dependencies.Select(other => Path.Combine(Checkout.Library, other) + Path.DirectorySeparatorChar)];
        var ownTrees = generated.SyntaxTrees
            .Where(tree => !otherPaths.Any(path => tree.FilePath.StartsWith(path, StringComparison.Ordinal)));
        return ErrorsAmong(ownTrees.SelectMany(tree => generated.GetSemanticModel(tree).GetDiagnostics()));
    }

    public static string[] ErrorsAmong(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(error => error.ToString())];
}
