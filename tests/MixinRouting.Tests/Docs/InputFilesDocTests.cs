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
