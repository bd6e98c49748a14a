using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Reading;

/// <summary>Flattens one search's mixins into aspects, and notes what is wrong with each on its own.</summary>
internal sealed class MixinReader(Compilation compilation, INamedTypeSymbol search, ITypeSymbol graph, ITypeSymbol weight, bool checksFit)
{
    private readonly List<ITypeSymbol> _namedTypes = [];

    /// <summary>The types that the generated code will name.</summary>
    public IReadOnlyList<ITypeSymbol> NamedTypes => _namedTypes;

    public ListedMixin Read(ITypeSymbol type, int position)
    {
        var (listed, members) = ReadAlone(type, position);
        _namedTypes.AddRange(members);
        var alternatives = members.SelectMany(member => member.AttributeArguments("AlternativeAttribute`1")).Select(other => ReadAlone(other, position).Listed);
        return listed with { Alternatives = [.. alternatives] };
    }

    private (ListedMixin Listed, List<ITypeSymbol> Members) ReadAlone(ITypeSymbol type, int position)
    {
        var mixin = new MixinModel(position, type.ToTypeName());
        var members = new List<ITypeSymbol>();
        var aspects = new List<AspectModel>();
        var problems = new List<Problem>();
        Visit(type, []);
        return (new(mixin, new([.. aspects], [.. members.Select(member => ReadMember(member, mixin))], [.. problems]), []), members);

        void Visit(ITypeSymbol member, ITypeSymbol[] bundles)
        {
            if (ObstacleTo(member, bundles, position) is { } obstacle)
            {
                problems.Add(obstacle);
                return;
            }

            if (members.Contains(member, SymbolEqualityComparer.Default))
            {
                return;
            }

            members.Add(member);
            var contents = (member as INamedTypeSymbol)?.ListedMixins().ToList() ?? [];
            bool hasHook = AspectReader.HasAnyHook(member);
            if (hasHook)
            {
                aspects.Add(AspectReader.Read(member, mixin, weight));
            }

            if (FlawOf(member, hasHook || contents.Count > 0, position) is { } flaw)
            {
                problems.Add(flaw);
            }

            contents.ForEach(content => Visit(content, [.. bundles, member]));
        }
    }

    /// <summary>What keeps generated code from even naming the type as an aspect.</summary>
    private Problem? ObstacleTo(ITypeSymbol type, ITypeSymbol[] bundles, int position)
    {
        if (type.IsUnresolved())
        {
            return new(null, position, []);
        }

        if (bundles.Contains(type, SymbolEqualityComparer.Default))
        {
            return new(Descriptors.BundleContainsItself, position, [type.Display(), string.Join(" > ", bundles.Append(type).Select(Symbols.Display))]);
        }

        if (type is not ({ TypeKind: TypeKind.Struct, IsRefLikeType: false } or ITypeParameterSymbol { IsValueType: true, AllowsRefLikeType: false }))
        {
            string remedy = type is ITypeParameterSymbol ? "constrain it to 'struct'" : "an aspect is a plain struct marked [Aspect]";
            return new(Descriptors.NotAnAspect, position, [type.Display(), remedy]);
        }

        bool isFileLocal = type.Parts().Any(part => part is INamedTypeSymbol { IsFileLocal: true });
        return isFileLocal || !compilation.IsSymbolAccessibleWithin(type, search.OriginalDefinition)
            ? new(Descriptors.InaccessibleAspect, position, [type.Display(), search.Display(), isFileLocal ? "remove 'file'" : "make it public"])
            : null;
    }

    private Problem? FlawOf(ITypeSymbol type, bool hasContent, int position)
    {
        if (type is not ITypeParameterSymbol && !type.AttributesNamed("AspectAttribute").Any())
        {
            return new(Descriptors.NotAnAspect, position, [type.Display(), "mark it [Aspect]"]);
        }

        if (!hasContent)
        {
            return new(type.AllInterfaces.Any(Symbols.IsUnresolved) ? null : Descriptors.NoHook, position, [type.Display()]);
        }

        if (!checksFit)
        {
            return null;
        }

        if (AspectReader.HookForOtherWeight(type, weight) is { } hook)
        {
            return new(Descriptors.WeightDoesNotFit, position, [type.Display(), hook.Display(), search.Display(), weight.Display(), ConversionTo(hook.TypeArguments[0])]);
        }

        return AspectReader.NeededGraphs(type, weight, compilation).FirstOrDefault(needed => !Fits(needed)) is { } unmet
            ? new(Descriptors.GraphDoesNotFit, position, [type.Display(), $"a {unmet.Display()}", search.Display(), graph.Display(), ConversionTo(unmet)])
            : null;
    }

    private bool Fits(ITypeSymbol needed) =>
        Microsoft.CodeAnalysis.CSharp.CSharpExtensions.ClassifyConversion(compilation, graph, needed) is { IsImplicit: true, IsUserDefined: false };

    private string ConversionTo(ITypeSymbol needed)
    {
        bool needsIntegers = needed.Parts().Any(part => part.SpecialType == SpecialType.System_Int32);
        return !graph.IsLibraryType("Graph`1") && needed.SpecialType == SpecialType.None ? "copy the graph with Graph.FromArcs and search that"
            : needsIntegers ? "convert the graph with ScaleToIntegers() and declare a plain [Search]"
            : "declare the search for the aspect's type, and convert the graph with WithWeights";
    }

    private static MemberModel ReadMember(ITypeSymbol type, MixinModel mixin)
    {
        EquatableArray<Relation> Relations(string attribute) =>
            [.. type.AttributeArguments(attribute).Select(other => new Relation(other.ToTypeName(), other.TypeKind == TypeKind.Interface))];

        return new(type.ToTypeName(), mixin, [type.Code(), .. type.KnownInterfaces().Select(Symbols.Code)], Relations("RequiresAttribute`1"), Relations("ConflictsAttribute`1"));
    }
}
