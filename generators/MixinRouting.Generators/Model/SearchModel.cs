namespace MixinRouting.Generators.Model;

/// <summary>A search, reduced to values. It holds no symbol and no location, so an unrelated edit leaves it equal.</summary>
/// <param name="Declaration">Where the generated members go.</param>
/// <param name="Graph">What the search runs on.</param>
/// <param name="Mixins">The listed mixins in the order of their positions, each read on its own.</param>
/// <param name="Problems">What is wrong with the declaration itself.</param>
/// <param name="SuppressedWarnings">
/// The ids of the warnings that the generated code would cause by naming obsolete or experimental types. The user already gets
/// them where the mixins are listed.
/// </param>
internal sealed record SearchModel(
    DeclarationModel Declaration,
    GraphModel Graph,
    EquatableArray<ListedMixin> Mixins,
    EquatableArray<Problem> Problems,
    EquatableArray<string> SuppressedWarnings)
{
    public Composition Compose() => Composition.Of(Mixins.Select(mixin => mixin.Content));
}

/// <summary>A mixin with the aspects that it brings into the search.</summary>
/// <param name="Mixin">The entry in the search's list.</param>
/// <param name="Content">The mixin's aspects.</param>
/// <param name="Alternatives">What those aspects name in <c>[Alternative]</c>, each read as if it replaced the mixin.</param>
internal sealed record ListedMixin(MixinModel Mixin, Composition Content, EquatableArray<ListedMixin> Alternatives);

/// <summary>The graph and weight type of a search.</summary>
/// <param name="Type">The graph type.</param>
/// <param name="Weight">The weight type as it is written in code.</param>
/// <param name="IsOwn">Whether the graph is a user's type and not the library's.</param>
/// <param name="HasIncomingArcs">Whether a search can run backward on it.</param>
/// <param name="Keys">What stands for its nodes and arcs, if it has keys or is a state space.</param>
/// <param name="IsStateSpace">Whether it has states and moves, and no ids.</param>
internal sealed record GraphModel(
    TypeName Type, string Weight, bool IsOwn, bool HasIncomingArcs, KeyTypes? Keys, bool IsStateSpace);

/// <summary>The types that users see in place of node ids and arc ids.</summary>
internal sealed record KeyTypes(TypeName Node, TypeName Arc)
{
    /// <summary>The two types as type arguments.</summary>
    public string Code => $"{Node.Code}, {Arc.Code}";
}

/// <summary>The partial struct and what surrounds it.</summary>
/// <param name="Type">The search.</param>
/// <param name="Namespace">Its namespace, or null for the global one.</param>
/// <param name="Headers">
/// The partial declarations from the outermost container to the search, as in <c>partial class A&lt;T&gt;</c>.
/// </param>
/// <param name="FileName">A name for the generated file that no other search has, even ignoring case.</param>
/// <param name="TakenNames">The names that generated members must avoid.</param>
/// <param name="CanBeExtended">Whether another partial declaration would compile.</param>
/// <param name="NeedsLayout">
/// Whether the struct needs <c>LayoutKind.Auto</c>. The user's part has fields too, and the compiler warns that the order of
/// fields from several parts is undefined.
/// </param>
internal sealed record DeclarationModel(
    TypeName Type,
    string? Namespace,
    EquatableArray<string> Headers,
    string FileName,
    EquatableArray<string> TakenNames,
    bool CanBeExtended,
    bool NeedsLayout);
