using MixinRouting.NestedDissection.Policies;

namespace MixinRouting;

/// <summary>
/// The separator of Lipton and Tarjan, "A Separator Theorem for Planar Graphs". In a region of n nodes it has at most √(8n) nodes
/// and leaves no component of more than 2n/3. The graph needs coordinates under which no two straight edges cross.
/// </summary>
public sealed class LiptonTarjanSeparator : ISeparatorPolicy
{
    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">The graph has no coordinates, or they do not give a plane embedding.</exception>
    public int[] FindSeparator(RegionGraph region, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(region);
        var embedding = new PlaneEmbedding(region);
        cancellationToken.ThrowIfCancellationRequested();

        // Level 0 and the last level are empty, so that the theorem's two cuts always exist.
        var (order, levels) = region.LevelsFrom(0);
        var levelSizes = new int[levels[order[^1]] + 3];
        foreach (int node in order)
        {
            levelSizes[++levels[node]]++;
        }

        int median = levels[order[order.Length / 2]];
        int low = Enumerable.Range(0, median + 1).MinBy(level => levelSizes[level] + (2 * (median - level)));
        int high = Enumerable.Range(median + 1, levelSizes.Length - median - 1)
            .MinBy(level => levelSizes[level] + (2 * (level - median)));

        int maxPart = (int)(2L * order.Length / 3);
        var separator = order.Where(node => levels[node] == low || levels[node] == high).ToList();
        if (levelSizes[(low + 1)..high].Sum() > maxPart)
        {
            separator.AddRange(new FundamentalCycles(embedding, levels, low, high).ShortestBalanced(maxPart));
        }

        int single = SmallestBalancedLevel(levelSizes, order.Length, maxPart);
        return levelSizes[single] < separator.Count ? Array.FindAll(order, node => levels[node] == single) : [.. separator];
    }

    /// <summary>One level alone may be smaller than the theorem's separator. The median level is always balanced.</summary>
    private static int SmallestBalancedLevel(int[] levelSizes, int nodeCount, int maxPart)
    {
        int best = -1;
        for (int level = 1, before = 0; level < levelSizes.Length - 1; before += levelSizes[level++])
        {
            bool isBalanced = before <= maxPart && nodeCount - before - levelSizes[level] <= maxPart;
            best = isBalanced && (best < 0 || levelSizes[level] < levelSizes[best]) ? level : best;
        }

        return best;
    }
}
