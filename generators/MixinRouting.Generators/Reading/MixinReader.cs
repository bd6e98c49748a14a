using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Reading;

/// <summary>Flattens mixins into aspects, and finds the problems that each mixin has on its own.</summary>
/// <param name="compilation">The compilation that is being checked.</param>
/// <param name="owner">The search or bundle that lists the mixins.</param>
/// <param name="weight">The weight type whose hooks count.</param>
/// <param name="fit">The check that the aspects suit the search's graph, or null to skip that check.</param>
internal sealed class MixinReader(Compilation compilation, INamedTypeSymbol owner, ITypeSymbol weight, GraphFit? fit)
{
    private readonly List<ITypeSymbol> _namedTypes = [];

    /// <summary>The types that the generated code will name.</summary>
    public IReadOnlyList<ITypeSymbol> NamedTypes => _namedTypes;

    /// <summary>Finds what is wrong with a bundle's own list of mixins, whichever search uses the bundle.</summary>
    public static IEnumerable<Problem> ProblemsOfBundle(INamedTypeSymbol bundle, Compilation compilation)
    {
        var reader = new MixinReader(compilation, bundle, compilation.GetSpecialType(SpecialType.System_Int32), fit: null);
        return bundle.AttributeArguments("MixinAttribute`1")
            .SelectMany((type, position) => reader.Flatten(type, position, [bundle]).Faults)
            .Where(fault => bundle.IsSameAs(fault.Culprit?.OriginalDefinition))
            .Select(fault => fault.Problem);
    }

    public ListedMixin Read(ITypeSymbol type, int position)
    {
        var contents = Flatten(type, position, []);
        _namedTypes.AddRange(contents.Members);
        var alternatives = contents.Members
            .SelectMany(member => member.AttributeArguments("AlternativeAttribute`1"))
            .Select(alternative => ToListed(Flatten(alternative, position, [])));
        return ToListed(contents) with { Alternatives = [.. alternatives] };
    }

    private static MemberModel ReadMember(ITypeSymbol type, MixinModel mixin)
    {
        static Relation RelationTo(ITypeSymbol other) => new(other.ToTypeName(), other.TypeKind == TypeKind.Interface);

        EquatableArray<string> kinds = [type.Code(), .. type.KnownInterfaces().Select(Symbols.Code)];
        var requires = type.AttributeArguments("RequiresAttribute`1").Select(RelationTo);
        var conflicts = type.AttributeArguments("ConflictsAttribute`1").Select(RelationTo);
        return new(type.ToTypeName(), mixin, kinds, [.. requires], [.. conflicts]);
    }

    private ListedMixin ToListed(Contents contents)
    {
        var mixin = contents.Mixin;
        var aspects = contents.Members.Where(AspectReader.HasAnyHook).Select(member => AspectReader.Read(member, mixin, weight));
        var members = contents.Members.Select(member => ReadMember(member, mixin));
        var problems = contents.Faults.Select(ProblemAtMixin);
        return new(mixin, new Composition([.. aspects], [.. members], [.. problems]), Alternatives: []);
    }

    /// <summary>
    /// The fault of an aspect in this project is reported where the aspect is declared. At the mixin, it refuses the search
    /// without a second diagnostic.
    /// </summary>
    private Problem ProblemAtMixin(Fault fault)
    {
        var culprit = fault.Culprit;
        bool isInThisProject = culprit is not null && culprit.ContainingAssembly.IsSameAs(compilation.Assembly);
        return isInThisProject && culprit!.IsAspect() ? fault.Problem with { Descriptor = null } : fault.Problem;
    }

    /// <summary>Collects a mixin and all that it bundles, depth first.</summary>
    private Contents Flatten(ITypeSymbol type, int position, ITypeSymbol[] outerBundles)
    {
        var contents = new Contents(new(position, type.ToTypeName()), [], []);
        Visit(type, outerBundles, outerBundles.LastOrDefault());
        return contents;

        // The bundles are those that enclose the member. The lister is the one whose attribute names the member, either directly
        // or as a type argument of another bundle, and so the one to blame if the member is not an aspect.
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

            if (member is not INamedTypeSymbol bundle)
            {
                return;
            }

            foreach (var listed in bundle.AttributeArguments("MixinAttribute`1"))
            {
                Visit(listed, [.. bundles, bundle], lister: bundle);
            }

            foreach (var argument in bundle.OpenMixinArguments())
            {
                Visit(argument, [.. bundles, bundle], lister);
            }
        }
    }

    /// <summary>The reason why generated code cannot use the type as an aspect at all, if there is one.</summary>
    private Fault? ObstacleTo(ITypeSymbol type, ITypeSymbol[] bundles, ITypeSymbol? lister, int position)
    {
        if (type.IsUnresolved())
        {
            return new(Problem.LeftToCompiler(position), Culprit: null);
        }

        if (bundles.Contains(type, SymbolEqualityComparer.Default))
        {
            string cycle = string.Join(" > ", bundles.Append(type).Select(Symbols.Display));
            return new(new Problem(Descriptors.BundleContainsItself, position, [type.Display(), cycle]), Culprit: type);
        }

        if (AspectShape.WrongKind(type, position) is { } wrongKind)
        {
            bool isDeclaredAsAspect = type.TypeKind == TypeKind.Struct && type.IsAspect();
            return new(wrongKind, Culprit: isDeclaredAsAspect ? type : lister);
        }

        // A search with type arguments was generated from its definition, so its code does not have to name the aspect.
        if (!owner.IsDefinition)
        {
            return null;
        }

        bool isFileLocal = type.Parts().Any(part => part is INamedTypeSymbol { IsFileLocal: true });
        if (isFileLocal || !compilation.IsSymbolAccessibleWithin(type, owner))
        {
            string remedy = isFileLocal ? "remove 'file'" : "make it public";
            var problem = new Problem(Descriptors.InaccessibleAspect, position, [type.Display(), owner.Display(), remedy]);
            return new(problem, Culprit: null);
        }

        return null;
    }

    /// <summary>A fault that refuses the search, but leaves the type usable enough to get its generated members.</summary>
    private Fault? FlawOf(ITypeSymbol type, ITypeSymbol? lister, int position)
    {
        if (type is not ITypeParameterSymbol && !type.IsAspect())
        {
            return new(new Problem(Descriptors.NotAnAspect, position, [type.Display(), "mark it [Aspect]"]), Culprit: lister);
        }

        if (AspectShape.FlawOf(type, position) is { } flaw)
        {
            return new(flaw, Culprit: type);
        }

        return fit?.MisfitOf(type, position) is { } misfit ? new(misfit, Culprit: null) : null;
    }

    /// <summary>A problem, and the aspect or bundle whose declaration would cause it in every search, if there is one.</summary>
    private sealed record Fault(Problem Problem, ITypeSymbol? Culprit);

    private sealed record Contents(MixinModel Mixin, List<ITypeSymbol> Members, List<Fault> Faults);
}
