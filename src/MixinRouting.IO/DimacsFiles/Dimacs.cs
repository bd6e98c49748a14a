using System.Numerics;
using System.Text.RegularExpressions;
using MixinRouting.IO.DimacsFiles;
using MixinRouting.IO.Text;

namespace MixinRouting.IO;

/// <summary>
/// Reads the formats of the 9th DIMACS Implementation Challenge, plain or gzip. The file's node 1 is the graph's node 0.
/// </summary>
public static partial class Dimacs
{
    private static readonly string[] CoordinateExtensions = [".co", ".co.gz", ".CO"];

    /// <summary>Reads a graph with <c>int</c> weights.</summary>
    /// <inheritdoc cref="Read{TWeight}"/>
    public static NamedGraph<int> Read(
        string path, string? coordinatesPath = null, DimacsOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Read<int>(path, coordinatesPath, options, cancellationToken);

    /// <summary>Reads a graph with <c>int</c>, <c>long</c>, <c>float</c> or <c>double</c> weights.</summary>
    /// <param name="path">The <c>.gr</c> file.</param>
    /// <param name="coordinatesPath">The <c>.co</c> file, if coordinates are wanted. See <see cref="FindCoordinates"/>.</param>
    /// <param name="options">Limits, and where warnings go.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="InputFormatException">A file is damaged, ambiguous or beyond a limit.</exception>
    public static NamedGraph<TWeight> Read<TWeight>(
        string path, string? coordinatesPath = null, DimacsOptions? options = null, CancellationToken cancellationToken = default)
        where TWeight : unmanaged, INumber<TWeight>
    {
        options ??= new();
        using var arcLines = LineReader.Open(path, options, cancellationToken);
        var (graph, names) = new DimacsArcReader<TWeight>(arcLines).Read();
        if (coordinatesPath is null || options.CoordinateSystem == CoordinateSystem.None)
        {
            return new(graph, names);
        }

        using var pointLines = LineReader.Open(coordinatesPath, options, cancellationToken);
        return new(DimacsCoordinateReader.Read(pointLines, graph, names, options.CoordinateSystem), names);
    }

    /// <summary>Whether a file starts like a DIMACS graph, whatever its name.</summary>
    /// <exception cref="InputFormatException">The file is no text.</exception>
    public static bool CanRead(string path)
    {
        const int MaxLines = 1000;
        using var lines = LineReader.Open(path, new(), CancellationToken.None);
        while (lines.Line < MaxLines && lines.ReadText() is { } text)
        {
            if (ProblemOrArc().IsMatch(text))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The <c>.co</c> or <c>.co.gz</c> file beside a graph, or null. It has the graph's name, or that of the same map in the
    /// other metric: <c>USA-road-d.NY.co.gz</c> serves <c>USA-road-t.NY.gr.gz</c>.
    /// </summary>
    public static string? FindCoordinates(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        string stem = Extension().Replace(Path.GetFileName(path), "");
        return (from name in new[] { stem, Metric().Replace(stem, "-d"), Metric().Replace(stem, "-t") }
                from extension in CoordinateExtensions
                select Path.Combine(Path.GetDirectoryName(path) ?? "", name + extension))
            .FirstOrDefault(candidate => candidate != path && File.Exists(candidate));
    }

    [GeneratedRegex(@"(\.gr)?(\.gz)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Extension();

    // An edge list may have a node called a, but hardly with three numbers after it and blanks between.
    [GeneratedRegex(@"^\W*(p\W+sp\W+\d|a(\s+\d+){2}\s+[-\d.,]+\s*$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ProblemOrArc();

    [GeneratedRegex(@"-[dt](?=\.|$)")]
    private static partial Regex Metric();
}
