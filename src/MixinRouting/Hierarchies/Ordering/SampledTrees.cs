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
            var (search, tree) = scratch.GetOrAdd(worker, _ => (new TreeSearch(prepared), new SampledTree(graph)));
            int source = (int)((number + 0.5) * graph.NodeCount / treeCount);
            tree.Read(search.FindAll(source, cancellationToken));
            visit(tree);
        });
    }

    [Search]
    private partial struct TreeSearch;
}
