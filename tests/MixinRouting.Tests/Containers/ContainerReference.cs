namespace MixinRouting.Tests;

/// <summary>Containers straight from their definition, on Bellman and Ford's distances.</summary>
internal static class ContainerReference
{
    public static long?[][] AllDistances(Graph<int> graph) =>
        [.. Enumerable.Range(0, graph.NodeCount).Select(source => BellmanFord.From(graph, source))];

    public static void AssertSameAsFromAllTargets<TContainer>(
        Graph<int> graph, ContainerOptions options, long?[][] distances = null)
        where TContainer : unmanaged, IGeometricContainer<TContainer>
    {
        distances ??= AllDistances(graph);
        var index = ContainerIndex<TContainer>.Build(graph, new() { Settings = [options] });
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            int tail = graph.Tails[arc];
            int head = graph.Heads[arc];
            int weight = graph.Weights[arc];
            var forward = Enclose(tail, head, node => weight + distances[head][node] <= distances[tail][node]);
            var backward = Enclose(head, tail, node => distances[node][tail] + weight <= distances[node][head]);
            Assert.Equal(forward, index.Forward[arc]);
            Assert.Equal(backward, index.Backward[arc]);
        }

        TContainer Enclose(int origin, int neighbor, Func<int, bool> isTarget) =>
            TContainer.Enclose(
                new(index.Grid[origin], index.Grid[neighbor], [.. nodes.Where(isTarget).Select(node => index.Grid[node])]));
    }
}
