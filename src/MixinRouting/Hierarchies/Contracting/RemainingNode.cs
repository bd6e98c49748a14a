using System.Runtime.CompilerServices;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>What the builder knows about a node of the <see cref="RemainingGraph"/>.</summary>
internal struct RemainingNode
{
    /// <summary>The <see cref="BatchPosition"/> of a node that no round has chosen yet.</summary>
    public const int NotInBatch = -1;

    // The node's slice of the graph's array of links: where it starts, how many links it holds, and how many would fit.
    public int FirstLink;
    public int LinkCount;
    public int LinkCapacity;

    /// <summary>The number of links that have an arc out of the node. They come first in its slice.</summary>
    public int OutLinkCount;

    // The two smallest weights of the arcs into the node.
    public int LightestInWeight;
    public int SecondLightestInWeight;

    /// <summary>The node's id in the input graph. Its id in the remaining graph changes whenever that is compacted.</summary>
    public int InputNode;

    /// <summary>The node's index in the batch of the round that contracts it.</summary>
    public int BatchPosition;

    // The current values of the terms of NodePriority that have these names.
    public int Depth;
    public int ContractedNeighbors;
    public float AbsorbedNodes;

    /// <summary>The part of the priority that can only be found by simulating the node's contraction.</summary>
    public float SimulatedPriority;

    /// <summary>Whether the node has been contracted, or is being contracted in this round.</summary>
    public readonly bool IsContracted => BatchPosition >= 0;

    /// <summary>The smallest weight of an arc into the node, if one arc of the given weight is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int LightestInWeightBesides(int weight)
    {
        // In a loop the JIT would turn a choice into a branch, and this one is hard to predict.
        int isLightest = weight == LightestInWeight ? 1 : 0;
        return LightestInWeight + (isLightest * (SecondLightestInWeight - LightestInWeight));
    }
}
