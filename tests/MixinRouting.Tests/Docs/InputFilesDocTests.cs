using MixinRouting.IO;

namespace MixinRouting.Tests;

public class InputFilesDocTests : TextFiles
{
    [Fact]
    public void Dimacs_example()
    {
        string path = Write("p sp 2 1\na 1 2 5\n", "town.gr");
        Write("v 1 0 0\nv 2 3 4\n", "town.co");

        NamedGraph<int> file = Dimacs.Read(path, Dimacs.FindCoordinates(path));
        Graph<int> graph = file.Graph;
        string first = file.Names.NameOf(0);  // "1": the file counts from 1, the graph from 0

        Assert.Equal(("1", new Point(3, 4)), (first, graph.Coordinates[1]));
    }

    [Fact]
    public void Moving_AI_example()
    {
        string mapPath = Write("type octile\nheight 2\nwidth 3\nmap\n..@\n...\n", "room.map");
        Write("version 1\n0\troom.map\t3\t2\t0\t0\t2\t1\t2.41421\n", "room.map.scen");

        GridMap map = MovingAi.ReadMap(mapPath);
        GridScenario[] scenarios = MovingAi.ReadScenarios($"{mapPath}.scen", map);
        var (source, target, publishedLength, _) = scenarios[0];

        Assert.False(map.IsOpen((2, 0)));
        Assert.Equal((new GridCell(0, 0), new GridCell(2, 1), 2.41421), (source, target, publishedLength));
    }

    [Fact]
    public void Csv_example()
    {
        string edgesPath = Write("from,to,length_km\nBern,Thun,28.4\nThun,Spiez,11.25\n", "edges.csv");
        string nodesPath = Write("name,lat,lon\nBern,46.948,7.447\nThun,46.758,7.628\nSpiez,46.686,7.680\n", "nodes.csv");

        NamedGraph<double> file = Csv.Read(edgesPath, nodesPath, new() { OnWarning = Console.Error.WriteLine });
        ScaledGraph scaled = file.Graph.ScaleToIntegers();  // for searches that need int weights
        bool isKnown = file.Names.TryGetNode("Thun", out int thun);

        Assert.True(isKnown);
        Assert.Equal(new(46.758, 7.628), scaled.Graph.GeoPointOf(thun));
        Assert.Equal([2840, 1125], scaled.Graph.Weights.ToArray());
    }
}
