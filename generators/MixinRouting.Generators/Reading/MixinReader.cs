using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Reading;

/// <summary>Flattens mixins into aspects, and notes what is wrong with each on its own.</summary>
/// <param name="compilation">The compilation that is being checked.</param>
/// <param name="owner">The search or bundle that lists the mixins.</param>
/// <param name="weight">The weight type whose hooks count.</param>
/// <param name="fit">The graph that the aspects must fit, or null to ask nothing of them.</param>
internal sealed class MixinReader(Compilation compilation, INamedTypeSymbol owner, ITypeSymbol weight, GraphFit? fit)
{
    private readonly List<ITypeSymbol> _namedTypes = [];

    /// <summary>The types that the generated code will name.</summary>
    public IReadOnlyList<ITypeSymbol> NamedTypes => _namedTypes;

    /// <summary>What is wrong with a bundle's list, whichever search it will join.</summary>
    public static IEnumerable<Problem> ProblemsOfBundle(INamedTypeSymbol bundle, Compilation compilation)
    {
        var reader = new MixinReader(compilation, bundle, compilation.GetSpecialType(SpecialType.System_Int32), fit: null);
        return bundle.AttributeArguments("MixinAttribute`1")
            .SelectMany((type, position) => reader.Flatten(type, position, [bundle]).Faults)
            .Where(fault => SymbolEqualityComparer.Default.Equals(fault.Culprit?.OriginalDefinition, bundle))
            .Select(fault => fault.Problem);
    }

    public ListedMixin Read(ITypeSymbol type, int position)
    {
        var contents = Flatten(type, position, []);
        _namedTypes.AddRange(contents.Members);
        var alternatives = contents.Members.SelectMany(member => member.AttributeArguments("AlternativeAttribute`1"));
        return ToListed(contents) with { Alternatives = [.. alternatives.Select(other => ToListed(Flatten(other, position, [])))] };
    }

    private static MemberModel ReadMember(ITypeSymbol type, MixinModel mixin)
    {
        EquatableArray<Relation> Relations(string attribute) =>
            [.. type.AttributeArguments(attribute)
                .Select(other => new Relation(other.ToTypeName(), other.TypeKind == TypeKind.Interface))];

        EquatableArray<string> kinds = [type.Code(), .. type.KnownInterfaces().Select(Symbols.Code)];
        return new(type.ToTypeName(), mixin, kinds, Relations("RequiresAttribute`1"), Relations("ConflictsAttribute`1"));
    }

    private ListedMixin ToListed(Contents contents)
    {
        // An aspect of this project has its own faults reported where it is declared. They still refuse the search.
        var problems = contents.Faults.Select(fault =>
            fault.Culprit is { } culprit && culprit.IsAspect()
                && SymbolEqualityComparer.Default.Equals(culprit.ContainingAssembly, compilation.Assembly)
                ? fault.Problem with { Descriptor = null }
                : fault.Problem);
        var aspects = contents.Members.Where(AspectReader.HasAnyHook)
            .Select(member => AspectReader.Read(member, contents.Mixin, weight));
        return new(
            contents.Mixin,
            new([.. aspects], [.. contents.Members.Select(member => ReadMember(member, contents.Mixin))], [.. problems]), []);
    }

    private Contents Flatten(ITypeSymbol type, int position, ITypeSymbol[] outerBundles)
    {
        var contents = new Contents(new(position, type.ToTypeName()), [], []);
        Visit(type, outerBundles, outerBundles.LastOrDefault());
        return contents;

        // The lister is the bundle whose attribute spells the member, if only as a type argument of another bundle.
        void Visit(ITypeSymbol member, ITypeSymbol[] bundles, ITypeSymbol? lister)
        {
            if (ObstacleTo(member, bundles, lister, position) is { } obstacle)
            {
                contents.Faults.Add(obstacle);
                return;
            }

            if (contents.Members.Contains(member, SymbolEqualityComparer.Default))
            {
                return;
            }

            contents.Members.Add(member);
            if (FlawOf(member, lister, position) is { } flaw)
            {
                contents.Faults.Add(flaw);
            }

            if (member is INamedTypeSymbol bundle)
            {
                bundle.AttributeArguments("MixinAttribute`1").ToList()
                    .ForEach(content => Visit(content, [.. bundles, bundle], bundle));
                bundle.OpenMixinArguments().ToList().ForEach(content => Visit(content, [.. bundles, bundle], lister));
            }
        }
    }

    /// <summary>What keeps generated code from even naming the type as an aspect.</summary>
    private Fault? ObstacleTo(ITypeSymbol type, ITypeSymbol[] bundles, ITypeSymbol? lister, int position)
    {
        if (type.IsUnresolved())
        {
            return new(new(null, position, []), null);
        }

        if (bundles.Contains(type, SymbolEqualityComparer.Default))
        {
            string cycle = string.Join(" > ", bundles.Append(type).Select(Symbols.Display));
            return new(new(Descriptors.BundleContainsItself, position, [type.Display(), cycle]), type);
        }

        if (AspectShape.WrongKind(type, position) is { } wrongKind)
        {
            return new(wrongKind, type is { TypeKind: TypeKind.Struct } && type.IsAspect() ? type : lister);
        }

        // Where an open search is closed, its code is already generated, and reaches the aspect as a type argument.
        bool isFileLocal = type.Parts().Any(part => part is INamedTypeSymbol { IsFileLocal: true });
        return owner.IsDefinition && (isFileLocal || !compilation.IsSymbolAccessibleWithin(type, owner))
            ? new(
                new(
                    Descriptors.InaccessibleAspect, position,
                    [type.Display(), owner.Display(), isFileLocal ? "remove 'file'" : "make it public"]), null)
            : null;
    }

    private Fault? FlawOf(ITypeSymbol type, ITypeSymbol? lister, int position) =>
        type is not ITypeParameterSymbol && !type.IsAspect()
            ? new(new(Descriptors.NotAnAspect, position, [type.Display(), "mark it [Aspect]"]), lister)
        : AspectShape.FlawOf(type, position) is { } flaw ? new(flaw, type)
        : fit?.MisfitOf(type, position) is { } misfit ? new(misfit, null)
        : null;

    /// <summary>A problem, and the aspect or bundle whose declaration causes it in every search.</summary>
    private sealed record Fault(Problem Problem, ITypeSymbol? Culprit);

    private sealed record Contents(MixinModel Mixin, List<ITypeSymbol> Members, List<Fault> Faults);
}
