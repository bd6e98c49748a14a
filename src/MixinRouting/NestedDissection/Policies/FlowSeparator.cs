using MixinRouting.NestedDissection.Policies;

namespace MixinRouting;

/// <summary>
/// Finds small, balanced separators in road networks and any other graph. It sorts the nodes along several axes, cuts the two
/// ends of each axis apart by a maximum flow, and keeps the cut with the best trade between size and balance. Axes come from the
/// coordinates, if there are any, and from hop counts between far-apart nodes.
/// </summary>
public sealed class FlowSeparator : ISeparatorPolicy
{
    // A large region's separator lies above many nodes and between most pairs, so it is worth more attempts.
    private const int MinLargeNodeCount = 4000;

    // Where no cut is found, the separator takes at most one in this many nodes.
    private const int NodesPerFallbackNode = 5;

    // The shares of the nodes that count as each end of an axis. Larger ends force a better balance, and may cost a larger cut.
    // They ascend, so that each flow continues from the one before it.
    private static ReadOnlySpan<double> EndSharesInLargeRegions => [0.1, 0.2, 0.3, 0.4];

    private static ReadOnlySpan<double> EndSharesInSmallRegions => [0.2, 0.35];

    /// <inheritdoc/>
    public int[] FindSeparator(RegionGraph region, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(region);
        int nodeCount = region.NodeCount;
        bool isLarge = nodeCount >= MinLargeNodeCount;
        var endShares = isLarge ? EndSharesInLargeRegions : EndSharesInSmallRegions;
        var paths = new DisjointPaths(region);
        int[]? best = null;
        double bestCost = double.PositiveInfinity;
        foreach (int[] axis in NodeAxes.Of(region, isLarge))
        {
            paths.Clear();
            foreach (double share in endShares)
            {
                int endSize = Math.Max(1, (int)(share * nodeCount));
                var sources = axis.AsSpan(0, endSize);
                var sinks = axis.AsSpan(nodeCount - endSize);

                // A cut costs at least its size, so a flow beyond the best cost cannot lead to a better one.
                if (!paths.Maximize(sources, sinks, limit: bestCost, cancellationToken))
                {
                    break;
                }

                // One flow gives two smallest cuts: the one nearest to the sources, and the one nearest to the sinks.
                ConsiderCut(sources);
                paths.ReachFromSinks(sinks);
                ConsiderCut(sinks);
            }
        }

        // In a very small or dense region, every cut may leave one of its sides empty.
        return best ?? NodesOfHighDegree(region);

        void ConsiderCut(ReadOnlySpan<int> ends)
        {
            int otherSideSize = nodeCount - paths.Count - paths.SideSize;
            double cost = Cost(paths.Count, paths.SideSize, otherSideSize);
            if (cost < bestCost)
            {
                best = paths.Separator(ends);
                bestCost = cost;
            }
        }
    }

    /// <summary>
    /// The separator's size divided by the binary entropy of the split. An even split has an entropy of one and costs just its
    /// size. The less even a split is, the more it costs.
    /// </summary>
    private static double Cost(int size, int oneSide, int otherSide)
    {
        if (oneSide == 0 || otherSide == 0)
        {
            return double.PositiveInfinity;
        }

        double share = (double)oneSide / (oneSide + otherSide);
        double entropy = -((share * Math.Log2(share)) + ((1 - share) * Math.Log2(1 - share)));
        return size / entropy;
    }

    /// <summary>
    /// The nodes of more than half the highest degree, up to a limit. They may split nothing off, but the region shrinks quickly.
    /// </summary>
    private static int[] NodesOfHighDegree(RegionGraph region)
    {
        int maxCount = Math.Max(1, region.NodeCount / NodesPerFallbackNode);
        int[] nodes = [.. Enumerable.Range(0, region.NodeCount).OrderByDescending(DegreeOf).Take(maxCount)];
        int highestDegree = DegreeOf(nodes[0]);
        return Array.FindAll(nodes, node => 2 * DegreeOf(node) > highestDegree);

        int DegreeOf(int node) => region.NeighborsOf(node).Length;
    }
}
