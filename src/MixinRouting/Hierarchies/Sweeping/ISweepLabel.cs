namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>What a <see cref="LaneSweep{TLabel}"/> keeps for one node: its distance from the start of each vector lane.</summary>
internal interface ISweepLabel<TSelf>
    where TSelf : unmanaged, ISweepLabel<TSelf>
{
    /// <summary>The label of a node that no lane has reached.</summary>
    static abstract TSelf Unreached { get; }

    /// <summary>In each lane the better of this label and of another node's label extended by an arc's weight.</summary>
    TSelf Relaxed(in TSelf other, int weight);

    /// <summary>The label as it is stored once all arcs into its node have been relaxed.</summary>
    TSelf Finished();
}
