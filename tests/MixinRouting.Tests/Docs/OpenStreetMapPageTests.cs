using MixinRouting.IO;

namespace MixinRouting.Tests;

public sealed partial class OpenStreetMapPageTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    [Fact]
    public void A_route_between_two_positions_goes_round_a_banned_turn()
    {
        var (mapPath, routePath) = (WriteMap(), Path.Combine(_folder.FullName, "route.geojson"));
        var (start, destination) = (new GeoPoint(0.0011, 0.0009), new GeoPoint(0.0021, 0.002));

        OsmNetwork map = OsmNetwork.Read(mapPath);
        var search = new CarSearch(CarSearch.Prepare(map.Graph, map.TurnRules));
        var snapper = NodeSnapper.AvoidingSmallComponents(map.Graph, map.TurnRules);

        Route<int> route = search.FindRoute(snapper.FindNearest(start), snapper.FindNearest(destination));
        TimeSpan duration = TimeSpan.FromMilliseconds(route.Distance);

        using (var file = File.Create(routePath))
        {
            GeoJson.WriteRoute(file, map.Graph, route, map.GeoJsonOptions);
        }

        Assert.Equal([11, 21, 31, 21, 22], route.Nodes.Select(node => map.NodeIds[node]));
        Assert.Equal(53.4, duration.TotalSeconds, 0.1);
        Assert.Contains(OsmNetwork.Attribution, File.ReadAllText(routePath));
        Assert.True(OsmNetwork.CanRead(mapPath) && !OsmNetwork.CanRead(routePath));
    }

    [Fact]
    public void A_profile_closes_toll_roads()
    {
        string mapPath = WriteMap();

        OsmNetwork map = OsmNetwork.Read(mapPath, new OsmOptions { Profile = new TollFreeCar() });
        int closedWays = map.Report.CountOf(OsmSkipReason.WayClosed);
        Assert.Equal((1, 4), (closedWays, map.Graph.ArcCount));
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private string WriteMap()
    {
        string path = Path.Combine(_folder.FullName, "town.osm.pbf");
        var town = new TestMap().Way(1, [11, 21]).Way(2, [21, 22]).Way(3, [21, 31], "highway=residential|toll=yes");
        File.WriteAllBytes(path, town.Restriction("restriction=no_left_turn", "from=w1 via=n21 to=w2").ToPbf());
        return path;
    }

    [Search]
    [Mixin<TurnRestrictions<NodeSplitting>>]
    public partial struct CarSearch;

    public sealed class TollFreeCar : CarProfile
    {
        public override WaySpeeds? SpeedsOn(OsmTags way) => way["toll"] == "yes" ? new WaySpeeds(0, 0) : base.SpeedsOn(way);
    }
}
