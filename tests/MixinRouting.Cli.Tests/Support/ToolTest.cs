using System.Globalization;
using System.Text.Json.Nodes;

namespace MixinRouting.Cli.Tests;

public sealed record Outcome(int Status, string Output, string Errors)
{
    /// <summary>The output of a command that must have succeeded.</summary>
    public string Result
    {
        get
        {
            Assert.True(Status == 0, $"Exit status {Status}: {Errors}");
            return Output.TrimEnd('\n');
        }
    }

    public JsonNode Json => JsonNode.Parse(Result);

    public void AssertFailed(int status, string cause)
    {
        Assert.Contains(
            cause,
            Assert.Single(Errors.Split('\n'), line => line.StartsWith("error: ", StringComparison.Ordinal)),
            StringComparison.Ordinal);
        Assert.DoesNotContain("   at ", Errors, StringComparison.Ordinal);
        Assert.Equal(status, Status);
    }
}

/// <summary>A base for tests that run the tool in this process, on files in a folder of their own.</summary>
public abstract class ToolTest : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("mixinroute").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Runs a command line. Each interpolated value is one argument, whatever blanks it holds.</summary>
    protected static Outcome Run(FormattableString commandLine, string moreFlags = "")
    {
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        using StringWriter output = new() { NewLine = "\n" }, errors = new() { NewLine = "\n" };
        int status = Tool.Run(ArgumentsOf(commandLine, moreFlags), new(output, errors), CancellationToken.None);
        return new(status, output.ToString(), errors.ToString());
    }

    protected static string[] ArgumentsOf(FormattableString commandLine, string moreFlags = "") =>
        [.. $"{commandLine.Format} {moreFlags}".Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => string.Format(CultureInfo.InvariantCulture, word, commandLine.GetArguments()))];

    protected string PathOf(string name) => Path.Combine(Folder, name);

    /// <summary>Writes a file whose lines are given with | between them.</summary>
    protected string Write(string name, string lines)
    {
        File.WriteAllText(PathOf(name), lines.Replace('|', '\n') + "\n");
        return PathOf(name);
    }

    /// <summary>
    /// Writes a DIMACS graph, with coordinates beside it, from arcs such as "1>2:5" and edges such as "2-3", which weigh 1.
    /// </summary>
    protected string WriteGraph(string arcs, string name = "graph")
    {
        var lines = arcs.Split(' ').SelectMany<string, (int Tail, int Head, string Weight)>(arc =>
        {
            string[] parts = [.. arc.Split('>', '-', ':'), "1"];
            var (tail, head) = (
                int.Parse(parts[0], CultureInfo.InvariantCulture), int.Parse(parts[1], CultureInfo.InvariantCulture));
            return arc.Contains('-', StringComparison.Ordinal)
                ? [(tail, head, parts[2]), (head, tail, parts[2])]
                : [(tail, head, parts[2])];
        }).ToList();
        int nodeCount = lines.Max(line => Math.Max(line.Tail, line.Head));
        Write(
            $"{name}.co",
            string.Join('|', Enumerable.Range(1, nodeCount).Select(node => $"v {node} {node % 3} {node * node % 7}")));
        return Write($"{name}.gr", $"p sp {nodeCount} {lines.Count}|" + string.Join(
            '|', lines.Select(line => $"a {line.Tail} {line.Head} {line.Weight}")));
    }

    /// <summary>Asserts lines of "source target distance", which serve as the pairs too.</summary>
    protected void AssertAnswers(string graph, string expected, string flags = "") =>
        Assert.Equal(expected, Run($"query {graph} --pairs {Write("pairs", expected)}", flags).Result.Replace('\n', '|'));
}
