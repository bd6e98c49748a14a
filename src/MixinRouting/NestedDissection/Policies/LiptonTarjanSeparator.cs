using MixinRouting.NestedDissection.Policies;

namespace MixinRouting;

/// <summary>
/// The separator of Lipton and Tarjan, "A Separator Theorem for Planar Graphs". In a region of n nodes it has at most √(8n) nodes
/// and leaves no component of more than 2n/3. The graph needs coordinates under which no two straight edges cross.
/// </summary>
public sealed class LiptonTarjanSeparator : ISeparatorPolicy
{
    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">
    /// The graph has no coordinates, or they do not give a plane embedding.
    /// </exception>
    public int[] FindSeparator(RegionGraph region, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(region);
        var embedding = new PlaneEmbedding(region);
        cancellationToken.ThrowIfCancellationRequested();

        // Each level of a breadth-first search is a separator. The root gets level 1, and there is an empty level at either end,
        // so that the two levels chosen below always exist.
        var (order, levels) = region.LevelsFrom(0);
        int occupiedLevelCount = levels[order[^1]] + 1;
        var levelSizes = new int[occupiedLevelCount + 2];
        foreach (int node in order)
        {
            levels[node]++;
            levelSizes[levels[node]]++;
        }

        // Choose a small level on each side of the median node. Each level between them may add two nodes to the cycle below.
        int median = levels[order[order.Length / 2]];
        int CostOf(int level) => levelSizes[level] + (2 * Math.Abs(level - median));
        int low = Enumerable.Range(0, median + 1).MinBy(CostOf);
        int high = Enumerable.Range(median + 1, levelSizes.Length - median - 1).MinBy(CostOf);
        var separator = order.Where(node => levels[node] == low || levels[node] == high).ToList();

        // The parts before and after the two levels have at most half of the nodes. A middle that is too large is cut by a cycle.
        int maxPart = (int)(2L * order.Length / 3);
        int middleSize = levelSizes[(low + 1)..high].Sum();
        if (middleSize > maxPart)
        {
            var cycles = new FundamentalCycles(embedding, levels, low, high);
            separator.AddRange(cycles.ShortestBalanced(maxPart));
        }

        // One level alone may be smaller than the theorem's separator.
        int singleLevel = SmallestBalancedLevel(levelSizes, order.Length, maxPart);
        return levelSizes[singleLevel] < separator.Count
            ? Array.FindAll(order, node => levels[node] == singleLevel)
            : [.. separator];
    }

    /// <summary>
    /// The smallest level with at most a given number of nodes before it and after it. The median level is always such a level.
    /// </summary>
    private static int SmallestBalancedLevel(int[] levelSizes, int nodeCount, int maxPart)
    {
        int best = -1;
        int bestSize = int.MaxValue;
        int nodesBefore = 0;
        for (int level = 1; level < levelSizes.Length - 1; level++)
        {
            int size = levelSizes[level];
            int nodesAfter = nodeCount - nodesBefore - size;
            bool isBalanced = nodesBefore <= maxPart && nodesAfter <= maxPart;
            if (isBalanced && size < bestSize)
            {
                best = level;
                bestSize = size;
            }

            nodesBefore += size;
        }

        return best;
    }
}
