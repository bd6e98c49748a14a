using System.Runtime.Intrinsics;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>What a <see cref="WitnessFinder"/> knows about a node that its search has met.</summary>
internal struct WitnessLabel
{
    /// <summary>For each lane, the key of the best path found from that lane's source.</summary>
    public Vector256<uint> Keys;

    public int Node;

    /// <summary>1 if the node waits to be scanned, and otherwise 0. Unlike a flag, it can be added without a branch.</summary>
    public int IsQueued;

    /// <summary>A bit for each lane whose source has a second path to the node that may replace an arc.</summary>
    public uint TiedLanes;
}
