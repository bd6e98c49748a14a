using MixinRouting.Hierarchies.Contracting;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.Hierarchies.Ordering;

/// <summary>
/// Contracts each node as soon as all its neighbours rank above it, which gives a hierarchy in exactly the given order.
/// </summary>
internal sealed class GivenOrder(RemainingGraph graph, int[] ranks) : IContractionOrder
{
    // The nodes to test in the next round. A node that had a lower neighbour can only become ready when its links change.
    private List<int> _candidates = [.. Enumerable.Range(0, ranks.Length)];
    private int[] _ranks = ranks;

    /// <summary>Checks that an order holds every node once, and gives each node's place in it.</summary>
    public static int[] RanksOf(IReadOnlyList<int> order, int nodeCount)
    {
        if (order.Count != nodeCount)
        {
            throw new ArgumentException(Invariant($"The given order has {order.Count} nodes, but the graph has {nodeCount}."));
        }

        if (Permutations.TryInvert([.. order], out int[] ranks, out int badNode))
        {
            return ranks;
        }

        bool isInGraph = (uint)badNode < (uint)nodeCount;
        throw new ArgumentException(isInGraph
            ? Invariant($"The given order holds node {badNode} twice.")
            : Invariant($"The given order holds node {badNode}, but the graph has only nodes 0 to {nodeCount - 1}."));
    }

    public void ChooseBatch(List<int> batch, double averageDegree)
    {
        foreach (int node in _candidates)
        {
            if (IsBelowNeighbors(node))
            {
                batch.Add(node);
            }
        }

        // The candidates come in an order that depends on the threads, and the hierarchy must not.
        batch.Sort();
    }

    public void Update(ReadOnlySpan<int> batch, ReadOnlySpan<int> changed)
    {
        _candidates.Clear();
        _candidates.AddRange(changed);
    }

    public void Renumber(int[] oldIds)
    {
        _ranks = Array.ConvertAll(oldIds, oldId => _ranks[oldId]);
        _candidates = [.. Enumerable.Range(0, oldIds.Length)];
    }

    private bool IsBelowNeighbors(int node)
    {
        foreach (ref readonly var link in graph.LinksOf(node))
        {
            if (_ranks[link.Neighbor] < _ranks[node])
            {
                return false;
            }
        }

        return true;
    }
}
