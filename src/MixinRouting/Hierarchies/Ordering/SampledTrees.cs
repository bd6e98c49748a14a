using System.Collections.Concurrent;
using MixinRouting.Hierarchies.Contracting;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Ordering;

/// <summary>Shortest-path trees from sources that are spread evenly over the node ids, and the same in every run.</summary>
internal static partial class SampledTrees
{
    /// <summary>Visits each tree once, on any thread. The tree is valid only during the call.</summary>
    public static void ForEach(
        Graph<int> graph, int treeCount, Workers<ContractionWorker> workers, Action<SampledTree> visit,
        CancellationToken cancellationToken)
    {
        var prepared = TreeSearch.Prepare(graph, cancellationToken: cancellationToken);
        var scratch = new ConcurrentDictionary<ContractionWorker, (TreeSearch Search, SampledTree Tree)>();
        workers.RunInChunks(treeCount, (number, worker) =>
        {
            var (search, tree) = scratch.GetOrAdd(worker, _ => (new(prepared), new(graph)));
            int source = (int)((number + 0.5) * graph.NodeCount / treeCount);
            tree.Read(search.FindAll(source, cancellationToken));
            visit(tree);
        });
    }

    [Search]
    private partial struct TreeSearch;
}

/// <summary>A shortest-path tree by position: the root is at 0, and each node follows its parent.</summary>
internal sealed class SampledTree(Graph<int> graph)
{
    private readonly int[] _positions = new int[graph.NodeCount];

    public int Count { get; private set; }

    public int[] Nodes { get; } = new int[graph.NodeCount];

    /// <summary>The position of each node's parent.</summary>
    public int[] Parents { get; } = new int[graph.NodeCount];

    public long[] Depths { get; } = new long[graph.NodeCount];

    /// <summary>The nodes in each subtree, its root included.</summary>
    public int[] Sizes { get; } = new int[graph.NodeCount];

    public void Read(SearchTree<int> tree)
    {
        Count = tree.NodeCount;
        tree.Nodes.CopyTo(Nodes);
        _positions[Nodes[0]] = 0;
        for (int position = 1; position < Count; position++)
        {
            int arc = tree.ParentArcOf(Nodes[position]);
            int parent = _positions[graph.Tails[arc]];
            (_positions[Nodes[position]], Parents[position], Depths[position]) =
                (position, parent, Depths[parent] + graph.Weights[arc]);
        }

        Sizes.AsSpan(0, Count).Fill(1);
        for (int position = Count - 1; position > 0; position--)
        {
            Sizes[Parents[position]] += Sizes[position];
        }
    }
}
