using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MixinRouting.CodeFixes;

/// <summary>
/// Removes a repeated mixin, either of two mixins of which a search may have only one, or a successor rule that clashes with
/// another aspect. The analyzer passes the candidates as the diagnostic's additional locations.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RemoveMixinFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ["MXR001", "MXR003", "MXR004", "MXR005", "MXR006", "MXR008", "MXR106"];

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

        // The whole list goes, so the trivia that must stay moves to the token after it.
        var type = (TypeDeclarationSyntax)list.Parent!;
        var next = list.GetLastToken().GetNextToken();
        var changed = type.ReplaceToken(next, next.WithLeadingTrivia(TriviaToKeep(list).Concat(next.LeadingTrivia)));
        var remainingLists = changed.AttributeLists.RemoveAt(type.AttributeLists.IndexOf(list));
        return site.Replace(type, changed.WithAttributeLists(remainingLists));
    }

    /// <summary>Comments above the list stay. The list's line stays too, if something else stands on it.</summary>
    private static IEnumerable<SyntaxTrivia> TriviaToKeep(AttributeListSyntax list)
    {
        var leading = list.GetLeadingTrivia();
        var trailing = list.GetTrailingTrivia();
        bool endsLine = trailing.Any(SyntaxKind.EndOfLineTrivia);
        if (!endsLine)
        {
            return leading;
        }

        var previous = list.GetFirstToken().GetPreviousToken();
        bool beginsLine = previous.IsKind(SyntaxKind.None) || previous.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
        return beginsLine ? WithoutIndentation(leading) : leading.Concat(trailing);
    }

    private static IEnumerable<SyntaxTrivia> WithoutIndentation(SyntaxTriviaList leading) =>
        leading.Reverse().SkipWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)).Reverse();
}
