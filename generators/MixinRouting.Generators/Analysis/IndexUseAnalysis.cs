using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Reading;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Analysis;

/// <summary>
/// Points out <c>prepared.Index&lt;T&gt;()</c> where that index numbers its nodes otherwise than the user's graph.
/// </summary>
internal static class IndexUseAnalysis
{
    public static void AnalyzeCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod is not { Name: "Index", TypeArguments: [var index] }
            || !call.TargetMethod.ContainingType.IsLibraryType("PreparedSearch")
            || call.Instance?.Type is not INamedTypeSymbol { TypeArguments: [INamedTypeSymbol search] }
            || !search.IsSearch())
        {
            return;
        }

        var composition = SearchReader.Read(search, context.Compilation, context.CancellationToken).Compose();
        if (composition.With(Hooks.RewritingLayer).FirstOrDefault() is not { } layer)
        {
            return;
        }

        string indexName = index.Code();
        bool isOnInput = layer.RewritingLayer == indexName
            || composition.Aspects.Any(aspect => aspect.Index == indexName && aspect.IndexLevel == GraphLevel.Input);
        if (!isOnInput)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Descriptors.IndexOnLayer, call.Syntax.GetLocation(), index.Display(), layer.Description));
        }
    }
}
