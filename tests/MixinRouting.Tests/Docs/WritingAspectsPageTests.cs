using MixinRouting.Testing;

namespace MixinRouting.Tests;

public partial class WritingAspectsPageTests
{
    [Aspect]
    public struct FitsUnder(float[] clearanceMeters) : IArcFilter
    {
        public float HeightMeters { get; set; }

        public readonly bool Allows(int arc) => HeightMeters <= clearanceMeters[arc];
    }

    [Search, Mixin<FitsUnder>, Mixin<CHPotential>]
    public partial struct TruckSearch;

    [Aspect]
    public readonly struct RushHour(int[] peakDelaySeconds) : ITimedArcPenalty<int>
    {
        private const int Day = 24 * 3600, Peak = 8 * 3600;

        // The delay peaks at 08:00, and falls by a second for every four that a car enters earlier or later.
        public int Penalty(int arc, int arrival) => Math.Max(0, peakDelaySeconds[arc] - (Math.Abs((arrival % Day) - Peak) / 4));
    }

    [Search, Mixin<RushHour>, Mixin<Landmarks>]
    public partial struct CommuteSearch;

    public sealed class Level(params string[] rows) : IGraph<float>
    {
        public int Width => rows[0].Length;

        public int NodeCount => Width * rows.Length;

        public void AddOutgoingArcs(int node, ArcList<float> arcs)
        {
            for (int move = 0; move < 9; move++)
            {
                int dx = (move % 3) - 1, dy = (move / 3) - 1, x = (node % Width) + dx, y = (node / Width) + dy;
                if (move != 4 && x >= 0 && x < Width && y >= 0 && y < rows.Length && rows[y][x] != '#')
                {
                    float length = dx != 0 && dy != 0 ? MathF.Sqrt(2) : 1;
                    arcs.Add(neighbor: (y * Width) + x, id: (9 * node) + move, weight: rows[y][x] == '~' ? 3 * length : length);
                }
            }
        }
    }

    [Aspect]
    public readonly struct Octile(int width) : IPotential<float>
    {
        public float LowerBound(int node, int target)
        {
            int dx = Math.Abs((node % width) - (target % width)), dy = Math.Abs((node / width) - (target / width));
            return Math.Abs(dx - dy) + (MathF.Sqrt(2) * Math.Min(dx, dy));
        }
    }

    [Search<Level, float>, Mixin<Octile>]
    public partial struct LevelSearch;

    [Aspect, Mixin<FitsUnder>, Mixin<Counting>]
    public readonly struct Truck;

    [Search, Mixin<Truck>]
    public partial struct GuidedTruck<[Mixin] TPotential>
        where TPotential : struct, IPotential<int>;

    [Fact]
    public void Vehicle_height()
    {
        // Arc 0 leads straight from node 0 to node 2, under a low bridge.
        var graph = Graph.FromArcs<int>(3, tails: [0, 0, 1], heads: [2, 1, 2], weights: [600, 400, 500]);
        var search = new TruckSearch(TruckSearch.Prepare(graph), new FitsUnder([3.5f, 4.5f, 4.5f]) { HeightMeters = 2 });

        int? van = search.FindDistance(0, 2);   // 600
        search.FitsUnder.HeightMeters = 4;
        int? truck = search.FindDistance(0, 2); // 900
        Assert.Equal((600, 900), (van, truck));

        var guided = new GuidedTruck<Landmarks>(GuidedTruck<Landmarks>.Prepare(graph), search.FitsUnder);
        Assert.Equal(900, guided.FindDistance(0, 2));
    }

    [Fact]
    public void Rush_hour()
    {
        var graph = TestGraphs.Of(3, (0, 2, 600), (0, 1, 400), (1, 2, 500));
        var search = new CommuteSearch(CommuteSearch.Prepare(graph), new RushHour([900, 0, 0]));

        Route<int> atSix = search.FindRoute([new(0, Offset: 6 * 3600)], [new(2)]);   // arrives at 06:10 by 0 → 2
        Route<int> atEight = search.FindRoute([new(0, Offset: 8 * 3600)], [new(2)]); // arrives at 08:15 by 0 → 1 → 2
        Assert.Equal(("22200 via 0 → 2", "29700 via 0 → 1 → 2"), (atSix.ToString(), atEight.ToString()));
        static RushHour DelaysOn(Graph graph) => new([.. Enumerable.Range(0, graph.ArcCount).Select(arc => 300 * (arc % 4))]);

        SearchVerifier.Verify<int>(
            graph => new CommuteSearch(CommuteSearch.Prepare(graph), DelaysOn(graph)), new() { GraphCount = 40 });
    }

    [Fact]
    public void Game_grid()
    {
        var level = new Level(
            "..#..",
            "..~..",
            ".....");
        var prepared = LevelSearch.Prepare(level);
        var search = new LevelSearch(prepared, new Octile(level.Width));

        Route<float> route = search.FindRoute(0, 4); // 5.657 via 0 → 6 → 12 → 8 → 4, round the wall and the water
        Assert.Equal([0, 6, 12, 8, 4], route.Nodes);
        Assert.Equal(5.657, route.Distance, 0.001);

        SearchVerifier.Verify(level, () => new LevelSearch(prepared, new Octile(level.Width)));
    }

    [Fact]
    public void Verifying()
    {
        SearchVerifier.Verify<int>(graph =>
        {
            float[] clearances = [.. Enumerable.Range(0, graph.ArcCount).Select(arc => 3f + (arc % 3))];
            return new TruckSearch(TruckSearch.Prepare(graph), new FitsUnder(clearances) { HeightMeters = 4 });
        });
    }
}
