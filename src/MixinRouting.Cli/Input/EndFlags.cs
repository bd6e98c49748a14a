using System.CommandLine;
using System.Globalization;
using MixinRouting.Cli.Commands;
using MixinRouting.Cli.Output;

namespace MixinRouting.Cli.Input;

/// <summary>The flags <c>--from</c> and <c>--to</c>.</summary>
internal sealed class EndFlags
{
    // A position this far from every node is probably a mistake, such as the longitude given first.
    private const double FarMeters = 1000;

    private const string Forms = "a node, lat,lon on a map, or x:y on a grid.";

    private readonly Option<string> _from = Flag.Text("--from", "A", $"The source: {Forms}", required: true);
    private readonly Option<string> _to = Flag.Text("--to", "B", $"The target: {Forms}", required: true);

    public EndFlags(Command command) => Array.ForEach<Option>([_from, _to], command.Add);

    public (int Source, int Target) Resolve(Invocation call, InputNetwork network) => BeginResolving(call, network)();

    /// <summary>
    /// Checks both flags, and returns a function that gives their nodes. Snapping a position needs an index of the whole graph,
    /// which another thread builds in the meantime.
    /// </summary>
    public Func<(int Source, int Target)> BeginResolving(Invocation call, InputNetwork network)
    {
        Task<NodeSnapper>? snapper = null;
        var source = Begin(_from);
        var target = Begin(_to);
        return () => (source(), target());

        Func<int> Begin(Option<string> flag)
        {
            string text = call.Get(flag)!.Trim();
            if (network.Names.TryGetNode(text, out int node))
            {
                if (!network.IsOpen(node))
                {
                    call.Terminal.Note($"{flag.Name} {text} is a closed cell.");
                }

                return () => node;
            }

            if (network.Grid is { } grid)
            {
                string last = network.Spell(grid.NodeCount - 1);
                throw new ToolException($"The grid has no cell '{text}'. A node is a cell x:y, from 0:0 to {last}.");
            }

            var position = Parse(text, network);
            snapper ??= Task.Run(() => NodeSnapper.AvoidingSmallComponents(network.Graph, network.Rules));
            return () => Snap(call.Terminal, network, snapper.GetAwaiter().GetResult(), $"{flag.Name} {text}", position);
        }
    }

    private static GeoPoint Parse(string text, InputNetwork network)
    {
        if (text.Split(',') is not [var first, var second]
            || !double.TryParse(first, NumberStyles.Float, CultureInfo.InvariantCulture, out double latitude)
            || !double.TryParse(second, NumberStyles.Float, CultureInfo.InvariantCulture, out double longitude))
        {
            string hint = network.Map is null
                ? ""
                : " A map's nodes are the junctions and ends of roads for cars; any other place goes as lat,lon.";
            throw new ToolException($"The graph has no node '{text}'.{hint}");
        }

        if (network.Graph.CoordinateSystem != CoordinateSystem.Geographic)
        {
            throw new ToolException(
                $"The graph has no node '{text}', and no geographic coordinates by which to take that for lat,lon.");
        }

        var position = new GeoPoint(latitude, longitude);
        return position.IsValid
            ? position
            : throw new ToolException($"'{text}' is no lat,lon: they must be within ±90 and ±180 degrees.");
    }

    private static int Snap(Terminal terminal, InputNetwork network, NodeSnapper snapper, string argument, GeoPoint position)
    {
        int node = snapper.FindNearest(position);
        double meters = network.Graph.GeoPointOf(node).MetersTo(position);
        if (meters > FarMeters)
        {
            terminal.Warn(
                $"{argument} is {meters / 1000:N1} km from the nearest node, {network.Spell(node)}. Is the latitude first?");
        }
        else
        {
            terminal.Note($"{argument} is {meters:0} m from node {network.Spell(node)}.");
        }

        return node;
    }
}
