namespace MixinRouting.Tests;

internal static class HierarchyAssert
{
    public static ContractionHierarchy Build(Graph<int> graph, ContractionOptions options = null, int threads = 1) =>
        ContractionHierarchy.Build(graph, new() { MaxThreads = threads, Settings = options is null ? [] : [options] });

    /// <summary>The reference distance in the saturated form that indexes store.</summary>
    public static int Saturated(long? distance) => distance is { } found ? (int)Math.Min(found, int.MaxValue - 1) : int.MaxValue;

    /// <summary>Checks, without our searches, that climbing and descending gives every distance and that arcs unpack.</summary>
    public static void IsExact(Graph<int> graph, ContractionHierarchy hierarchy, int sourceStep = 1)
    {
        var layer = ((IGraphLayer)hierarchy).Graph;
        for (int source = 0; source < graph.NodeCount; source += sourceStep)
        {
            var distances = new long?[graph.NodeCount];
            distances[hierarchy.Ranks[source]] = 0;
            var upward = Enumerable.Range(0, layer.ArcCount).Where(arc => layer.Tails[arc] < layer.Heads[arc]);
            var downward = Enumerable.Range(0, layer.ArcCount).Where(arc => layer.Tails[arc] > layer.Heads[arc]);
            foreach (int arc in upward.Concat(downward.Reverse()))
            {
                long? throughArc = distances[layer.Tails[arc]] + layer.Weights[arc];
                if (throughArc is { } distance && !(distances[layer.Heads[arc]] <= distance))
                {
                    distances[layer.Heads[arc]] = distance;
                }
            }

            Assert.Equal(
                Array.ConvertAll(BellmanFord.From(graph, source), Saturated),
                Array.ConvertAll(hierarchy.Ranks.ToArray(), rank => Saturated(distances[rank])));
        }

        for (int arc = 0; arc < layer.ArcCount; arc++)
        {
            var inputArcs = new List<int>();
            hierarchy.Unpack([arc], inputArcs);
            Assert.Equal(
                inputArcs.Select(input => graph.Tails[input]).Append(hierarchy.Order[layer.Heads[arc]]),
                inputArcs.Select(input => graph.Heads[input]).Prepend(hierarchy.Order[layer.Tails[arc]]));
            Assert.InRange(Saturated(inputArcs.Sum(input => (long)graph.Weights[input])), 0, layer.Weights[arc]);
        }
    }
}
