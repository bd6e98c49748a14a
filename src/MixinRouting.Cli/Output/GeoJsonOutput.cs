using System.CommandLine;
using MixinRouting.Cli.Commands;
using MixinRouting.Cli.Input;
using MixinRouting.Cli.Searches;
using MixinRouting.IO;

namespace MixinRouting.Cli.Output;

/// <summary>The file of a <c>--geojson</c> flag.</summary>
internal sealed class GeoJsonOutput(OutputFile file, Network network, CancellationToken cancellationToken)
{
    private GeoJsonOptions Options => new()
    {
        Names = network.Names,
        GeometryOf = network.GeometryOf,
        WeightFactor = network.Unit.Factor,
        Attribution = network.Map is null ? null : OsmNetwork.Attribution,
    };

    /// <summary>Null if the flag is absent.</summary>
    public static GeoJsonOutput? Open(Invocation call, Option<string> flag, Network network) =>
        call.Output(flag) is not { } file ? null
        : network.Graph.CoordinateSystem != CoordinateSystem.None ? new(file, network, call.Token)
        : throw new ToolException($"{flag.Name} needs coordinates. Give them with --coordinates.");

    public void WriteRoutes(IEnumerable<Answer> answers)
    {
        var routes = answers.Select(answer => new Route<long>(answer.Distance, answer.Nodes, answer.Arcs));
        file.Write(stream => GeoJson.WriteRoutes(stream, network.Graph, routes, Options), cancellationToken);
    }

    public void WriteCenters(IEnumerable<Center> centers) =>
        file.Write(stream => GeoJson.WriteCenters(stream, network.Graph, centers, Options), cancellationToken);
}
