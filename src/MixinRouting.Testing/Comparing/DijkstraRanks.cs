using System.Numerics;

namespace MixinRouting.Testing.Comparing;

/// <summary>Picks queries by Dijkstra rank. A target has the rank r if Dijkstra's algorithm settles r nodes before it.</summary>
internal static partial class DijkstraRanks
{
    private const int LowestRank = 4;

    // The sources are as many as let plain searches from all of them settle about this many nodes, within these bounds.
    private const int NodeBudget = 4_000_000;
    private const int MinSources = 2;
    private const int MaxSources = 100;

    /// <summary>For each rank that is a power of two, pairs the first few sources with their targets of that rank.</summary>
    public static (int Rank, (int Source, int Target)[] Pairs)[] PairsOf<TWeight>(
        Graph<TWeight> graph, IEnumerable<int> sources, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var weights = graph.WithWeights<double>([.. Enumerable.Range(0, graph.ArcCount).Select(graph.WeightAsDouble)]);
        var search = new RankSearch(RankSearch.Prepare(weights, null, cancellationToken));
        List<(int Rank, int Source, int Target)> queries = [];
        int sourceCount = Math.Clamp(NodeBudget / graph.NodeCount, MinSources, MaxSources);
        foreach (int source in sources.Distinct().Take(sourceCount))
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
