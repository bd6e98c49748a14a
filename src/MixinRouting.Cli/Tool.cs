using System.CommandLine;
using MixinRouting.Cli.Commands;
using MixinRouting.Cli.Output;

namespace MixinRouting.Cli;

/// <summary>Parses the arguments, runs a command, and turns every failure into one line and an exit status.</summary>
internal static class Tool
{
    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellationToken)
    {
        try
        {
            int status = Dispatch(arguments, terminal, cancellationToken);
            terminal.Finish();
            return status;
        }
        catch (Exception) when (cancellationToken.IsCancellationRequested)
        {
            terminal.Fail("interrupted");
            return ExitStatus.Interrupted;
        }
        catch (OutputClosedException)
        {
            // A reader such as head has all that it wants.
            return ExitStatus.Done;
        }
        catch (Exception exception)
        {
            terminal.Fail($"error: {Failures.Describe(exception)}");
            return (exception as ToolException)?.Status ?? ExitStatus.Failed;
        }
    }

    private static int Dispatch(string[] arguments, Terminal terminal, CancellationToken cancellationToken)
    {
        var root = new RootCommand("Finds shortest paths, and compares the ways of finding them.")
        {
            new SearchesCommand(), new CompareCommand(), new QueryCommand(), new RouteCommand(),
            new PrepareCommand(), new PathsCommand(), new CenterCommand(),
        };

        // Without response files, a node's name may start with @.
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command as ToolCommand;
        if (parsed.Errors.Count > 0 && arguments is [[not '-', ..] word, ..] && root.Subcommands.All(known => known.Name != word))
        {
            string names = string.Join(", ", root.Subcommands.Select(known => known.Name));
            throw ToolException.Usage($"There is no command '{word}'. The commands are: {names}.");
        }

        if (parsed.Errors is [var first, ..])
        {
            throw ToolException.Usage($"{first.Message} See 'mixinroute {(command is null ? "" : command.Name + " ")}--help'.");
        }

        if (command is null || parsed.Action is not null)
        {
            return parsed.Invoke(new() { Output = terminal.Output, EnableDefaultExceptionHandler = false });
        }

        // The parser takes any unknown word for the file.
        if (parsed.CommandResult.Children.OfType<System.CommandLine.Parsing.ArgumentResult>().SelectMany(result => result.Tokens)
            .FirstOrDefault(token => token.Value is ['-', _, ..] && !File.Exists(token.Value)) is { } unknown)
        {
            throw ToolException.Usage($"There is no option '{unknown.Value}'. See 'mixinroute {command.Name} --help'.");
        }

        return command.Run(new(parsed, terminal, cancellationToken));
    }
}
