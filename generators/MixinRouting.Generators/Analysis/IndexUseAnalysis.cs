using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Reading;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Analysis;

/// <summary>
/// Points out <c>prepared.Index&lt;T&gt;()</c> where that index takes the node ids of a layer and not the user's.
/// </summary>
internal static class IndexUseAnalysis
{
    public static void AnalyzeCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var method = call.TargetMethod;
        if (method is not { Name: "Index", TypeArguments: [var index] } || !method.ContainingType.IsLibraryType("PreparedSearch"))
        {
            return;
        }

        if (call.Instance?.Type is not INamedTypeSymbol { TypeArguments: [INamedTypeSymbol search] } || !search.IsSearch())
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
