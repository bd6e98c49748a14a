namespace MixinRouting.FacilityLocation.Approximation;

/// <summary>Placements that add one node after another.</summary>
internal static class GreedyCenters
{
    private const int BlockSize = 64;

    /// <summary>Gonzalez's method: adds the farthest node until there are enough centres or all nodes are near enough.</summary>
    public static Placement FarthestFirst(
        CenterProblem problem, Cells cells, IEnumerable<Center> start, int count, long radius = 0)
    {
        cells.Assign(start);
        if (cells.Centers.Count >= count)
        {
            return cells.ToPlacement();
        }

        // Nodes are queued in blocks of consecutive ids, by the negated largest distance in the block. Distances only fall, so an
        // old maximum is still an upper bound, and only the block on top needs to be looked at again.
        int nodeCount = problem.Graph.NodeCount;
        int blockCount = ((nodeCount - 1) / BlockSize) + 1;
        var unseenBlocks = Enumerable.Range(0, blockCount).Select(block => (block * BlockSize, -long.MaxValue));
        var blocks = new PriorityQueue<int, long>(unseenBlocks);
        while (cells.Centers.Count < count && blocks.TryDequeue(out int first, out long negatedBound))
        {
            long bound = -negatedBound;
            if (bound <= radius)
            {
                break;
            }

            int farthest = FarthestBetween(cells, first, Math.Min(first + BlockSize, nodeCount));
            long distance = cells.WeightedDistanceOf(farthest);
            blocks.Enqueue(first, -distance);
            if (distance == bound)
            {
                cells.Add(farthest);
            }
        }

        if (cells.Centers.Exists(center => center.Node is null))
        {
            cells.Assign([.. cells.Centers]);
        }

        return cells.ToPlacement();
    }

    /// <summary>
    /// Plesník's method: goes through the nodes from the heaviest down, and takes each that is more than the spacing from those
    /// taken. No point serves two of them within half the spacing, so their number is a lower bound for that radius.
    /// </summary>
    /// <returns>The number of centres that the cells hold afterwards, which is at most one more than the limit.</returns>
    public static int Spread(CenterProblem problem, Cells cells, long spacing, int limit = int.MaxValue)
    {
        int[] nodes = [.. Enumerable.Range(0, problem.Graph.NodeCount).OrderByDescending(node => problem.NodeWeights[node])];
        cells.Assign([Center.At(problem.Graph, nodes[0])]);
        for (int i = 1; i < nodes.Length && cells.Centers.Count <= limit; i++)
        {
            if (cells.WeightedDistanceOf(nodes[i]) > spacing)
            {
                cells.Add(nodes[i]);
            }
        }

        return cells.Centers.Count;
    }

    private static int FarthestBetween(Cells cells, int first, int end)
    {
        int farthest = first;
        for (int node = first + 1; node < end; node++)
        {
            if (cells.WeightedDistanceOf(node) > cells.WeightedDistanceOf(farthest))
            {
                farthest = node;
            }
        }

        return farthest;
    }
}
