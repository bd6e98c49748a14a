using MixinRouting;
using MovingObstacle;

const int StepsInFrame = 4;
const int MaxTurns = 100;

// The treasure lies behind a single door, and a cart rolls past that door.
var map = GridMap.FromRows(
[
    "##############################",
    "#.......#.......#............#",
    "#.......#.......#......#.....#",
    "#...#...#...#...#......#.....#",
    "#...#.......#..........#.....#",
    "#...#...#...#...#......#.....#",
    "#...#...#.......#......#.....#",
    "#...#...#.......#......#.....#",
    "##############################",
]);
GridCell hero = (1, 7);
GridCell treasure = (27, 7);
var cart = new Cart(map, top: (17, 1));

// The searches are prepared once. They see each later change of the map by themselves.
var search = new HeroSearch(HeroSearch.Prepare(map));
var referee = new PlainSearch(PlainSearch.Prepare(map));
var trail = new HashSet<GridCell>();
int frames = 0;
int blockedTurns = 0;
for (int turn = 1; turn <= MaxTurns && hero != treasure; turn++)
{
    // A change of the map makes an unfinished query begin again, so the cart moves only between queries.
    cart.Roll(hero);
    var query = search.BeginRoute(hero, treasure);
    while (!query.Advance(StepsInFrame))
    {
        frames++; // A game would draw a frame here.
    }

    var route = query.Route;
    if (!route.Found)
    {
        // The cart blocks the door, so the hero makes for the cell that is closest to the treasure.
        route = search.FindClosest(hero, treasure);
        blockedTurns++;
    }

    bool isShortest = route.Distance == referee.FindDistance(hero, route.Nodes[^1]);
    if (!isShortest || !route.Nodes.All(map.IsOpen))
    {
        Console.Error.WriteLine($"The route from {hero} in turn {turn} is wrong.");
        return 1;
    }

    trail.Add(hero);
    hero = route.Nodes.Length > 1 ? route.Nodes[1] : hero;
}

for (int y = 0; y < map.Height; y++)
{
    Console.WriteLine([.. Enumerable.Range(0, map.Width).Select(x => SymbolOf((x, y)))]);
}

Console.WriteLine($"The hero @ stands at {hero}. The cart C blocked the door in {blockedTurns} turns.");
Console.WriteLine($"The searches paused for {frames} frames, and every route was a shortest one.");
return hero == treasure ? 0 : 1;

char SymbolOf(GridCell cell) => cell switch
{
    _ when cell == hero => '@',
    _ when cart.Covers(cell) => 'C',
    _ when trail.Contains(cell) => '*',
    _ => map.IsOpen(cell) ? '.' : '#',
};

[Search<GridMap, double>, Mixin<OctileDistance>, Mixin<JumpPoints>]
internal partial struct HeroSearch;

[Search<GridMap, double>]
internal partial struct PlainSearch;
