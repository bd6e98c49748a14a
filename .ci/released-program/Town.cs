using MixinRouting;

namespace ReleasedProgram;

/// <summary>A seeded street grid with one-way streets, tolls, banned turns and one node that nothing reaches.</summary>
internal static class Town
{
    private const int Width = 12;

    public static Graph<int> Graph { get; } = BuildGraph();

    public static bool[] HasToll { get; } = [.. Enumerable.Range(0, Graph.ArcCount).Select(arc => arc % 5 == 0)];

    public static HashSet<(int From, int To)> BannedTurns { get; } = [.. Turns().Where((_, position) => position % 6 == 0)];

    public static (int Source, int Target)[] Pairs { get; } =
        [.. from source in (int[])[0, 17, 77, 143] from target in Enumerable.Range(0, Graph.NodeCount) select (source, target)];

    public static TurnRules RulesFor(Graph<int> graph)
    {
        var builder = new TurnRulesBuilder(graph);
        foreach (var (from, to) in BannedTurns)
        {
            builder.BanTurn(from, to);
        }

        return builder.Build();
    }

    private static IEnumerable<(int From, int To)> Turns() =>
        from first in Enumerable.Range(0, Graph.ArcCount)
        from second in Enumerable.Range(0, Graph.ArcCount)
        where Graph.Heads[first] == Graph.Tails[second]
        select (first, second);

    private static Graph<int> BuildGraph()
    {
        var random = new Random(1);
        Point[] points = [.. Enumerable.Range(0, (Width * Width) + 1).Select(node => new Point(node % Width, node / Width))];
        int[] junctions = [.. Enumerable.Range(0, Width * Width)];
        var streets = (
            from tail in junctions
            from head in junctions
            where Math.Abs(points[tail].X - points[head].X) + Math.Abs(points[tail].Y - points[head].Y) == 1
            where random.Next(10) > 0
            select (Tail: tail, Head: head, Weight: random.Next(10, 40))).ToList();

        int[] tails = [.. streets.Select(street => street.Tail)];
        int[] heads = [.. streets.Select(street => street.Head)];
        int[] weights = [.. streets.Select(street => street.Weight)];
        return MixinRouting.Graph.FromArcs<int>(points.Length, tails, heads, weights).WithCoordinates(points);
    }
}
