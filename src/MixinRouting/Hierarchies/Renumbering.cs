using System.Runtime.CompilerServices;

namespace MixinRouting.Hierarchies;

/// <summary>Copies arcs into another numbering of their nodes, in which a loop reads them with fewer cache misses.</summary>
internal static class Renumbering
{
    /// <summary>Stands in a list of old ids for a new node that gets no arcs.</summary>
    public const int WithoutArcs = -1;

    /// <summary>The same arcs, with their ids and weights, between the nodes' new ids.</summary>
    /// <param name="adjacency">The arcs.</param>
    /// <param name="oldIds">The old id of each new node. Nodes that it leaves out are dropped with their arcs.</param>
    /// <param name="newIds">The new id of each old node. Only the entries of the kept arcs' neighbours are read.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Adjacency<int> Renumbered(this Adjacency<int> adjacency, ReadOnlySpan<int> oldIds, ReadOnlySpan<int> newIds)
    {
        int arcCount = 0;
        foreach (int oldId in oldIds)
        {
            if (oldId != WithoutArcs)
            {
                arcCount += adjacency[oldId].Length;
            }
        }

        var renumbered = new AdjacencyBuilder<int>(oldIds.Length, arcCount);
        for (int node = 0; node < oldIds.Length; node++)
        {
            if (oldIds[node] == WithoutArcs)
            {
                continue;
            }

            foreach (var arc in adjacency[oldIds[node]])
            {
                renumbered.Add(node, arc with { Neighbor = newIds[arc.Neighbor] });
            }
        }

        return renumbered.Build();
    }
}
