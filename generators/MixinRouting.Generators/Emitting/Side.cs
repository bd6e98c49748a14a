using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Emitting;

/// <summary>The words and hooks in which the two sides of a search differ.</summary>
/// <param name="Name">The constant that hooks receive.</param>
/// <param name="End">Where the side begins.</param>
/// <param name="Arcs">The arcs that it follows.</param>
/// <param name="Neighbor">An arc's far end.</param>
/// <param name="Potential">The hook that bounds the rest of its way.</param>
/// <param name="ArcPruner">The hook that prunes its arcs.</param>
internal sealed record Side(string Name, string End, string Arcs, string Neighbor, Hooks Potential, Hooks ArcPruner)
{
    public static Side Forward { get; } = new("Forward", "Source", "Outgoing", "head", Hooks.Potential, Hooks.ArcPruner);

    public static Side Backward { get; } =
        new("Backward", "Target", "Incoming", "tail", Hooks.BackwardPotential, Hooks.BackwardArcPruner);

    public Side Opposite => this == Forward ? Backward : Forward;

    public string Ends => Identifiers.CamelCase(End) + "s";

    public string ArcsField => "_" + Identifiers.CamelCase(Arcs);

    public string QueueField => $"_{Identifiers.CamelCase(Name)}Queue";
}
