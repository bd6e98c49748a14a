namespace MixinRouting.Hierarchies.Contracting;

/// <summary>What the builder knows about a node of the <see cref="RemainingGraph"/>.</summary>
internal struct RemainingNode
{
    public int FirstLink;
    public int LinkCount;
    public int LinkCapacity;
    public int InputNode;

    /// <summary>The node's position in the batch of the round that contracts it, or -1 before that round.</summary>
    public int BatchPosition;

    public int Depth;
    public int ContractedNeighbors;
    public float AbsorbedNodes;

    /// <summary>The part of the priority that takes a simulated contraction to find.</summary>
    public float SimulatedPriority;

    public readonly bool IsContracted => BatchPosition >= 0;
}
