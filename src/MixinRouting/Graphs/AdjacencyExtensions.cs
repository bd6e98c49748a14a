using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>Copies arcs into another numbering of their nodes, in which a loop reads them with fewer cache misses.</summary>
public static class AdjacencyExtensions
{
    /// <summary>The same arcs, with their ids, weights and order, between the nodes' new ids.</summary>
    /// <param name="adjacency">The arcs.</param>
    /// <param name="oldIds">The old id of each new node. Nodes that it leaves out are dropped with their arcs.</param>
    /// <param name="newIds">The new id of each old node. Only the entries of the kept arcs' neighbours are read.</param>
    /// <exception cref="ArgumentException">An id is out of range, or a list is too short.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Adjacency<TWeight> Renumbered<TWeight>(
        this Adjacency<TWeight> adjacency, ReadOnlySpan<int> oldIds, ReadOnlySpan<int> newIds)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(newIds.Length, adjacency.NodeCount);
        int arcCount = 0;
        foreach (int oldId in oldIds)
        {
            NodeChecks.RequireNode(oldId, adjacency.NodeCount, nameof(oldIds));
            arcCount = checked(arcCount + adjacency[oldId].Length);
        }

        var renumbered = new AdjacencyBuilder<TWeight>(oldIds.Length, arcCount);
        for (int node = 0; node < oldIds.Length; node++)
        {
            foreach (var arc in adjacency[oldIds[node]])
            {
                renumbered.Add(node, arc with { Neighbor = newIds[arc.Neighbor] });
            }
        }

        return renumbered.Build();
    }
}
