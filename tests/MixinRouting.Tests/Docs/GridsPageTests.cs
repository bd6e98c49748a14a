namespace MixinRouting.Tests.Docs;

public sealed partial class GridsPageTests
{
    private int _frames;

    // This takes the place of the real console in the page's program.
    private Lines Console { get; } = [];

    [Fact]
    public void The_first_program_prints_what_the_page_says()
    {
        var map = GridMap.FromRows(
        [
            "....#...",
            ".##.#.#.",
            "......#.",
        ]);
        var search = new MapSearch(MapSearch.Prepare(map));

        var route = search.FindRoute((0, 0), (7, 2));
        Console.WriteLine($"{route.Distance}: {string.Join(' ', route.Nodes)}");

        map.SetOpen((4, 2), false);
        Console.WriteLine(search.FindRoute((0, 0), (7, 2)).Found);

        Assert.Matches(@"^13: 0:0( \d:\d){12} 7:2$", Console[0]);
        Assert.Equal("False", Console[1]);
    }

    [Fact]
    public void The_game_loop_gets_as_close_as_it_can()
    {
        var search = new MapSearch(MapSearch.Prepare(GridMap.FromRows([".....#."])));
        var (hero, treasure) = (new GridCell(0, 0), new GridCell(6, 0));
        List<GridCell> cells = [hero];

        // This allocates nothing, once the search and the list have grown to the query's size.
        double? distance = search.FindNodes(hero, treasure, cells);

        // A long search can be spread over several frames.
        var query = search.BeginRoute(hero, treasure);
        while (!query.Advance(maxSteps: 100))
        {
            DrawFrame();
        }

        // If there is no route, this one ends at the reachable cell that is closest to the target.
        var approach = search.FindClosest(hero, treasure);

        // These are the cells within a distance of 3, nearest first.
        var inRange = search.EnumerateNearest(hero).TakeWhile(next => next.Distance <= 3).ToList();

        Assert.Equal((null, 0, false, 0), (distance, cells.Count, query.Route.Found, _frames));
        Assert.Equal(new(4, 0), approach.Nodes[^1]);
        Assert.Equal([0, 1, 2, 3], inRange.Select(next => next.Node.X));
    }

    [Fact]
    public void The_wind_slows_only_steps_to_the_left()
    {
        var search = new SailingSearch(SailingSearch.Prepare(new GridMap(5, 2)));

        Assert.Equal((4, 6), (search.FindDistance((0, 0), (4, 0)), search.FindDistance((4, 0), (0, 0))));
    }

    private void DrawFrame() => _frames++;

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<JumpPoints>]
    public partial struct MapSearch;

    [Aspect]
    public struct HeadWind : IUsesIndex<GridMap>, IArcPenalty<double>
    {
        private GridMap _map;

        public void Attach(GridMap index) => _map = index;

        public readonly double Penalty(int arc)
        {
            var (from, to) = _map.KeyOfArc(arc);
            return to.X < from.X ? 0.5 : 0;
        }
    }

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<HeadWind>]
    public partial struct SailingSearch;

    private sealed class Lines : List<string>
    {
        public void WriteLine(object value) => Add(value.ToString());
    }
}
