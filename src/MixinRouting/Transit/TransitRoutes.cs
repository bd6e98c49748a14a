using System.Runtime.InteropServices;

namespace MixinRouting.Transit;

/// <summary>
/// Recovers a route from a level's distances alone. An arc of the hierarchy lies on a shortest route if its weight plus the
/// distance that remains after it equals the distance that remained before. The route climbs such arcs from both ends until the
/// two meet.
/// </summary>
internal static class TransitRoutes
{
    /// <summary>Appends the input arcs of the shortest route through a level's table. Its length must be finite.</summary>
    public static void Append(ContractionHierarchy hierarchy, TransitLevel level, int source, int target, List<int> arcs)
    {
        var (entry, exit) = level.Table.BestPair(level.Forward.AccessNodes(source), level.Backward.AccessNodes(target));
        var upward = new List<int>();
        var downward = new List<int>();
        int from = ClimbToAccessNode(hierarchy, hierarchy.Upward, level.Set, level.Forward, source, entry, upward);
        int to = ClimbToAccessNode(hierarchy, hierarchy.Downward, level.Set, level.Backward, target, exit, downward);

        // Close the gap between the two ranks. A shortest route between transit nodes starts with an upward arc or ends with a
        // downward one, and the table holds each part of it. The two functions follow the ranks as these climb.
        Func<int, int> distanceToGapEnd = rank => Between(rank, to);
        Func<int, int> distanceFromGapStart = rank => Between(from, rank);
        while (from != to)
        {
            bool hasClimbed = TryClimb(hierarchy.Upward, ref from, distanceToGapEnd, upward)
                || TryClimb(hierarchy.Downward, ref to, distanceFromGapStart, downward);
            if (!hasClimbed)
            {
                throw Damaged();
            }
        }

        downward.Reverse();
        upward.AddRange(downward);
        hierarchy.Unpack(CollectionsMarshal.AsSpan(upward), arcs);

        int Between(int firstRank, int secondRank) => level.Table[level.Set.IdOf(firstRank), level.Set.IdOf(secondRank)];
    }

    /// <summary>
    /// Appends the hierarchy's arcs between a node and one of its access nodes, and returns that access node's rank.
    /// </summary>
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

    /// <summary>Moves a rank up by one arc that lies on a shortest route, if it has one, and appends that arc.</summary>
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
