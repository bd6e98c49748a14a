using System.CommandLine;
using System.CommandLine.Parsing;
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
        if (parsed.Errors is [var first, ..])
        {
            RefuseUnknownCommand(root, arguments);
            string help = command is null ? "mixinroute --help" : $"mixinroute {command.Name} --help";
            throw ToolException.Usage($"{first.Message} See '{help}'.");
        }

        // The parser has actions of its own for --help and --version.
        if (command is null || parsed.Action is not null)
        {
            return parsed.Invoke(new() { Output = terminal.Output, EnableDefaultExceptionHandler = false });
        }

        RefuseUnknownOption(parsed.CommandResult);
        return command.Run(new(parsed, terminal, cancellationToken));
    }

    private static void RefuseUnknownCommand(RootCommand root, string[] arguments)
    {
        if (arguments is not [var word, ..] || word is "" or ['-', ..])
        {
            return;
        }

        string[] names = [.. root.Subcommands.Select(command => command.Name)];
        if (!names.Contains(word))
        {
            throw ToolException.Usage($"There is no command '{word}'. The commands are: {string.Join(", ", names)}.");
        }
    }

    /// <summary>The parser takes any word that it does not know for the name of the graph's file, even a misspelt flag.</summary>
    private static void RefuseUnknownOption(CommandResult parsed)
    {
        foreach (var token in parsed.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens))
        {
            bool looksLikeFlag = token.Value is ['-', _, ..];
            if (looksLikeFlag && !File.Exists(token.Value))
            {
                throw ToolException.Usage($"There is no option '{token.Value}'. See 'mixinroute {parsed.Command.Name} --help'.");
            }
        }
    }
}
