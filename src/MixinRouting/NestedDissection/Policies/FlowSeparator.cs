using MixinRouting.NestedDissection.Policies;

namespace MixinRouting;

/// <summary>
/// Finds small, balanced separators in road networks and any other graph. It sorts the nodes along several axes, cuts the two
/// ends of each axis apart by a maximum flow, and keeps the cut with the best trade between size and balance. Axes come from the
/// coordinates, if there are any, and from hop counts between far-apart nodes.
/// </summary>
public sealed class FlowSeparator : ISeparatorPolicy
{
    // A large region's separator enters many rows and most queries, so it is worth more attempts.
    private const int LargeRegion = 4000;

    private static ReadOnlySpan<double> LargeEndShares => [0.1, 0.2, 0.3, 0.4];

    private static ReadOnlySpan<double> SmallEndShares => [0.2, 0.35];

    /// <inheritdoc/>
    public int[] FindSeparator(RegionGraph region, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(region);
        int nodeCount = region.NodeCount;
        bool isLarge = nodeCount >= LargeRegion;
        var paths = new DisjointPaths(region);
        (int[] Nodes, double Cost) best = ([0], double.PositiveInfinity);
        foreach (int[] order in NodeAxes.Of(region, isLarge))
        {
            paths.Clear();
            foreach (double share in isLarge ? LargeEndShares : SmallEndShares)
            {
                int endSize = Math.Max(1, (int)(share * nodeCount));
                var sources = order.AsSpan(0, endSize);
                var sinks = order.AsSpan(nodeCount - endSize);
                if (!paths.Maximize(sources, sinks, limit: best.Cost, cancellationToken))
                {
                    break;
                }

                Consider(sources);
                paths.ReachFromSinks(sinks);
                Consider(sinks);
            }
        }

        // A cut next to a single end splits nothing off. If all were such, the region is small or dense.
        return double.IsFinite(best.Cost) ? best.Nodes : BestConnected(region);

        void Consider(ReadOnlySpan<int> ends)
        {
            double cost = Cost(paths.Count, paths.SideSize, nodeCount - paths.Count - paths.SideSize);
            best = cost < best.Cost ? (paths.Separator(ends), cost) : best;
        }
    }

    /// <summary>The separator's size for each bit that it tells about where a node lies. It is never below the size.</summary>
    private static double Cost(int size, int oneSide, int otherSide)
    {
        double share = (double)oneSide / (oneSide + otherSide);
        return oneSide == 0 || otherSide == 0
            ? double.PositiveInfinity
            : size / -((share * Math.Log2(share)) + ((1 - share) * Math.Log2(1 - share)));
    }

    /// <summary>Nodes of more than half the highest degree, up to a fifth of the region, so that it shrinks quickly.</summary>
    private static int[] BestConnected(RegionGraph region)
    {
        int DegreeOf(int node) => region.NeighborsOf(node).Length;
        int[] nodes = [.. Enumerable.Range(0, region.NodeCount).OrderByDescending(DegreeOf).Take(Math.Max(1, region.NodeCount / 5))];
        return Array.FindAll(nodes, node => 2 * DegreeOf(node) > DegreeOf(nodes[0]));
    }
}
