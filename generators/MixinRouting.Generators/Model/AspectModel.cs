namespace MixinRouting.Generators.Model;

/// <summary>An aspect with at least one hook, as one search uses it. Bundles are already flattened.</summary>
internal sealed record AspectModel
{
    public required TypeName Type { get; init; }

    /// <summary>The search's mixin that brought the aspect: itself, or a bundle that holds it.</summary>
    public required MixinModel Mixin { get; init; }

    /// <summary>The hooks that fit the search's weight type.</summary>
    public required Hooks Hooks { get; init; }

    /// <summary>The hooks whose members can be called by name. The others need a call through their interface.</summary>
    public required Hooks PublicHooks { get; init; }

    /// <summary>
    /// The hooks with a member that is, or may be, an interface's default implementation, which runs on a copy.
    /// </summary>
    public required Hooks InheritedHooks { get; init; }

    public required Effects Effects { get; init; }

    public required Assumptions Assumes { get; init; }

    /// <summary>The graph whose ids the aspect's potentials, pruners and early answers see.</summary>
    public required GraphLevel Level { get; init; }

    /// <summary>The graph that the aspect's index is built on.</summary>
    public required GraphLevel IndexLevel { get; init; }

    /// <summary>Whether the aspect is a type parameter of the search, known only by its constraints.</summary>
    public required bool IsOpen { get; init; }

    /// <summary>Whether <c>new()</c> cannot make the aspect, so that the search's constructor must ask for it.</summary>
    public required bool CarriesData { get; init; }

    public required bool UsesIndex { get; init; }

    /// <summary>The code name of the index, where it is known.</summary>
    public required string? Index { get; init; }

    /// <summary>
    /// The public numbers and flags of an aspect with an index, which users can set without replacing the aspect.
    /// </summary>
    public required EquatableArray<string> Settings { get; init; }

    /// <summary>Whether users can change an aspect with an index in another way than by its settings, as by a method.</summary>
    public required bool HasMutators { get; init; }

    public required string? RewritingLayer { get; init; }

    public required string? ShortcutLayer { get; init; }

    public required string? PreferredQueue { get; init; }

    public required EquatableArray<TypeName> PrepareInputs { get; init; }

    /// <summary>The name for messages: the aspect's, and its bundle's if that is what the user wrote.</summary>
    public string Description =>
        Mixin.Type.Code.Contains(Type.Code) ? Mixin.Type.Display : $"{Type.Display} (in {Mixin.Type.Display})";

    public bool Has(Hooks hooks) => (Hooks & hooks) != 0;
}
