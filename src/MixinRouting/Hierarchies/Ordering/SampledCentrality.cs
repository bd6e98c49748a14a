using MixinRouting.Hierarchies.Contracting;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Ordering;

/// <summary>The betweenness and reach terms of each input node's priority, which contraction does not change.</summary>
internal static class SampledCentrality
{
    private const string Stage = "sampling shortest paths";

    public static float[] Priorities(
        Graph<int> graph, NodePriority weights, Workers<ContractionWorker> workers, Preparation preparation)
    {
        // Integer sums and maxima are the same in whichever order the trees come.
        var (betweenness, reach) = (new long[graph.NodeCount], new long[graph.NodeCount]);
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

    private static void AddTree(SampledTree tree, long[] betweenness, long[] reach, long[] heights)
    {
        Array.Clear(heights, 0, tree.Count);
        for (int position = tree.Count - 1; position > 0; position--)
        {
            var (node, parent, depth) = (tree.Nodes[position], tree.Parents[position], tree.Depths[position]);
            reach[node] = Math.Max(reach[node], Math.Min(depth, heights[position]));
            heights[parent] = Math.Max(heights[parent], heights[position] + depth - tree.Depths[parent]);

            // A node beside the source lies on most of this tree's paths by chance, so it counts no more than the nodes nearer.
            betweenness[node] += Math.Min(tree.Sizes[position] - 1, position);
        }
    }

    /// <summary>Adds the weighted share of the nodes that have a lower score. Raw scores would span too many magnitudes.</summary>
    private static void AddShares(float[] priorities, long[] scores, double weight)
    {
        if (weight == 0)
        {
            return;
        }

        int[] nodes = [.. Enumerable.Range(0, scores.Length)];
        Array.Sort(scores, nodes);
        for (int position = 0, lower = 0; position < nodes.Length; position++)
        {
            lower = scores[position] == scores[lower] ? lower : position;
            priorities[nodes[position]] += (float)(weight * lower / nodes.Length);
        }
    }
}
