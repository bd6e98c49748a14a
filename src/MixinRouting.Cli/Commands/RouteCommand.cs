using System.CommandLine;
using MixinRouting.Cli.Input;
using MixinRouting.Cli.Output;
using MixinRouting.Cli.Searches;

namespace MixinRouting.Cli.Commands;

internal sealed class RouteCommand : ToolCommand
{
    private readonly Option<bool> _json = Flag.Json();
    private readonly Option<string> _geoJson = Flag.Text("--geojson", "FILE", "Write the route as GeoJSON.");
    private readonly EndFlags _ends;
    private readonly RouterFlags _router;
    private readonly GraphFlags _graph;

    public RouteCommand()
        : base("route", "Print a shortest route.")
    {
        _ends = new(this);
        AddAll(_json, _geoJson);
        _router = new(this);
        _graph = new(this);
    }

    public override int Run(Invocation call)
    {
        var network = _graph.Load(call);

        // The index file is noted as an input before the output is opened, so that the output cannot overwrite it.
        _router.IndexPath(call);
        var geoJson = GeoJsonOutput.Open(call, _geoJson, network);
        var resolveEnds = _ends.BeginResolving(call, network);
        var router = _router.Prepare(call, network, pairCount: 1);
        var (source, target) = resolveEnds();
        var answer = router.Find(source, target, withRoute: true, call.Token);
        geoJson?.WriteRoutes(answer is null ? [] : [answer]);
        if (call.Get(_json))
        {
            call.Terminal.WriteJson(network.ToJson(answer));
        }
        else if (answer is null)
        {
            call.Terminal.WriteLine("no route");
        }
        else
        {
            string unit = network.Map is null ? "" : " ms";
            call.Terminal.WriteLine($"distance {network.Unit.Format(answer.Distance)}{unit}");
            call.Terminal.WriteLine($"nodes {network.Spell(answer.Nodes)}");
        }

        return ExitStatus.Done;
    }
}
