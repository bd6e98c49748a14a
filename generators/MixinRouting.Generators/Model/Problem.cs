using Microsoft.CodeAnalysis;

namespace MixinRouting.Generators.Model;

/// <summary>A diagnostic before it has a location.</summary>
/// <param name="Descriptor">
/// The kind of diagnostic, or null if the error is reported elsewhere, as the compiler does for a name that does not resolve.
/// </param>
/// <param name="MixinPosition">The position of the offending mixin, or null if the declaration itself is at fault.</param>
/// <param name="Arguments">The values for the placeholders in the message.</param>
internal sealed record Problem(DiagnosticDescriptor? Descriptor, int? MixinPosition, EquatableArray<string> Arguments)
{
    /// <summary>The fully qualified name of the aspect that a code fix would add, or put in the mixin's place.</summary>
    public string? Suggestion { get; init; }

    /// <summary>The position of the second mixin, if the problem lies between two mixins.</summary>
    public int? OtherPosition { get; init; }

    /// <summary>The positions of the mixins that a code fix may offer to remove. Removing one is enough.</summary>
    public EquatableArray<int> Removable { get; init; }

    public bool RefusesSearch => Descriptor is null or { DefaultSeverity: DiagnosticSeverity.Error };

    /// <summary>A problem that refuses the search without a diagnostic of its own, because the compiler reports it.</summary>
    public static Problem LeftToCompiler(int? mixinPosition = null) => new(null, mixinPosition, []);
}
