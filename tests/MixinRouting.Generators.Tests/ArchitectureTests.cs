using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MixinRouting.Generators.Tests;

public class ArchitectureTests
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; "
        + "global using System.Threading; global using System.Threading.Tasks;";

    private static readonly string Root = Path.GetFullPath(Path.Combine(Manual.PathOf("architecture.md"), "..", ".."));
    private static readonly string Library = Path.Combine(Root, "src", "MixinRouting");
    private static readonly string[] Core = ["Graphs", "Composition", "Searching"];

    [Fact]
    public void The_core_compiles_without_any_technique()
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        var core = CSharpCompilation.Create(
            "Core",
            Core.SelectMany(folder => TreesIn(Path.Combine(Library, folder))).Append(CSharpSyntaxTree.ParseText(ImplicitUsings)),
            references,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));

        Assert.NotNull(core.GetTypeByMetadataName("MixinRouting.Runtime.SearchEngine`1"));
        Assert.Empty(core.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
    }

    [Fact]
    public void The_generator_names_no_aspect_but_the_default_queues()
    {
        var words = Directory.GetDirectories(Path.Combine(Root, "generators", "MixinRouting.Generators"))
            .Where(folder => Path.GetFileName(folder) is not ("bin" or "obj"))
            .SelectMany(TreesIn)
            .SelectMany(tree => tree.GetRoot().DescendantTokens())
            .SelectMany(token => token.Text.Split(['"', '.', '<', '`', '\'']))
            .ToHashSet();
        var aspects = typeof(Graph).Assembly.GetExportedTypes().Where(type => type.IsDefined(typeof(AspectAttribute), inherit: false));

        Assert.Equal(
            ["BucketQueue", "QuaternaryHeap"],
            aspects.Select(type => type.Name.Split('`')[0]).Where(words.Contains).Order(StringComparer.Ordinal));
    }

    private static IEnumerable<SyntaxTree> TreesIn(string folder) =>
        Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path));
}
