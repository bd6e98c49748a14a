namespace MixinRouting.Testing.Comparing;

/// <summary>What one query settled, and the nodes of its route.</summary>
internal sealed record SearchSpace((int Node, Side Side)[] Settled, int[] Route);
