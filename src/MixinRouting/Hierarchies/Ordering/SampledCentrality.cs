using MixinRouting.Hierarchies.Contracting;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Ordering;

/// <summary>
/// Estimates the betweenness and the reach of each input node from a sample of shortest-path trees. Contraction does not change
/// these two terms of the priority, so they are computed once.
/// </summary>
internal static class SampledCentrality
{
    private const string Stage = "sampling shortest paths";

    /// <summary>By input node, the weighted sum of the two terms.</summary>
    public static float[] Priorities(
        Graph<int> graph, NodePriority weights, Workers<ContractionWorker> workers, Preparation preparation)
    {
        // Integer sums and maxima are the same in whichever order the trees come.
        var betweenness = new long[graph.NodeCount];
        var reach = new long[graph.NodeCount];
        var heights = new long[graph.NodeCount];
        var gate = new Lock();
        int treeCount = Math.Min(weights.SampledTrees, graph.NodeCount);
        var progress = new StageProgress(preparation.Report, Stage, treeCount);
        void Visit(SampledTree tree)
        {
            lock (gate)
            {
                AddTree(tree, betweenness, reach, heights);
                progress.Advance(1);
            }
        }

        SampledTrees.ForEach(graph, treeCount, workers, Visit, preparation.CancellationToken);
        var priorities = new float[graph.NodeCount];
        AddShares(priorities, betweenness, weights.Betweenness);
        AddShares(priorities, reach, weights.Reach);
        return priorities;
    }

    /// <summary>Adds one tree's paths to the scores, from the leaves to the root.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="betweenness">By node, the number of paths that pass it.</param>
    /// <param name="reach">By node, the largest distance to the nearer end of a path that passes it.</param>
    /// <param name="heights">Scratch space. By position in the tree, the distance to the farthest descendant.</param>
    private static void AddTree(SampledTree tree, long[] betweenness, long[] reach, long[] heights)
    {
        Array.Clear(heights, 0, tree.Count);
        for (int position = tree.Count - 1; position > 0; position--)
        {
            int node = tree.Nodes[position];
            long depth = tree.Depths[position];
            long reachInTree = Math.Min(depth, heights[position]);
            reach[node] = Math.Max(reach[node], reachInTree);

            int parent = tree.Parents[position];
            long parentArcWeight = depth - tree.Depths[parent];
            heights[parent] = Math.Max(heights[parent], heights[position] + parentArcWeight);

            // A node near the root lies on most of this tree's paths merely because they all start there. So its score is capped
            // by its position, which is the number of nodes that are nearer to the root.
            int descendantCount = tree.Sizes[position] - 1;
            betweenness[node] += Math.Min(descendantCount, position);
        }
    }

    /// <summary>
    /// Adds to each node's priority the weighted share of the nodes that have a lower score. The scores themselves span too many
    /// orders of magnitude to be added to other terms. This sorts the scores in place.
    /// </summary>
    private static void AddShares(float[] priorities, long[] scores, double weight)
    {
        if (weight == 0)
        {
            return;
        }

        int[] nodes = [.. Enumerable.Range(0, scores.Length)];
        Array.Sort(scores, nodes);
        int lowerCount = 0;
        for (int position = 0; position < nodes.Length; position++)
        {
            if (scores[position] != scores[lowerCount])
            {
                lowerCount = position;
            }

            priorities[nodes[position]] += (float)(weight * lowerCount / nodes.Length);
        }
    }
}
