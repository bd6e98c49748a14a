using System.Numerics;

namespace MixinRouting.Testing.Comparing;

/// <summary>Queries by their reach. A target has the rank r if Dijkstra's algorithm settles r nodes before it.</summary>
internal static partial class DijkstraRanks
{
    private const int LowestRank = 4;

    // Bounds the nodes that a plain search settles in all.
    private const int NodeBudget = 4_000_000;

    /// <summary>For each power of two, a pair for each of the first sources that reaches so many nodes.</summary>
    public static (int Rank, (int Source, int Target)[] Pairs)[] PairsOf<TWeight>(
        Graph<TWeight> graph, IEnumerable<int> sources, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var weights = graph.WithWeights<double>([.. Enumerable.Range(0, graph.ArcCount).Select(graph.WeightAsDouble)]);
        var search = new RankSearch(RankSearch.Prepare(weights, null, cancellationToken));
        List<(int Rank, int Source, int Target)> queries = [];
        foreach (int source in sources.Distinct().Take(Math.Clamp(NodeBudget / graph.NodeCount, 2, 100)))
        {
            var nodes = search.FindAll(source, cancellationToken).Nodes;
            for (int rank = LowestRank; rank < nodes.Length; rank *= 2)
            {
                queries.Add((rank, source, nodes[rank]));
            }
        }

        return [.. from query in queries
                   group (query.Source, query.Target) by query.Rank into rank
                   orderby rank.Key
                   select (rank.Key, rank.ToArray())];
    }

    [Search<Graph<double>, double>]
    private partial struct RankSearch;
}
