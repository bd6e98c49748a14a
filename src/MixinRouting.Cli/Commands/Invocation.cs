using System.CommandLine;
using System.Diagnostics.CodeAnalysis;
using MixinRouting.Cli.Output;

namespace MixinRouting.Cli.Commands;

/// <summary>One run of a command: its arguments, where it writes, and what stops it.</summary>
internal sealed record Invocation(ParseResult Arguments, Terminal Terminal, CancellationToken Token)
{
    private readonly List<string> _inputs = [];

    public T? Get<T>(Option<T> option) => Arguments.GetValue(option);

    public bool Has(Option option) => Arguments.GetResult(option) is { Implicit: false };

    /// <summary>Checks that a file to read exists, and notes it so that no output replaces it.</summary>
    [return: NotNullIfNotNull(nameof(path))]
    public string? Input(string? path)
    {
        if (path is null)
        {
            return null;
        }

        if (Directory.Exists(path))
        {
            throw new ToolException($"'{path}' is a folder, not a file.");
        }

        if (!File.Exists(path))
        {
            string hint = path == "-" ? " To read standard input, name /dev/stdin." : "";
            throw new ToolException($"There is no file '{path}'.{hint}");
        }

        _inputs.Add(path);
        return path;
    }

    /// <summary>
    /// The file that an option names for writing, if any. Call <see cref="Input"/> for all input files first, so that this can
    /// refuse to overwrite them.
    /// </summary>
    public OutputFile? Output(Option<string> option) => Get(option) switch
    {
        null => null,
        "" => throw ToolException.Usage($"{option.Name} needs a file's name."),
        var path => new(path, _inputs),
    };

    public void RequireAtMostOne(Option first, Option second)
    {
        if (Has(first) && Has(second))
        {
            throw ToolException.Usage($"{first.Name} and {second.Name} exclude each other.");
        }
    }
}
