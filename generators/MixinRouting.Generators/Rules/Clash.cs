using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Rules;

/// <summary>Two aspects that cannot be in the same search.</summary>
/// <param name="Descriptor">The rule that they break.</param>
/// <param name="First">The aspect that the message names first. If an assumption is broken, this aspect holds it.</param>
/// <param name="Second">The other aspect. If an assumption is broken, this aspect's effect breaks it.</param>
/// <param name="Detail">
/// The message's last argument, unless an alternative aspect is offered. It is usually the advice on what to do.
/// </param>
internal sealed record Clash(DiagnosticDescriptor Descriptor, Party First, Party Second, string Detail)
{
    /// <summary>The positions of the two mixins, in a form that is the same whichever of them is named first.</summary>
    public (int Lower, int Higher) Positions =>
        (Math.Min(First.Mixin.Position, Second.Mixin.Position), Math.Max(First.Mixin.Position, Second.Mixin.Position));

    public bool Involves(MixinModel mixin) => First.Mixin == mixin || Second.Mixin == mixin;
}

/// <summary>One of the two aspects of a clash: its name for the message, and the mixin that brought it in.</summary>
internal sealed record Party(string Name, MixinModel Mixin);
