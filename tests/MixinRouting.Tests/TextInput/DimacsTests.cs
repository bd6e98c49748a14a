using MixinRouting.IO;

namespace MixinRouting.Tests;

public class DimacsTests : TextFiles
{
    private const string Triangle = "p sp 3 2\na 1 2 7\na 2 3 0\n";

    [Theory]
    [InlineData("a 1 2 7\na 2 3 0\n", "1>2 7; 2>3 0", "no 'p' line")]
    [InlineData("p sp 3 2\na 0 1 7\na 1 2 0\n", "0>1 7; 1>2 0", "line 2: Nodes are numbered from 0")]
    [InlineData("p sp 3 1\na 1 2 7\na 2 3 0\n", "1>2 7; 2>3 0", "promises 1 arcs, but there are 2")]
    [InlineData("a small network\n" + Triangle, "1>2 7; 2>3 0", "title")]
    public void Files_in_the_wild_are_read_with_a_warning(string text, string arcs, string warning)
    {
        Assert.Equal(arcs, ReadDimacs(Write(text)));
        Assert.Contains(warning, Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", null, "not a DIMACS graph")]
    [InlineData("c\np sp 3 3\na 1 2 7\n", 2, "promises 3 arcs, but there are only 1")]
    [InlineData("p sp 3 1\na 1 4 7\n", 2, "no node 4")]
    [InlineData("p sp 3 2\na 1 3 7\na 0 1 1\n", 2, "line 3 numbers them from 0")]
    [InlineData("p sp 3 1\na -1 2 7\n", 2, "-1 is negative")]
    [InlineData("p sp 3 1\na 1 2 -7\n", 2, "'-7' is negative")]
    [InlineData("p sp 3 1\na 1 2 NaN\n", 2, "'NaN' is not a number")]
    [InlineData("p sp 3 1\na 1 2 2.5\n", 2, "long or double")]
    [InlineData("p sp 3 1\na 1 2 3000000000\n", 2, "long or double")]
    [InlineData("p sp 3 1\na 1 2\n", 2, "a TAIL HEAD WEIGHT")]
    [InlineData("p sp 3 1\na 1 2 3 4\n", 2, "a TAIL HEAD WEIGHT")]
    [InlineData("x 1 2 3\na 1 2 3\n", 1, "a TAIL HEAD WEIGHT")]
    [InlineData("p max 3 1\n", 1, "p sp NODES ARCS")]
    [InlineData(Triangle + Triangle, 4, "only one 'p' line")]
    [InlineData("p sp 2000000000 1\n", 1, "2000000000 nodes are more than the limit")]
    [InlineData("p sp 3 1000000000\n", 1, "only 0")]
    [InlineData("a 1 2000000000 1\n", 1, "beyond the limit")]
    public void A_fault_is_named_with_its_line(string text, int? line, string cause) =>
        AssertRefused(line, cause, () => Dimacs.Read(Write(text)));

    [Fact]
    public void Long_weights_are_exact() =>
        Assert.Equal(
            [3_000_000_000, 9_007_199_254_740_993], Dimacs.Read<long>(Write("p sp 2 2\na 1 2 3000000000\na 2 1 9007199254740993"))
                .Graph.Weights.ToArray());

    [Theory]
    [InlineData("", CoordinateSystem.Planar, -73_000_000)]
    [InlineData("c TIGER/Line\n", CoordinateSystem.Geographic, -73)]
    public void Coordinates_are_planar_unless_the_file_says_otherwise(string comment, CoordinateSystem system, double x)
    {
        string path = Write(Triangle, "map-t.A.gr");
        Write(comment + "p aux sp co 3\nv 3 1 1\nv 1 -73000000 41000000\nv 2 0.5 0\n", "map-d.A.co");
        var graph = Dimacs.Read(path, Dimacs.FindCoordinates(path)).Graph;
        Assert.Equal((system, x), (graph.CoordinateSystem, graph.Coordinates[0].X));
    }

    [Theory]
    [InlineData("v 1 0 0\nv 3 0 0\n", null, "Node 2 has no coordinates")]
    [InlineData("v 1 0 0\nv 1 0 0\n", 2, "on line 1 already")]
    [InlineData("v 4 0 0\n", 1, "no node 4")]
    [InlineData("c longitude first\nv 1 0 0\nv 2 0 91000000\nv 3 0 0\n", 3, "no longitude and latitude")]
    public void Coordinates_must_place_each_node_once(string text, int? line, string cause) =>
        AssertRefused(line, cause, () => Dimacs.Read(Write(Triangle), Write(text, "points")));
}
