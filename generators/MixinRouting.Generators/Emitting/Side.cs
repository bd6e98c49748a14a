using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Emitting;

/// <summary>The names and hooks in which the forward side of a search differs from the backward side.</summary>
/// <param name="Name">The side's name, which is also the constant that hooks receive.</param>
/// <param name="End">The end of the route at which the side begins.</param>
/// <param name="Arcs">The graph's property for the arcs that the side follows.</param>
/// <param name="Neighbor">The variable for the node that an arc leads this side to.</param>
/// <param name="Potential">The hook that gives a lower bound on the remaining distance.</param>
/// <param name="ArcPruner">The hook that prunes the side's arcs.</param>
internal sealed record Side(string Name, string End, string Arcs, string Neighbor, Hooks Potential, Hooks ArcPruner)
{
    public static Side Forward { get; } = new("Forward", "Source", "Outgoing", "head", Hooks.Potential, Hooks.ArcPruner);

    public static Side Backward { get; } =
        new("Backward", "Target", "Incoming", "tail", Hooks.BackwardPotential, Hooks.BackwardArcPruner);

    public Side Opposite => this == Forward ? Backward : Forward;

    /// <summary>The loop's parameter for the side's sources or targets.</summary>
    public string Ends => Identifiers.CamelCase(End) + "s";

    public string ArcsField => "_" + Identifiers.CamelCase(Arcs);

    public string QueueField => $"_{Identifiers.CamelCase(Name)}Queue";
}
