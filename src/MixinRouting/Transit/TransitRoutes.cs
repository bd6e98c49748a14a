using System.Runtime.InteropServices;

namespace MixinRouting.Transit;

/// <summary>Reads a route off a level's distances: from each end it climbs an arc of the hierarchy that loses nothing.</summary>
internal static class TransitRoutes
{
    /// <summary>Appends the route through a level's table, whose length must be finite.</summary>
    public static void Append(ContractionHierarchy hierarchy, TransitLevel level, int source, int target, List<int> arcs)
    {
        var (entry, exit) = level.Table.BestPair(level.Forward.AccessNodes(source), level.Backward.AccessNodes(target));
        var (upward, downward) = (new List<int>(), new List<int>());
        int from = ClimbToAccessNode(hierarchy, hierarchy.Upward, level.Set, level.Forward, source, entry, upward);
        int to = ClimbToAccessNode(hierarchy, hierarchy.Downward, level.Set, level.Backward, target, exit, downward);

        // A shortest route between two transit nodes starts upward or ends downward, and the table holds each of its parts.
        int Between(int first, int second) => level.Table[level.Set.IdOf(first), level.Set.IdOf(second)];
        Func<int, int> toExit = rank => Between(rank, to), fromEntry = rank => Between(from, rank);
        while (from != to)
        {
            if (!TryClimb(hierarchy.Upward, ref from, toExit, upward) && !TryClimb(hierarchy.Downward, ref to, fromEntry, downward))
            {
                throw Damaged();
            }
        }

        downward.Reverse();
        upward.AddRange(downward);
        hierarchy.Unpack(CollectionsMarshal.AsSpan(upward), arcs);
    }

    private static int ClimbToAccessNode(
        ContractionHierarchy hierarchy, Adjacency<int> adjacency, TransitSet set, NodeRecords records, int node, int accessId,
        List<int> climbed)
    {
        Func<int, int> remaining = rank => records.AccessDistance(hierarchy.NodesByRank[rank], accessId);
        int rank = hierarchy.Ranks[node];
        while (rank != set.Ranks[accessId])
        {
            if (!TryClimb(adjacency, ref rank, remaining, climbed))
            {
                throw Damaged();
            }
        }

        return rank;
    }

    private static bool TryClimb(Adjacency<int> adjacency, ref int rank, Func<int, int> remaining, List<int> climbed)
    {
        int distance = remaining(rank);
        foreach (var arc in adjacency[rank])
        {
            if (arc.Weight <= distance && remaining(arc.Neighbor) == distance - arc.Weight)
            {
                climbed.Add(arc.Id);
                rank = arc.Neighbor;
                return true;
            }
        }

        return false;
    }

    private static InvalidDataException Damaged() =>
        new("The transit nodes were read from a file whose distances are not the graph's. Build them again.");
}
