using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MixinRouting.Generators.Analysis;

namespace MixinRouting.Generators.Tests;

/// <summary>A user's project, compiled in memory with every warning on. It sees the library and the sample aspects.</summary>
internal sealed record TestProject(params string[] Sources)
{
    public const string Usings = "global using MixinRouting; global using MixinRouting.Generators.Tests.Samples;";

    private static readonly string[] Framework =
    [
        "System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Collections.Immutable", "System.Memory",
        "System.Runtime.Intrinsics", "System.Numerics.Vectors",
    ];

    public static ImmutableArray<MetadataReference> Libraries { get; } =
    [
        .. Framework.Select(Assembly.Load).Concat([typeof(Graph).Assembly, typeof(TestProject).Assembly])
            .Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
    ];

    public string Name { get; init; } = "App";

    public CSharpParseOptions ParseOptions { get; init; } = new(LanguageVersion.CSharp14);

    public CSharpCompilationOptions Options { get; init; } =
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999);

    public TestProject Dependency { get; init; }

    /// <summary>Whether the dependency is seen as a compiled file, as in a build, or as source, as in an editor.</summary>
    public bool DependsOnFile { get; init; }

    /// <summary>The project before the generator has run.</summary>
    public CSharpCompilation Parse()
    {
        MetadataReference[] dependency = Dependency is null ? []
            : DependsOnFile ? [MetadataReference.CreateFromImage(Emit(Dependency.Generate()))]
            : [Dependency.Generate().ToMetadataReference()];
        var trees = Sources.Append(Usings)
            .Select((source, index) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"File{index}.cs"));
        return CSharpCompilation.Create(Name, trees, [.. Libraries, .. dependency], Options);
    }

    public GeneratorDriver NewDriver() => CSharpGeneratorDriver.Create(
        [new SearchGenerator().AsSourceGenerator()],
        parseOptions: ParseOptions,
        driverOptions: new(default, trackIncrementalGeneratorSteps: true));

    public Compilation Generate()
    {
        NewDriver().RunGeneratorsAndUpdateCompilation(Parse(), out var compilation, out var crashes);
        Assert.Empty(crashes);
        return compilation;
    }

    /// <summary>All diagnostics of the compiler and the analyzer, in source order. An analyzer's crash is one too.</summary>
    public async Task<Diagnostic[]> DiagnoseAsync() =>
    [
        .. (await Generate().WithAnalyzers([new SearchAnalyzer()]).GetAllDiagnosticsAsync())
            .Where(diagnostic => diagnostic.Severity != DiagnosticSeverity.Hidden)
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
    ];

    /// <summary>Asserts all diagnostics, each as "id at text: message".</summary>
    public async Task AssertReportsAsync(params string[] expected) =>
        Assert.Equal(string.Join('\n', expected), string.Join('\n', (await DiagnoseAsync()).Select(Describe)));

    /// <summary>Asserts that nothing is reported, and returns what <c>Program.Run()</c> does.</summary>
    public async Task<object> RunAsync()
    {
        await AssertReportsAsync();
        return Run(Generate());
    }

    public object Run(Compilation compilation) => Load(compilation).GetType("Program").GetMethod("Run").Invoke(null, null);

    public Assembly Load(Compilation compilation)
    {
        var context = new AssemblyLoadContext(Name);
        if (Dependency is not null)
        {
            context.LoadFromStream(new MemoryStream(Emit(Dependency.Generate())));
        }

        return context.LoadFromStream(new MemoryStream(Emit(compilation)));
    }

    private static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.Empty(
            compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Take(5));
        return image.ToArray();
    }

    private static string Describe(Diagnostic diagnostic) =>
        $"{diagnostic.Id} at {diagnostic.Location.SourceTree?.GetText().ToString(diagnostic.Location.SourceSpan)}: "
        + diagnostic.GetMessage(CultureInfo.InvariantCulture);
}
