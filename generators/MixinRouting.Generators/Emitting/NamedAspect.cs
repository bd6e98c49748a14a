using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Emitting;

/// <summary>An aspect with the names that it has in the generated code.</summary>
internal sealed record NamedAspect(AspectModel Model, string Name)
{
    public string Type => Model.Type.Code;

    /// <summary>The aspect's name in comments and messages.</summary>
    public string Display => Model.Type.Display;

    public string Property => Identifiers.Escape(Name);

    public string Parameter => Identifiers.ParameterName(Name);

    public string ParameterDeclaration => $"{Type} {Parameter}";

    /// <summary>The expression that creates an open aspect, and throws if its type argument needs data.</summary>
    public string WithoutData => $"{Spelling.Library}Runtime.OpenMixins.CreateWithoutData<{Type}>()";

    public string Field => "_" + Identifiers.CamelCase(Name);

    /// <summary>
    /// The field of the <c>AspectWatch</c> that attaches the index again when the user assigns a new aspect. The name cannot
    /// collide with an aspect's own field, which never has a capital after the underscore.
    /// </summary>
    public string WatchField => "_Watch" + Name;

    /// <summary>The field of the <c>RoundedGraph</c> that scales the aspect's bounds up. It cannot collide either.</summary>
    public string RoundedField => "_Rounded" + Name;

    /// <summary>
    /// For an open aspect, the condition that its type argument wants to observe at all. The JIT treats it as a constant.
    /// </summary>
    public string? ObserverGuard => Model.IsOpen ? $"default({Type}) is not {Spelling.Library}ISilentObserver" : null;

    /// <summary>Whether the search's constructor takes the aspect as a parameter.</summary>
    public bool IsParameter => Model.CarriesData || Model.IsOpen;
}
