using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Analysis;

/// <summary>Reports why a search is refused, at the mixin or type argument that causes it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SearchAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [.. Descriptors.All];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // Generated code is analyzed too, because a template or another tool may declare a faulty search.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(DeclarationAnalysis.AnalyzeType, SymbolKind.NamedType);
        context.RegisterSyntaxNodeAction(DeclarationAnalysis.AnalyzeTypeParameter, SyntaxKind.TypeParameter);
        context.RegisterSyntaxNodeAction(ClosingAnalysis.AnalyzeName, SyntaxKind.GenericName);
        context.RegisterOperationAction(
            ClosingAnalysis.AnalyzeConstruction, OperationKind.ObjectCreation, OperationKind.Invocation);
        context.RegisterOperationAction(IndexUseAnalysis.AnalyzeCall, OperationKind.Invocation);
    }
}
