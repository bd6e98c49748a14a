using MixinRouting.IO;

namespace MixinRouting.Tests;

public class CsvTests : TextFiles
{
    [Theory]
    [InlineData("from,to,weight\nA,B,1.5")]
    [InlineData("COST,note,Target,Source\n1.5,\"two\nlines, \"\"quoted\"\"\",B,A")]
    [InlineData("from_node,To Node ID,Length (km),\nA , \"B\" ,15e-1,\n,,,")]
    [InlineData("Roads from here to there\n\nu\tv\tlength_m\nA\tB\t1,5")]
    [InlineData("Roads from here to there\n# from to weight\n# a comment\nA  B 1.5")]
    [InlineData("sep=:\nfrom:to:weight\nA:B:1.5")]
    [InlineData("from,to,weight,note\nA,B,\"1,5\",5\" pipe")]
    public void Columns_are_found_by_their_usual_names(string text)
    {
        Assert.Equal("A>B 1.5", ReadCsv(Write(text)));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Columns_can_be_named() =>
        Assert.Equal("A>B 2", ReadCsv(
            Write("nach,von,cost,Zeit\nB,A,1,2"), new() { FromColumn = "von", ToColumn = "nach", WeightColumn = "zeit" }));

    [Theory]
    [InlineData("7,9,2.5\n9,7,1", "7>9 2.5; 9>7 1", "no header")]
    [InlineData("from,to,name\nA,B,High Street", "A>B 1", "each arc weighs 1")]
    [InlineData("from,to,cost\nRome,rome,1", "Rome>rome 1", "two nodes")]
    [InlineData("from,to,cost\nRome.,Rome,1", "Rome.>Rome 1", "two nodes")]
    [InlineData("from,to,cost\n7,7.0,1", "7>7.0 1", "two nodes")]
    public void A_guess_comes_with_a_warning(string text, string arcs, string warning)
    {
        Assert.Equal(arcs, ReadCsv(Write(text)));
        Assert.Contains(warning, Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(";", "1,250", "2", null, 1.25)]
    [InlineData(";", "1.250", "2.5", null, 1.25)]
    [InlineData(";", "1.250", "2,5", ',', 1250)]
    [InlineData(";", "1.250,5", "2,5", null, 1250.5)]
    [InlineData(";", "1\u00A0250,5", "2", null, 1250.5)]
    [InlineData("\t", "1.250", "2", null, 1.25)]
    [InlineData("\t", "1,250", "0,125", null, 1.25)]
    [InlineData("\t", "1,250", "2", '.', 1250)]
    [InlineData("\t", "1,250,000", "2.5", null, 1_250_000)]
    public void The_file_or_the_user_tells_the_decimal_mark(
        string separator, string first, string second, char? mark, double weight)
    {
        string text = $"from|to|weight\nA|B|{first}\nB|A|{second}".Replace("|", separator, StringComparison.Ordinal);
        Assert.Equal(weight, Csv.Read(Write(text), options: new() { DecimalMark = mark }).Graph.Weights[0]);
    }

    [Theory]
    [InlineData("\n\n", null, "empty")]
    [InlineData("Roads\nvon;nach;km\nA;B;1", 2, "None of 'von', 'nach', 'km' is a usual name of the from column")]
    [InlineData("from,to,minutes\nA,B,1", 1, "weight column")]
    [InlineData("from,to,cost,length\nA,B,1,2", 1, "Both 'cost' and 'length'")]
    [InlineData("from,to,cost\nA,B,1,5", 2, "4 fields for 3 columns")]
    [InlineData("from,to,cost\n\nA,B,", 3, "weight is missing")]
    [InlineData("from,to,cost\nTotal,,12", 2, "to column is empty")]
    [InlineData("from,to,cost\nA,B,3 km", 2, "'3 km' is not a number")]
    [InlineData("from,to,cost\nA,B,1e999", 2, "too large")]
    [InlineData("from,to,cost\nA,B,\u22122", 2, "negative")]
    [InlineData("from,to,cost\n\"A,B,1\nB,C,1", 2, "never closed")]
    [InlineData("from;to;cost\nA;B;1.250", 2, "thousands")]
    [InlineData("from,to,cost\nA,B,\"1,250\"", 2, "thousands")]
    [InlineData("from;to;cost\nA;B;1.250\nB;C;2,5", 3, "'1.250' on line 2 disagree")]
    public void A_fault_is_named_with_its_line(string text, int? line, string cause) =>
        AssertRefused(line, cause, () => Csv.Read(Write(text)));

    [Theory]
    [InlineData("y;X;id\n2,5;1;A\n0;0;B\n9;9;C", CoordinateSystem.Planar)]
    [InlineData("Stops\nName,Lat,Lng\nC,9,9\nB,0,0\nA,2.5,1", CoordinateSystem.Geographic)]
    public void A_node_list_gives_coordinates_and_further_nodes(string text, CoordinateSystem system)
    {
        var file = Csv.Read(Write("from,to,cost\nA,B,1"), Write(text, "nodes"));
        Assert.Equal(
            (system, new Point(1, 2.5), "C"), (file.Graph.CoordinateSystem, file.Graph.Coordinates[0], file.Names.NameOf(2)));
    }

    [Theory]
    [InlineData("id,x,y\nA,0,0", null, "node 'B' is not in the column 'id'")]
    [InlineData("id,x,y\nA,0,0\nB,0,0\nA,0,1", 4, "other coordinates on line 2")]
    [InlineData("id,lat,lon\nA,120,0", 2, "Latitude 120")]
    [InlineData("id,lat\nA,12", 1, "longitude column")]
    [InlineData("A,1,2", 1, "no header")]
    public void A_fault_in_the_node_list_is_named(string text, int? line, string cause) =>
        AssertRefused(line, cause, () => Csv.Read(Write("from,to,cost\nA,B,1"), Write(text, "nodes")));

    [Fact]
    public void An_accent_may_be_one_character_or_two() =>
        Assert.Equal(1, Csv.Read(Write("from,to,cost\nCaf\u00E9,Cafe\u0301,1")).Graph.NodeCount);

    [Fact]
    public void A_line_of_counts_is_not_taken_for_an_arc()
    {
        AssertRefused(1, "count 3 nodes and 2 arcs", () => Csv.Read(Write(" 3 2 1 \n 1 2 30 \n 2 3 46 ")));
        Assert.Equal(3, Csv.Read(Write("from to cost\n3 2 1\n1 2 30\n2 3 46")).Graph.ArcCount);
        Assert.Equal(3, Csv.Read(Write("3 2 1\n1 2 30\n2 4 46")).Graph.ArcCount);
    }
}
