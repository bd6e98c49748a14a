using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MixinRouting.CodeFixes;

/// <summary>Removes a repeated mixin, or either of two of a kind. The analyzer gives the candidates as additional locations.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RemoveMixinFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["MXR006", "MXR106"];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var location in diagnostic.AdditionalLocations)
            {
                if (await MixinSite.FindAsync(context, location).ConfigureAwait(false) is { } site)
                {
                    string title = $"Remove '{site.Aspect}'";
                    context.RegisterCodeFix(CodeAction.Create(title, _ => Task.FromResult(Remove(site)), title), diagnostic);
                }
            }
        }
    }

    private static Document Remove(MixinSite site)
    {
        var list = site.List;
        if (list.Attributes.Count > 1)
        {
            return site.Replace(list, list.WithAttributes(list.Attributes.Remove(site.Attribute)));
        }

        // Comments above the list stay. So does the line, if something else stands on it.
        var (previous, next) = (list.GetFirstToken().GetPreviousToken(), list.GetLastToken().GetNextToken());
        bool endsLine = list.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
        bool beginsLine = previous.IsKind(SyntaxKind.None) || previous.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
        var kept = (beginsLine, endsLine) switch
        {
            (true, true) =>
                list.GetLeadingTrivia().Reverse().SkipWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)).Reverse(),
            (false, true) => list.GetLeadingTrivia().Concat(list.GetTrailingTrivia()),
            _ => list.GetLeadingTrivia(),
        };
        var type = (TypeDeclarationSyntax)list.Parent!;
        var changed = type.ReplaceToken(next, next.WithLeadingTrivia(kept.Concat(next.LeadingTrivia)));
        return site.Replace(type, changed.WithAttributeLists(changed.AttributeLists.RemoveAt(type.AttributeLists.IndexOf(list))));
    }
}
