using System.Globalization;
using Microsoft.CodeAnalysis;

namespace MixinRouting.CompilerCheck;

/// <summary>
/// Tells a project that declares a search that its compiler cannot run the generator. The check is a generator itself, because
/// a generator's error ends the build before the compiler reports every use of the members that are missing.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class OldCompilerCheck : IIncrementalGenerator
{
    private const string Id = "MXR113";
    private const string Title = "The compiler is too old to generate searches";
    private const string Category = "MixinRouting.Shape";
    private const string Message =
        "MixinRouting cannot generate the members of '{0}' with version {1} of the C# compiler, and needs {2} or later; "
        + "use the .NET 10 SDK or Visual Studio 2026, and update or remove any reference to Microsoft.Net.Compilers.Toolset";

    // The version of Microsoft.CodeAnalysis.CSharp that the generator is built against.
    private static readonly Version NeededVersion = new(5, 0);

    // The compiler stops early only for an error that cannot be configured.
    private static readonly DiagnosticDescriptor Refusal = new(
        Id, Title, Message, Category, DiagnosticSeverity.Error, isEnabledByDefault: true,
        customTags: WellKnownDiagnosticTags.NotConfigurable);

#pragma warning disable RS2001 // The record of releases has room for one severity, and holds the error's.
    private static readonly DiagnosticDescriptor Warning = new(
        Id, Title, Message, Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
#pragma warning restore RS2001

    private static Version CompilerVersion => typeof(Compilation).Assembly.GetName().Version;

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        if (CompilerVersion < NeededVersion)
        {
            context.RegisterSourceOutput(context.CompilationProvider, Check);
        }
    }

    private static void Check(SourceProductionContext output, Compilation compilation)
    {
        var searches = TypesIn(compilation.Assembly.GlobalNamespace).Where(IsSearch).ToList();
        if (searches.Count == 0)
        {
            return;
        }

        // A project that never uses its searches builds without their members, so it is only warned.
        var errors = compilation.GetDiagnostics(output.CancellationToken)
            .Where(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
            .Select(error => error.GetMessage(CultureInfo.InvariantCulture))
            .ToList();
        var usedSearch = searches.Find(search => errors.Exists(error => error.Contains(search.Name)));
        var descriptor = usedSearch is null ? Warning : Refusal;

        var namedSearch = usedSearch ?? searches[0];
        output.ReportDiagnostic(Diagnostic.Create(
            descriptor, namedSearch.Locations[0], namedSearch.Name, CompilerVersion.ToString(2), NeededVersion));
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container)
    {
        var innerTypes = container.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(TypesIn);
        return container.GetTypeMembers().Concat(innerTypes);
    }

    private static bool IsSearch(INamedTypeSymbol type) =>
        type.GetAttributes().Any(attribute => attribute.AttributeClass is
        {
            Name: "SearchAttribute",
            ContainingNamespace: { Name: "MixinRouting", ContainingNamespace.IsGlobalNamespace: true },
        });
}
