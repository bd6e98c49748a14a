using MixinRouting.Hierarchies.Contracting;

namespace MixinRouting.Hierarchies.Ordering;

/// <summary>Decides which nodes of the <see cref="RemainingGraph"/> each round contracts.</summary>
internal interface IContractionOrder
{
    /// <summary>Fills an empty list with the next round's batch: at least one node, and no two that are neighbours.</summary>
    void ChooseBatch(List<int> batch, double averageDegree);

    /// <summary>Takes note of a finished round.</summary>
    /// <param name="batch">The nodes that it contracted.</param>
    /// <param name="changed">The nodes whose links it changed. Their order depends on the threads, so it must not matter.</param>
    void Update(ReadOnlySpan<int> batch, ReadOnlySpan<int> changed);

    /// <summary>Switches to the node ids after a <see cref="RemainingGraph.Compact"/>, given the old id of each node.</summary>
    void Renumber(int[] oldIds);
}
