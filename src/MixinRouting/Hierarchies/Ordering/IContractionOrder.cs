using MixinRouting.Hierarchies.Contracting;

namespace MixinRouting.Hierarchies.Ordering;

/// <summary>Decides which nodes of the <see cref="RemainingGraph"/> each round contracts.</summary>
internal interface IContractionOrder
{
    /// <summary>Fills an empty list with at least one node, and no two neighbours.</summary>
    void ChooseBatch(List<int> batch, double averageDegree);

    /// <summary>Takes note of a finished round. The order of the nodes whose links have changed depends on the threads.</summary>
    void Update(ReadOnlySpan<int> batch, ReadOnlySpan<int> changed);

    /// <summary>Follows <see cref="RemainingGraph.Compact"/>.</summary>
    void Renumber(int[] oldIds);
}
