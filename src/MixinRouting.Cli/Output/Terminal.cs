using System.Text;
using System.Text.Json.Nodes;
using Spectre.Console;

namespace MixinRouting.Cli.Output;

/// <summary>Results go to standard output; progress, warnings and errors to standard error.</summary>
/// <param name="output">Standard output.</param>
/// <param name="error">Standard error.</param>
/// <param name="showsOutput">Whether standard output goes to a screen, and not to a file or a pipe.</param>
/// <param name="showsErrors">Whether standard error goes to a screen.</param>
/// <param name="isClosed">Tells whether the reader of standard output has gone.</param>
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
            ? new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 13) { NewLine = "\n" }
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
        _lineCount++;
        if (_lineCount % LinesBetweenChecks == 0 && isClosed?.Invoke() == true)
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

        // The borders make the drawn table wider than the plain one, by a column for each cell and a few at the sides.
        const int SideColumns = 4;
        int drawnWidth = plain.IndexOf('\n', StringComparison.Ordinal) + rows[0].Count + SideColumns;
        if (console is null || console.Profile.Width < drawnWidth)
        {
            output.WriteLine(plain);
            return;
        }

        var table = new Table().RoundedBorder();
        table.AddColumns([.. rows[0].Select((heading, column) =>
            new TableColumn(heading) { Alignment = column == 0 ? Justify.Left : Justify.Right })]);
        foreach (var row in rows.Skip(1))
        {
            bool hasMismatches = row[^1] != "0";
            var style = hasMismatches ? new Style(Color.Red) : Style.Plain;
            table.AddRow(row.Select(cell => new Text(cell, style)));
        }

        console.Write(table);
    }

    /// <summary>Writes a line to standard error. It blanks control characters, so that no file can steer the screen.</summary>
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
