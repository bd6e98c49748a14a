using System.Text;
using System.Text.Json.Nodes;
using Spectre.Console;

namespace MixinRouting.Cli.Output;

/// <summary>Results go to standard output; progress, warnings and errors to standard error.</summary>
internal sealed class Terminal(
    TextWriter output, TextWriter error, bool showsOutput = false, bool showsErrors = false, Func<bool>? isClosed = null)
{
    private const int LinesBetweenChecks = 64;

    private readonly HashSet<string> _warnings = [];
    private long _lineCount;

    public TextWriter Output => output;

    public ProgressLine Progress { get; } = new(error, redraws: showsErrors);

    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var output = Console.IsOutputRedirected
            ? new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 13) { NewLine = "\n" }
            : Console.Out;
        var error = Console.IsErrorRedirected
            ? new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true }
            : Console.Error;
        return new(output, error, !Console.IsOutputRedirected, !Console.IsErrorRedirected, OutputPipe.IsClosed);
    }

    public void WriteLine(string line)
    {
        Progress.Erase();
        output.WriteLine(line);
        if (++_lineCount % LinesBetweenChecks == 0 && isClosed?.Invoke() == true)
        {
            throw new OutputClosedException();
        }
    }

    public void WriteJson(JsonObject json) => WriteLine(json.ToJsonString());

    /// <summary>Draws the comparison's table for a person, or writes its plain form for a file.</summary>
    public void WriteTable(IReadOnlyList<IReadOnlyList<string>> rows, string plain)
    {
        Progress.Erase();
        var console = showsOutput ? AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(output) }) : null;
        if (console is null || console.Profile.Width < plain.IndexOf('\n', StringComparison.Ordinal) + rows[0].Count + 4)
        {
            output.WriteLine(plain);
            return;
        }

        var table = new Table().RoundedBorder();
        table.AddColumns([.. rows[0].Select((heading, column) =>
            new TableColumn(heading) { Alignment = column == 0 ? Justify.Left : Justify.Right })]);
        foreach (var row in rows.Skip(1))
        {
            table.AddRow(row.Select(cell => new Text(cell, row[^1] == "0" ? Style.Plain : new Style(Color.Red))));
        }

        console.Write(table);
    }

    /// <summary>Writes a line to standard error, without any character of a file that could steer the terminal.</summary>
    public void Note(string message)
    {
        Progress.Erase();
        error.WriteLine(string.Concat(message.Select(letter => char.IsControl(letter) ? ' ' : letter)));
    }

    public void Warn(string message)
    {
        if (_warnings.Add(message))
        {
            Note($"warning: {message}");
        }
    }

    public void Finish()
    {
        Progress.Erase();
        output.Flush();
    }

    /// <summary>Delivers the results so far and a last message, as far as the streams still work.</summary>
    public void Fail(string message)
    {
        foreach (var step in new Action[] { Finish, () => Note(message) })
        {
            try
            {
                step();
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                // There is nowhere left to report it.
            }
        }
    }
}
