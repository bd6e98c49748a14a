namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>What a <see cref="LaneSweep{TLabel}"/> keeps for one node: its distance from the start of each vector lane.</summary>
internal interface ISweepLabel<TSelf>
    where TSelf : unmanaged, ISweepLabel<TSelf>
{
    /// <summary>The label of a node that no lane has reached.</summary>
    static abstract TSelf Unreached { get; }

    /// <summary>Relaxes an arc in all lanes: each takes the better of this label and the other label plus the weight.</summary>
    TSelf Relaxed(in TSelf other, int weight);

    /// <summary>The label as it is stored once all arcs into its node have been relaxed.</summary>
    TSelf Finished();
}
