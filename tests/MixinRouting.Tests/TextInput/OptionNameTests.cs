using MixinRouting.IO;

namespace MixinRouting.Tests;

/// <summary>Which option an <see cref="InputFormatException"/> names.</summary>
public class OptionNameTests : TextFiles
{
    [Theory]
    [InlineData("here,to,cost\nA,B,1", nameof(CsvOptions.FromColumn))]
    [InlineData("from,there,cost\nA,B,1", nameof(CsvOptions.ToColumn))]
    [InlineData("from,to,minutes\nA,B,1", nameof(CsvOptions.WeightColumn))]
    [InlineData("from,to,cost,length\nA,B,1,2", nameof(CsvOptions.WeightColumn))]
    [InlineData("from\tto\tcost\nA\tB\t1,234", nameof(TextOptions.DecimalMark))]
    [InlineData("from;to;cost\nA;B;1,5\nB;C;1.5", nameof(TextOptions.DecimalMark))]
    public void An_edge_list_names_the_option_that_would_explain_it(string text, string option) =>
        Assert.Equal(option, OptionOf(() => ReadCsv(Write(text))));

    [Theory]
    [InlineData("from,to,cost\nA,B,-1")]
    [InlineData("from,to,cost\nA,B,decimal mark")]
    public void A_fault_in_the_data_names_no_option(string text) => Assert.Null(OptionOf(() => ReadCsv(Write(text))));

    [Theory]
    [InlineData("place,x,y", nameof(CsvOptions.NodeColumn))]
    [InlineData("name,label,x,y", nameof(CsvOptions.NodeColumn))]
    [InlineData("id,east,y", nameof(CsvOptions.XColumn))]
    [InlineData("id,x,north", nameof(CsvOptions.YColumn))]
    [InlineData("id,north,lon", nameof(CsvOptions.LatitudeColumn))]
    [InlineData("id,lat,east", nameof(CsvOptions.LongitudeColumn))]
    public void A_node_list_names_the_option_for_its_unclear_column(string header, string option) =>
        Assert.Equal(option, OptionOf(() => Csv.Read(Write("from,to,cost\nA,A,1"), Write($"{header}\nA,1,2", "nodes"))));

    [Fact]
    public void An_option_that_contradicts_the_file_is_named()
    {
        string path = Write("from;to;cost\nA;B;1,5");
        Assert.Equal(nameof(TextOptions.DecimalMark), OptionOf(() => ReadCsv(path, new() { DecimalMark = '.' })));
        Assert.Equal(nameof(CsvOptions.WeightColumn), OptionOf(() => ReadCsv(path, new() { WeightColumn = "km" })));
    }

    [Fact]
    public void No_option_names_the_columns_of_a_list_of_pairs()
    {
        var names = Csv.Read(Write("from,to,cost\nA,B,1")).Names;
        string pairs = Write("from,source,to\nA,A,B", "pairs");
        AssertRefused(1, "could be the from column", () => NodeLists.ReadPairs(pairs, names));
        Assert.Null(OptionOf(() => NodeLists.ReadPairs(pairs, names)));
    }

    private static string OptionOf(Func<object> read) => Assert.Throws<InputFormatException>(read).OptionName;
}
