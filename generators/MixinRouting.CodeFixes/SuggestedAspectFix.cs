using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;

namespace MixinRouting.CodeFixes;

/// <summary>Adds a required aspect, or replaces a mixin by the alternative that the analyzer suggests.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SuggestedAspectFix : CodeFixProvider
{
    private const string RequirementMissing = "MXR007";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ["MXR001", "MXR002", "MXR003", "MXR004", "MXR005", RequirementMissing, "MXR008", "MXR009", "MXR010"];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (diagnostic.Properties.GetValueOrDefault("Suggestion") is not { } suggestion)
            {
                continue;
            }

            if (await MixinSite.FindAsync(context, diagnostic.Location).ConfigureAwait(false) is not { } site)
            {
                continue;
            }

            var aspect = SyntaxFactory.ParseTypeName(suggestion);
            var mixin = site.Attribute.ReplaceNode(site.Aspect, aspect.WithAdditionalAnnotations(Simplifier.Annotation));
            bool adds = diagnostic.Id == RequirementMissing;
            string title = adds ? $"Add '{Unqualified(aspect)}'" : $"Use '{Unqualified(aspect)}' in place of '{site.Aspect}'";
            Document Fix() => adds ? Add(site, mixin) : site.Replace(site.Attribute, mixin);
            context.RegisterCodeFix(CodeAction.Create(title, _ => Task.FromResult(Fix()), title), diagnostic);
        }
    }

    private static Document Add(MixinSite site, AttributeSyntax mixin) =>
        site.Replace(site.List, site.List.AddAttributes(mixin.WithoutTrivia().WithLeadingTrivia(SyntaxFactory.Space)));

    private static string Unqualified(TypeSyntax type) => type switch
    {
        QualifiedNameSyntax qualified => Unqualified(qualified.Right),
        AliasQualifiedNameSyntax aliased => Unqualified(aliased.Name),
        GenericNameSyntax generic =>
            $"{generic.Identifier}<{string.Join(", ", generic.TypeArgumentList.Arguments.Select(Unqualified))}>",
        _ => type.ToString(),
    };
}
