using System.CommandLine;
using MixinRouting.Cli.Commands;
using MixinRouting.IO;

namespace MixinRouting.Cli.Input;

/// <summary>The flag <c>--pairs</c>.</summary>
internal static class PairsFlag
{
    public static Option<string> Create(bool required) =>
        Flag.Text("--pairs", "FILE", "A source and a target on each line, or a grid's .scen file.", required);

    public static (int Source, int Target)[] Read(
        string path, InputNetwork network, TextOptions options, CancellationToken cancellationToken)
    {
        try
        {
            return NodeLists.ReadPairs(path, network.Names, options, cancellationToken);
        }
        catch (InputFormatException) when (network.Grid is null && GraphFlags.ExtensionOf(path) == ".scen")
        {
            throw new ToolException($"The scenarios in '{path}' need a grid, but '{network.Title}' is not a .map file.");
        }
    }
}
