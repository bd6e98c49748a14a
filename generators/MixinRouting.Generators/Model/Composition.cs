namespace MixinRouting.Generators.Model;

/// <summary>What a list of mixins comes to.</summary>
/// <param name="Aspects">Each aspect with a hook, once, in the order of first mention.</param>
/// <param name="Members">Each aspect and bundle, once for each mixin that brings it.</param>
/// <param name="Problems">What was wrong with single mixins when they were read.</param>
internal sealed record Composition(
    EquatableArray<AspectModel> Aspects, EquatableArray<MemberModel> Members, EquatableArray<Problem> Problems)
{
    /// <summary>Whether some aspect keeps the loop from settling all nodes in the order of their distance.</summary>
    public bool SkipsNodes => Aspects.Any(aspect => aspect.Effects.HasFlag(Effects.SkipsNodes));

    public static Composition Of(IEnumerable<Composition> parts)
    {
        var all = parts.ToList();
        return new(
            [.. all.SelectMany(part => part.Aspects).GroupBy(aspect => aspect.Type.Code, (_, same) => same.First())],
            [.. all.SelectMany(part => part.Members)],
            [.. all.SelectMany(part => part.Problems)]);
    }

    public IEnumerable<AspectModel> With(Hooks hooks) => Aspects.Where(aspect => aspect.Has(hooks));

    public bool Has(Hooks hooks) => With(hooks).Any();

    /// <summary>The lowest level that is the same graph as the given one in this composition.</summary>
    public GraphLevel Lowest(GraphLevel level) => level switch
    {
        GraphLevel.Top when Has(Hooks.ShortcutLayer) => GraphLevel.Top,
        not GraphLevel.Input when Has(Hooks.RewritingLayer) => GraphLevel.Rewritten,
        _ => GraphLevel.Input,
    };
}

/// <summary>An aspect or bundle, with what its attributes say about others.</summary>
/// <param name="Type">The aspect or bundle.</param>
/// <param name="Mixin">The search's mixin that brought it.</param>
/// <param name="Kinds">The code names that a requirement or conflict can match: its own, and its interfaces'.</param>
/// <param name="Requires">What must be in the search too.</param>
/// <param name="Conflicts">What must not.</param>
internal sealed record MemberModel(
    TypeName Type, MixinModel Mixin, EquatableArray<string> Kinds, EquatableArray<Relation> Requires,
    EquatableArray<Relation> Conflicts);

/// <summary>The other side of a requirement or conflict: an aspect, or an interface that stands for any aspect with it.</summary>
internal sealed record Relation(TypeName Type, bool IsInterface);
