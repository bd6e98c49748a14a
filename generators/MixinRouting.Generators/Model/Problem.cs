using Microsoft.CodeAnalysis;

namespace MixinRouting.Generators.Model;

/// <summary>A diagnostic before it has a location.</summary>
/// <param name="Descriptor">What kind it is; null if the compiler reports it already, as for a name that does not resolve.</param>
/// <param name="MixinPosition">The offending mixin, or null for the search itself.</param>
/// <param name="Arguments">The values for the message.</param>
internal sealed record Problem(DiagnosticDescriptor? Descriptor, int? MixinPosition, EquatableArray<string> Arguments)
{
    /// <summary>The code name of the aspect that a fix would add, or put in the offending mixin's place.</summary>
    public string? Suggestion { get; init; }

    /// <summary>The second mixin, where the problem is between two.</summary>
    public int? OtherPosition { get; init; }

    /// <summary>The mixins of which a fix may remove any one.</summary>
    public EquatableArray<int> Removable { get; init; }

    public bool RefusesSearch => Descriptor is null or { DefaultSeverity: DiagnosticSeverity.Error };
}
