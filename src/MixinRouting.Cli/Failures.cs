using System.Text.RegularExpressions;
using MixinRouting.Cli.Input;
using MixinRouting.IO;

namespace MixinRouting.Cli;

/// <summary>Words the library's exceptions for someone who has flags, not an API.</summary>
internal static partial class Failures
{
    public static string Describe(Exception exception) => exception switch
    {
        AggregateException or TypeInitializationException when exception.InnerException is { } inner => Describe(inner),
        OutOfMemoryException =>
            $"There is not enough memory: this process may use {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20} MiB.",
        FileNotFoundException { FileName: { } file } => $"There is no file '{file}'.",
        InputFormatException fault => fault.Message + FlagFor(fault.Cause),
        TableSizeException => LimitOption().Replace(exception.Message, "--max-table-megabytes"),
        ArgumentException => ParameterSuffix().Replace(exception.Message, ""),
        _ => exception.Message,
    };

    public static string Describe(BridgingException fault, Network network)
    {
        const int MaxNodesShown = 12;
        if (fault.Cycle is not [var first, ..])
        {
            return fault.Message.Replace("TurnRestrictions<NodeSplitting>", "the search 'turns'", StringComparison.Ordinal);
        }

        var nodes = fault.Cycle.Select(arc => network.Graph.Heads[arc]).Prepend(network.Graph.Tails[first]);
        string cycle = network.Spell(nodes.Take(MaxNodesShown)) + (fault.Cycle.Count >= MaxNodesShown ? " ..." : "");
        return $"Bridging cannot finish: a rule binds at every node of the legal cycle {cycle}, so each lap needs new bridges. "
            + "Use the search 'turns', or --split-cycles.";
    }

    private static string FlagFor(string cause) =>
        cause.Contains("decimal mark", StringComparison.Ordinal) ? " The flag is --decimal-mark."
        : UnnamedColumn().Match(cause) is { Success: true } column ? $" The flag is --{column.Groups[1].Value}-column."
        : "";

    [GeneratedRegex(@"the (\w+) column\. Name \w+\.$")]
    private static partial Regex UnnamedColumn();

    [GeneratedRegex(@"\w+Options\.\w+")]
    private static partial Regex LimitOption();

    [GeneratedRegex(@" \(Parameter '\w+'\).*", RegexOptions.Singleline)]
    private static partial Regex ParameterSuffix();
}
