using System.IO.Compression;
using System.Text;
using MixinRouting.IO;

namespace MixinRouting.Tests;

/// <summary>A base for tests that write input files into a folder of their own.</summary>
public abstract class TextFiles : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("mixinrouting-text");

    protected List<string> Warnings { get; } = [];

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static byte[] Gzip(byte[] bytes)
    {
        var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return compressed.ToArray();
    }

    protected static string ArcsOf(Graph graph, INodeNames names) =>
        string.Join("; ", Enumerable.Range(0, graph.ArcCount).Select(arc =>
            FormattableString.Invariant(
                $"{names.NameOf(graph.Tails[arc])}>{names.NameOf(graph.Heads[arc])} {graph.WeightAsDouble(arc)}")));

    protected static void AssertRefused(long? line, string cause, Func<object> read)
    {
        var refusal = Assert.Throws<InputFormatException>(read);
        Assert.Contains(cause, refusal.Cause, StringComparison.Ordinal);
        Assert.Equal(line, refusal.Line);
        Assert.StartsWith(refusal.File + (line is null ? ": " : $", line {line}: "), refusal.Message, StringComparison.Ordinal);
    }

    protected string Write(string text, string name = "input") => Write(Encoding.UTF8.GetBytes(text), name);

    protected string Write(byte[] bytes, string name = "input")
    {
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    protected string ReadDimacs(string path)
    {
        var file = Dimacs.Read<double>(path, options: new() { OnWarning = Warnings.Add });
        return ArcsOf(file.Graph, file.Names);
    }

    protected string ReadCsv(string path, CsvOptions options = null)
    {
        var file = Csv.Read(path, options: (options ?? new()) with { OnWarning = Warnings.Add });
        return ArcsOf(file.Graph, file.Names);
    }
}
