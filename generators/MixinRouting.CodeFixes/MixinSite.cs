using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MixinRouting.CodeFixes;

/// <summary>A <c>[Mixin&lt;T&gt;]</c> attribute in its document, which need not be the diagnostic's: a search is partial.</summary>
internal sealed record MixinSite(Document Document, SyntaxNode Root, AttributeSyntax Attribute, TypeSyntax Aspect)
{
    public AttributeListSyntax List => (AttributeListSyntax)Attribute.Parent!;

    /// <summary>Returns null for a type parameter, a type argument or an alias, which no fix can rewrite.</summary>
    public static async Task<MixinSite?> FindAsync(CodeFixContext context, Location location) =>
        context.Document.Project.GetDocument(location.SourceTree) is { } document
        && await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false) is { } root
        && root.FindNode(location.SourceSpan) is AttributeSyntax attribute
        && attribute.Name.DescendantNodesAndSelf().OfType<TypeArgumentListSyntax>().FirstOrDefault() is { Arguments: [var aspect] }
            ? new(document, root, attribute, aspect)
            : null;

    public Document Replace(SyntaxNode old, SyntaxNode replacement) => Document.WithSyntaxRoot(Root.ReplaceNode(old, replacement));
}
