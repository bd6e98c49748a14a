using System.CommandLine;
using System.Text.Json.Nodes;
using MixinRouting.Cli.Input;
using MixinRouting.Cli.Output;
using MixinRouting.IO;

namespace MixinRouting.Cli.Commands;

internal sealed class CenterCommand : ToolCommand
{
    private readonly Option<int?> _count = Flag.Count("-p", "The number of centres. The default is 1.");
    private readonly Option<decimal?> _radius =
        Flag.Amount("--radius", "R", "Find the fewest centres that serve all nodes within this radius.");
    private readonly Option<bool> _absolute = Flag.Switch("--absolute", "Let centres lie inside edges too.");
    private readonly Option<string> _nodeWeights =
        Flag.Text("--node-weights", "FILE", "A node and its weight on each line. Other nodes weigh 1.");
    private readonly Option<decimal?> _timeLimit =
        Flag.Amount("--time-limit", "SECONDS", "When to settle for the best so far. The default is 10.");
    private readonly Option<bool> _largest =
        Flag.Switch("--largest-component", "Take the largest component of a disconnected graph.");
    private readonly Option<bool> _json = Flag.Json();
    private readonly Option<string> _geoJson = Flag.Text("--geojson", "FILE", "Write the centres as GeoJSON.");
    private readonly GraphFlags _graph;

    public CenterCommand()
        : base("center", "Place centres so that the farthest node is as near as possible.")
    {
        AddAll(_count, _radius, _absolute, _nodeWeights, _timeLimit, _largest, _json, _geoJson);
        _graph = new(this);
    }

    public override int Run(Invocation call)
    {
        call.RequireAtMostOne(_count, _radius);
        string? weightsPath = call.Input(call.Get(_nodeWeights));
        var whole = _graph.Load(call);
        var nodeWeights = weightsPath is null
            ? null
            : NodeLists.ReadWeights<double>(
                weightsPath, whole.Graph.NodeCount, whole.Names, _graph.TextOptions(call), call.Token);
        var input = CenterInput.Of(whole, nodeWeights, call.Get(_largest), call.Terminal);
        var geoJson = GeoJsonOutput.Open(call, _geoJson, input.Network);
        try
        {
            var solution = Solve(call, input);
            geoJson?.WriteCenters(solution.Centers);
            Print(call, input, solution);
            return ExitStatus.Done;
        }
        catch (OverflowException)
        {
            string remedy = whole.Grid is null ? " Use a coarser unit, with --decimals." : "";
            throw new ToolException($"Overflow: a route {whole.TooLongForInt}.{remedy}");
        }
    }

    /// <summary>Converts the user's radius to the integer unit of the graph.</summary>
    private static Fraction Scale(decimal radius, WeightUnit unit)
    {
        // This radius fits in a long and exceeds every distance, so any larger one gives the same centres.
        const double Boundless = 9e18;
        const double LargestDecimalFactor = 1e28;
        const int FractionDecimals = 18;
        if ((double)radius * unit.Factor >= Boundless)
        {
            return (long)Boundless;
        }

        decimal scaled = radius * (decimal)Math.Min(unit.Factor, LargestDecimalFactor);

        // A grid's distances are printed rounded, and a radius that the tool has printed must be enough when it is given back.
        scaled *= unit.Divisor is null ? 1 : 1 + GridUnit.MaxPrintingError;
        return (Fraction)Math.Round(scaled, FractionDecimals, MidpointRounding.ToZero);
    }

    private static JsonObject ToJson(Center center, InputNetwork network) => center.Node is { } node
        ? new() { ["node"] = network.ToJson(node) }
        : new()
        {
            ["from"] = network.ToJson(center.From),
            ["to"] = network.ToJson(center.To),
            ["offset"] = network.Unit.ToJson(WeightUnit.Rounded(center.Offset)),
        };

    private Solution Solve(Invocation call, CenterInput input)
    {
        // A year is as good as no limit, and a TimeSpan can hold it.
        const decimal SecondsInAYear = 31_536_000;
        var options = new CenterOptions { IsAbsolute = call.Get(_absolute), NodeWeights = input.NodeWeights };
        if (call.Get(_timeLimit) is { } seconds)
        {
            options = options with { TimeLimit = TimeSpan.FromSeconds((double)Math.Min(seconds, SecondsInAYear)) };
        }

        if (call.Get(_radius) is { } radius)
        {
            var cover = Centers.FindFewest(input.Network.Graph, Scale(radius, input.RadiusUnit), options, call.Token);
            return new(cover.Centers, cover.Radius, cover.IsOptimal, "countLowerBound", cover.CountLowerBound);
        }

        var placement = Centers.Find(input.Network.Graph, call.Get(_count) ?? 1, options, call.Token);
        var bound = input.RadiusUnit.ToJson(WeightUnit.Rounded(placement.RadiusLowerBound));
        return new(placement.Centers, placement.Radius, placement.IsOptimal, "radiusLowerBound", bound);
    }

    private void Print(Invocation call, CenterInput input, Solution solution)
    {
        var network = input.Network;
        var radius = input.RadiusUnit.ToJson(WeightUnit.Rounded(solution.Radius));
        if (call.Get(_json))
        {
            call.Terminal.WriteJson(new()
            {
                ["radius"] = radius,
                ["optimal"] = solution.IsOptimal,
                ["centers"] = new JsonArray([.. solution.Centers.Select(center => ToJson(center, network))]),
                [solution.BoundName] = solution.Bound,
            });
            return;
        }

        call.Terminal.WriteLine($"radius {radius}");
        string what = call.Has(_radius) ? "number of centres" : "radius";
        call.Terminal.WriteLine(solution.IsOptimal ? "optimal" : $"not proven optimal: the {what} is at least {solution.Bound}");
        foreach (var center in solution.Centers)
        {
            if (center.Node is { } node)
            {
                call.Terminal.WriteLine($"node {network.Spell(node)}");
            }
            else
            {
                string offset = network.Unit.Format(WeightUnit.Rounded(center.Offset));
                call.Terminal.WriteLine($"edge {network.Spell(center.From, center.To)} offset {offset}");
            }
        }
    }

    /// <summary>The result of either problem, with the lower bound that belongs to it and its name in JSON.</summary>
    private sealed record Solution(
        IReadOnlyList<Center> Centers, Fraction Radius, bool IsOptimal, string BoundName, JsonNode Bound);
}
