using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MixinRouting.CodeFixes;

/// <summary>
/// A <c>[Mixin&lt;T&gt;]</c> attribute and its document. That need not be the diagnostic's document, because a search is partial
/// and can have parts in several files.
/// </summary>
internal sealed record MixinSite(Document Document, SyntaxNode Root, AttributeSyntax Attribute, TypeSyntax Aspect)
{
    public AttributeListSyntax List => (AttributeListSyntax)Attribute.Parent!;

    /// <summary>Returns null at a type parameter, a type argument or an alias, which no fix can rewrite.</summary>
    public static async Task<MixinSite?> FindAsync(CodeFixContext context, Location location)
    {
        if (context.Document.Project.GetDocument(location.SourceTree) is not { } document)
        {
            return null;
        }

        var root = await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (root?.FindNode(location.SourceSpan) is not AttributeSyntax attribute)
        {
            return null;
        }

        var typeArguments = attribute.Name.DescendantNodesAndSelf().OfType<TypeArgumentListSyntax>().FirstOrDefault();
        return typeArguments is { Arguments: [var aspect] } ? new(document, root, attribute, aspect) : null;
    }

    public Document Replace(SyntaxNode old, SyntaxNode replacement) =>
        Document.WithSyntaxRoot(Root.ReplaceNode(old, replacement));
}
