using MixinRouting.Cli.Input;
using MixinRouting.Cli.Searches;
using MixinRouting.IO;

namespace MixinRouting.Cli;

/// <summary>Words the library's exceptions for the user of the tool, who can set flags but cannot call the API.</summary>
internal static class Failures
{
    private const int BytesPerMebibyte = 1 << 20;

    public static string Describe(Exception exception) => exception switch
    {
        AggregateException or TypeInitializationException when exception.InnerException is { } inner => Describe(inner),
        OutOfMemoryException => DescribeLackOfMemory(),
        FileNotFoundException { FileName: { } file } => $"There is no file '{file}'.",
        InputFormatException fault when GraphFlags.FlagOf(fault.OptionName) is { } flag => $"{fault.Message} The flag is {flag}.",
        TableSizeException { CanRaiseLimit: true } fault =>
            $"{fault.Cause} Raise {SearchFlags.TableLimitFlag}, or use a contraction hierarchy.",
        ArgumentException { ParamName.Length: > 0 } fault => WithoutParameter(fault),
        _ => exception.Message,
    };

    /// <summary>Describes the cycle by the input file's node names, where the library's message has arc ids.</summary>
    public static string Describe(BridgingException fault, InputNetwork network)
    {
        const int MaxNodesShown = 12;
        if (fault.Cycle.Count == 0)
        {
            return $"{fault.Cause} Use the search 'turns'.";
        }

        int start = network.Graph.Tails[fault.Cycle[0]];
        int[] nodes = [start, .. fault.Cycle.Select(arc => network.Graph.Heads[arc])];
        string cycle = network.Spell(nodes.Take(MaxNodesShown)) + (nodes.Length > MaxNodesShown ? " ..." : "");
        return $"Bridging cannot finish: a rule binds at every node of the legal cycle {cycle}, so each lap needs new bridges. "
            + $"Use the search 'turns', or {SearchFlags.SplitCyclesFlag}.";
    }

    private static string DescribeLackOfMemory()
    {
        long mebibytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / BytesPerMebibyte;
        return $"There is not enough memory: this process may use {mebibytes} MiB.";
    }

    /// <summary>
    /// The runtime appends the parameter's name and value to the message, and has no property for the message without them. An
    /// exception with an empty message shows where that appendix begins, in whatever language the runtime speaks.
    /// </summary>
    private static string WithoutParameter(ArgumentException fault)
    {
        string appendix = new ArgumentException("", fault.ParamName).Message;
        int start = fault.Message.LastIndexOf(appendix, StringComparison.Ordinal);
        return start < 0 ? fault.Message : fault.Message[..start];
    }
}
