namespace MixinRouting.Generators.Model;

/// <summary>
/// An aspect with at least one hook, as one search uses it. A bundle, which is an aspect that lists other aspects as its mixins,
/// has already been flattened into one model for each of them.
/// </summary>
internal sealed record AspectModel
{
    public required TypeName Type { get; init; }

    /// <summary>The mixin that brought the aspect into the search: the aspect itself, or a bundle that holds it.</summary>
    public required MixinModel Mixin { get; init; }

    /// <summary>The hooks that fit the search's weight type.</summary>
    public required Hooks Hooks { get; init; }

    /// <summary>The potentials that give <c>int</c> bounds on rounded weights, which the search must scale up.</summary>
    public required Hooks RoundedHooks { get; init; }

    /// <summary>The hooks whose members can be called by name. The others need a call through their interface.</summary>
    public required Hooks PublicHooks { get; init; }

    /// <summary>
    /// The hooks with a member that is, or may be, an interface's default implementation. Such a member runs on a boxed copy of
    /// the aspect, so the generated code must copy its changes back.
    /// </summary>
    public required Hooks InheritedHooks { get; init; }

    /// <summary>What the aspect does to the problem: the effects of its hooks, and those that it declares.</summary>
    public required Effects Effects { get; init; }

    /// <summary>What the aspect relies on: its hooks' assumptions unless it waives them, and those that it declares.</summary>
    public required Assumptions Assumes { get; init; }

    /// <summary>The graph whose ids the aspect's potentials, pruners and early answers see.</summary>
    public required GraphLevel Level { get; init; }

    /// <summary>The graph that the aspect's index is built on.</summary>
    public required GraphLevel IndexLevel { get; init; }

    /// <summary>Whether the aspect is a type parameter of the search, known only by its constraints.</summary>
    public required bool IsOpen { get; init; }

    /// <summary>Whether <c>new()</c> cannot make the aspect, so that the search's constructor must ask for it.</summary>
    public required bool CarriesData { get; init; }

    /// <summary>Whether the aspect has an index, or may have one because it is a type parameter.</summary>
    public required bool UsesIndex { get; init; }

    /// <summary>The fully qualified name of the index's type, or null if there is none or it is not known.</summary>
    public required string? Index { get; init; }

    /// <summary>
    /// The names of the public numbers and flags that users can set without replacing the aspect. They are listed only for an
    /// aspect with an index, which must be attached again when the aspect is replaced but not when a setting changes.
    /// </summary>
    public required EquatableArray<string> Settings { get; init; }

    /// <summary>Whether an aspect with an index has members other than its settings that change it, such as methods.</summary>
    public required bool HasMutators { get; init; }

    /// <summary>The fully qualified name of the rewriting layer that the aspect adds, if any.</summary>
    public required string? RewritingLayer { get; init; }

    /// <summary>The fully qualified name of the shortcut layer that the aspect adds, if any.</summary>
    public required string? ShortcutLayer { get; init; }

    /// <summary>The fully qualified name of the queue in <c>[PrefersQueue]</c> that suits the search, if any.</summary>
    public required string? PreferredQueue { get; init; }

    /// <summary>The types in <c>[PreparedFrom]</c>, which become parameters of the search's <c>Prepare</c> method.</summary>
    public required EquatableArray<TypeName> PrepareInputs { get; init; }

    /// <summary>The aspect's name for messages. It includes the bundle's name if the user listed only the bundle.</summary>
    public string Description =>
        Mixin.Type.Code.Contains(Type.Code) ? Mixin.Type.Display : $"{Type.Display} (in {Mixin.Type.Display})";

    /// <summary>Whether a search has the same distances without the aspect.</summary>
    public bool OnlySavesTime => (Effects & HookInfo.OnWeights) == 0 && !Has(Hooks.StopRule);

    /// <summary>Whether the aspect has at least one of the hooks.</summary>
    public bool Has(Hooks hooks) => (Hooks & hooks) != 0;
}
