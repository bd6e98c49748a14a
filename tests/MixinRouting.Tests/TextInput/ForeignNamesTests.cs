using MixinRouting.IO;

namespace MixinRouting.Tests;

public class ForeignNamesTests : TextFiles
{
    [Fact]
    public void An_unknown_name_gives_no_node()
    {
        Assert.False(ReadTowns().Names.TryGetNode("Oslo", out int named));
        Assert.False(Dimacs.Read(Write("p sp 2 1\na 0 1 5\n")).Names.TryGetNode("x", out int numbered));
        Assert.Equal((-1, -1), (named, numbered));
    }

    [Fact]
    public void Weights_are_refused_for_a_subgraph()
    {
        var towns = ReadTowns();
        var part = towns.Graph.LargestComponent().Graph;
        string path = Write("Bern 5\n");

        Assert.Equal([1, 5, 1, 1], NodeLists.ReadWeights<int>(path, towns.Graph.NodeCount, towns.Names));
        Assert.Throws<ArgumentException>("names", () => NodeLists.ReadWeights<int>(path, part.NodeCount, towns.Names));
    }

    [Theory]
    [InlineData("Bern Thun Bern\n", new[] { 1, 2, 1 })]
    [InlineData("Spiez Thun Spiez\n", new[] { 3, 2, 3 })]
    public void Walks_are_refused_for_a_subgraph(string text, int[] walk)
    {
        var towns = ReadTowns();
        var part = towns.Graph.LargestComponent().Graph;
        string path = Write(text);

        Assert.Equal([walk], NodeLists.ReadWalks(path, towns.Graph, towns.Names));
        Assert.Throws<ArgumentException>("names", () => NodeLists.ReadWalks(path, part, towns.Names));
    }

    /// <summary>No road leads back to the first town, so the largest component numbers the others anew.</summary>
    private NamedGraph<int> ReadTowns() => Csv.Read<int>(
        Write("from,to,weight\nBiel,Bern,1\nBern,Thun,1\nThun,Bern,1\nThun,Spiez,1\nSpiez,Thun,1\n", "edges"),
        Write("id,x,y\nBiel,0,0\nBern,1,0\nThun,2,0\nSpiez,3,0\n", "nodes"));
}
