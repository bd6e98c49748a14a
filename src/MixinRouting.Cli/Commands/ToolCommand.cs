using System.CommandLine;
using System.Globalization;
using MixinRouting.Cli.Output;

namespace MixinRouting.Cli.Commands;

/// <summary>One run of a command: its arguments, where it writes, and what stops it.</summary>
internal sealed record Invocation(ParseResult Arguments, Terminal Terminal, CancellationToken Token)
{
    private readonly List<string> _inputs = [];

    public T? Get<T>(Option<T> option) => Arguments.GetValue(option);

    public bool Has(Option option) => Arguments.GetResult(option) is { Implicit: false };

    /// <summary>Checks that a file to read exists, and notes it so that no output replaces it.</summary>
    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(path))]
    public string? Input(string? path)
    {
        if (path is not null)
        {
            _inputs.Add(File.Exists(path) ? path
                : throw new ToolException(
                    Directory.Exists(path) ? $"'{path}' is a folder, not a file."
                    : $"There is no file '{path}'.{(path == "-" ? " To read standard input, name /dev/stdin." : "")}"));
        }

        return path;
    }

    /// <summary>The file that an option names for writing, if any. Ask after all inputs.</summary>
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

internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Does the work and returns the exit status.</summary>
    public abstract int Run(Invocation call);

    protected void AddAll(params Option[] options) => Array.ForEach(options, Add);
}

/// <summary>Makes the kinds of option that the commands share.</summary>
internal static class Flag
{
    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<bool> Json() => Switch("--json", "Print JSON.");

    public static Option<string> Text(string name, string valueName, string description, bool required = false) =>
        new(name) { HelpName = valueName, Description = description, Required = required };

    public static Option<string> Choice(string name, string description, params string[] values) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(values);

    public static Option<int?> Count(
        string name, string description, int min = 1, int max = int.MaxValue, bool required = false) =>
        Number<int>(name, "N", description, $"a whole number from {min} to {max}", required, text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= min && value <= max ? value : null);

    public static Option<decimal?> Amount(string name, string valueName, string description) =>
        Number<decimal>(name, valueName, description, "a number of zero or more, with a decimal point", required: false, text =>
            decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
                ? (value >= 0 ? value : null)
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double huge) && huge > 0
                ? decimal.MaxValue
            : null);

    private static Option<T?> Number<T>(
        string name, string valueName, string description, string form, bool required, Func<string, T?> parse)
        where T : struct => new(name)
        {
            HelpName = valueName,
            Description = description,
            Required = required,
            CustomParser = result =>
            {
                var value = parse(result.Tokens[0].Value);
                if (value is null)
                {
                    result.AddError($"{name} takes {form}, not '{result.Tokens[0].Value}'.");
                }

                return value;
            },
        };
}
