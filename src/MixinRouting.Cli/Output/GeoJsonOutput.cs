using System.CommandLine;
using System.Globalization;
using MixinRouting.Cli.Commands;
using MixinRouting.Cli.Input;
using MixinRouting.Cli.Searches;
using MixinRouting.IO;

namespace MixinRouting.Cli.Output;

/// <summary>The file of a <c>--geojson</c> flag.</summary>
internal sealed class GeoJsonOutput(OutputFile file, InputNetwork network, CancellationToken cancellationToken)
{
    private GeoJsonOptions Options => new()
    {
        Names = network.Names,
        GeometryOf = network.GeometryOf,
        WeightFactor = network.Unit.Factor,
        Attribution = network.Attribution,
    };

    /// <summary>Checks that the flag's file can be written. Returns null if the flag was not given.</summary>
    public static GeoJsonOutput? Open(Invocation call, Option<string> flag, InputNetwork network)
    {
        if (call.Output(flag) is not { } file)
        {
            return null;
        }

        return network.HasCoordinates
            ? new(file, network, call.Token)
            : throw new ToolException($"{flag.Name} needs coordinates. Give them with --coordinates.");
    }

    public void WriteRoutes(IEnumerable<Answer> answers)
    {
        if (network.Grid is not null)
        {
            var inCells = Options with { WeightFactor = 1 };
            file.Write(stream => GeoJson.WriteRoutes(stream, network.Graph, answers.Select(OnCopy), inCells), cancellationToken);
            return;
        }

        var routes = answers.Select(answer => new Route<long>(answer.Distance, answer.Nodes, answer.Arcs));
        file.Write(stream => GeoJson.WriteRoutes(stream, network.Graph, routes, Options), cancellationToken);
    }

    public void WriteCenters(IEnumerable<Center> centers) =>
        file.Write(stream => GeoJson.WriteCenters(stream, network.Graph, centers, Options), cancellationToken);

    /// <summary>A route in a grid with its distance as it is printed, and with the arc ids of the grid's copy.</summary>
    private Route<double> OnCopy(Answer answer)
    {
        double cells = double.Parse(network.Unit.Format(answer.Distance), CultureInfo.InvariantCulture);
        return new(cells, answer.Nodes, [.. answer.Nodes.Zip(answer.Nodes.Skip(1), ArcBetween)]);

        int ArcBetween(int tail, int head) => network.Graph.Outgoing[tail].ToArray().First(arc => arc.Neighbor == head).Id;
    }
}
