namespace MixinRouting.Generators.Model;

/// <summary>The aspects that a list of mixins amounts to, once its bundles are flattened.</summary>
/// <param name="Aspects">Each aspect with a hook, once, in the order of first mention.</param>
/// <param name="Members">Each aspect and bundle, once for each mixin that brings it in.</param>
/// <param name="Problems">The problems that were found in each mixin on its own.</param>
internal sealed record Composition(
    EquatableArray<AspectModel> Aspects, EquatableArray<MemberModel> Members, EquatableArray<Problem> Problems)
{
    /// <summary>Whether some aspect keeps the loop from settling all nodes in the order of their distance.</summary>
    public bool SkipsNodes => Aspects.Any(aspect => aspect.Effects.HasFlag(Effects.SkipsNodes));

    /// <summary>Joins compositions. An aspect that occurs in several of them is kept only the first time.</summary>
    public static Composition Of(IEnumerable<Composition> parts)
    {
        var all = parts.ToList();
        var aspects = all.SelectMany(part => part.Aspects).FirstOfEach(aspect => aspect.Type.Code);
        var members = all.SelectMany(part => part.Members);
        var problems = all.SelectMany(part => part.Problems);
        return new([.. aspects], [.. members], [.. problems]);
    }

    /// <summary>The aspects that have at least one of the hooks.</summary>
    public IEnumerable<AspectModel> With(Hooks hooks) => Aspects.Where(aspect => aspect.Has(hooks));

    public bool Has(Hooks hooks) => With(hooks).Any();

    /// <summary>
    /// The lowest level that has the same graph as the given level. A level without a layer has the graph of the level below.
    /// </summary>
    public GraphLevel Lowest(GraphLevel level) => level switch
    {
        GraphLevel.Top when Has(Hooks.ShortcutLayer) => GraphLevel.Top,
        not GraphLevel.Input when Has(Hooks.RewritingLayer) => GraphLevel.Rewritten,
        _ => GraphLevel.Input,
    };

    /// <summary>Whether two levels have the same graph, because no layer lies between them.</summary>
    public bool IsSameGraph(GraphLevel first, GraphLevel second) => Lowest(first) == Lowest(second);
}

/// <summary>An aspect or bundle, with the requirements and conflicts that its attributes declare.</summary>
/// <param name="Type">The aspect or bundle.</param>
/// <param name="Mixin">The mixin that brought it into the search.</param>
/// <param name="Kinds">The type names that a requirement or conflict can match: its own, and those of its interfaces.</param>
/// <param name="Requires">What must be in the search too.</param>
/// <param name="Conflicts">What must not be in the same search.</param>
internal sealed record MemberModel(
    TypeName Type, MixinModel Mixin, EquatableArray<string> Kinds, EquatableArray<Relation> Requires,
    EquatableArray<Relation> Conflicts);

/// <summary>The other side of a requirement or conflict: an aspect, or an interface that stands for any aspect with it.</summary>
internal sealed record Relation(TypeName Type, bool IsInterface);
