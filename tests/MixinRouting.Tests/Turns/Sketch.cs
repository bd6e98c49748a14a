using System.Globalization;

namespace MixinRouting.Tests;

/// <summary>
/// Small examples in writing: "1>2" is an arc, "1-2" an edge, and "1>2:5" weighs 5 instead of 1. Node 0 is unused.
/// </summary>
internal static class Sketch
{
    public static Graph<int> Of(string text)
    {
        List<(int Tail, int Head, int Weight)> arcs = [];
        foreach (string item in text.Split(' '))
        {
            int[] parts = [.. Numbers(item), 1];
            arcs.Add((parts[0], parts[1], parts[2]));
            if (item.Contains('-'))
            {
                arcs.Add((parts[1], parts[0], parts[2]));
            }
        }

        int nodeCount = arcs.Max(arc => Math.Max(arc.Tail, arc.Head)) + 1;
        return TestGraphs.Of(nodeCount, [.. arcs])
            .WithCoordinates([.. Enumerable.Range(0, nodeCount).Select(node => new Point(node % 3, node / 3))]);
    }

    /// <summary>The graph with forbidden walks, each written as its nodes.</summary>
    public static TurnRules Banning(string graph, params string[] walks) =>
        walks.Aggregate(new TurnRulesBuilder(Of(graph)), (builder, walk) => builder.ForbidWalk(Numbers(walk))).Build();

    private static int[] Numbers(string text) =>
        [.. text.Split('>', '-', ':', ' ').Select(part => int.Parse(part, CultureInfo.InvariantCulture))];
}
