using System.Globalization;
using System.Text;
using MixinRouting.IO;

namespace MixinRouting.Tests;

/// <summary>Every text format, in every way that editors and spreadsheets save it.</summary>
public class SpellingTests : TextFiles
{
    private static readonly Dictionary<string, Func<string, byte[]>> Spellings = new()
    {
        ["byte-order mark"] = text => Marked(Encoding.UTF8, text),
        ["UTF-16"] = text => Marked(Encoding.Unicode, text),
        ["UTF-16, big-endian"] = text => Marked(Encoding.BigEndianUnicode, text),
        ["UTF-16, unmarked"] = Encoding.Unicode.GetBytes,
        ["UTF-32"] = text => Marked(Encoding.UTF32, text),
        ["Windows-1252"] = CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes,
        ["gzip"] = text => Gzip(Marked(Encoding.Unicode, text)),
        ["gzip in two members"] = text => [.. Gzip(Utf8(text[..5])), .. Gzip(Utf8(text[5..]))],
        ["CRLF"] = text => Utf8(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Utf8(text.ReplaceLineEndings("\r")),
        ["tabs"] = text => Utf8(text.Replace(' ', '\t')),
        ["commas"] = text => Utf8(text.Replace(' ', ',')),
        ["decimal commas"] = text => Utf8(text.Replace(' ', ';').Replace('.', ',')),
        ["sep line"] = text => Utf8("sep=;\n" + text.Replace(' ', ';')),
        ["title"] = text => Utf8("Prepared in May\n\n" + text),
        ["empty rows"] = text => Utf8("\n" + text.ReplaceLineEndings("\n \n;;\n")),
        ["no final newline"] = text => Utf8(text.TrimEnd()),
    };

    public static TheoryData<string> Names => [.. Spellings.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_input_reads_the_same(string spelling)
    {
        string Spelled(string text, string name = "input") => Write(Spellings[spelling](text), name);
        var culture = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new(spelling.Length % 2 == 0 ? "tr-TR" : "fi-FI");
            Assert.Equal("1>2 2.5; 2>1 7", ReadDimacs(Spelled("c Zürich\np sp 2 2\na 1 2 2.5\na 2 1 7\n")));
            Assert.Equal(
                new(-1.5, 2),
                Dimacs.Read(Write("a 1 1 1", "graph"), Spelled("p aux sp co 1\nv 1 -1.5 2\n")).Graph.Coordinates[0]);

            string edges = Spelled("FROM TO WEIGHT\nZürich Œuvre 2.5\nŒuvre Zürich 7\n", "edges");
            Assert.Equal("Zürich>Œuvre 2.5; Œuvre>Zürich 7", ReadCsv(edges));
            var file = Csv.Read(edges, Spelled("ID LATITUDE LONGITUDE\nZürich 47.25 8.5\nŒuvre -1 0\n"));
            Assert.Equal(new(47.25, 8.5), file.Graph.GeoPointOf(0));
            Assert.Equal([(1, 0), (0, 0)], NodeLists.ReadPairs(Spelled("Œuvre Zürich\nZürich Zürich\n"), file.Names));
            Assert.Equal(
                [[0, 1, 0]],
                NodeLists.ReadWalks(Spelled("Zürich Œuvre Zürich\n"), file.Graph.ScaleToIntegers().Graph, file.Names));
            Assert.Equal([1, 0.25], NodeLists.ReadWeights<double>(Spelled("Œuvre 0.25\n"), 2, file.Names));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Marked(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];
}
