using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using MixinRouting.Cli.Input;
using MixinRouting.Cli.Searches;
using MixinRouting.IO;
using MixinRouting.Testing;

namespace MixinRouting.Cli.Commands;

internal sealed class CompareCommand : ToolCommand
{
    private const int GeneratedNodeCount = 12_000;
    private const int MaxPairCount = 1_000_000;
    private const int MorePairCount = 200_000;

    private readonly Option<string[]> _searches = new("--search")
    {
        HelpName = "NAME",
        Description = "A search to compare; repeat it for more. By default, all that suit the graph.",
    };

    private readonly Option<string> _pairs = Flag.Text("--pairs", "FILE", "A source and a target on each line.");
    private readonly Option<int?> _queries =
        Flag.Count("--queries", "The number of random pairs. By default 1,000, or fewer on a large graph.", max: MaxPairCount);
    private readonly Option<int?> _seed = Flag.Count("--seed", "Picks the random pairs. The default is 1.", min: int.MinValue);
    private readonly Option<int?> _referenceTime =
        Flag.Count("--reference-seconds", "How long the reference may take to check answers. The default is 3.");
    private readonly Option<bool> _cold = Flag.Switch("--cold", "Skip warming up, where only answers and counts matter.");
    private readonly Option<bool> _json = Flag.Json();
    private readonly Option<string> _html =
        Flag.Text("--html", "FILE", "Write a page with charts, and pictures of what each search settles.");
    private readonly SearchFlags _settings;
    private readonly GraphFlags _graph;

    public CompareCommand()
        : base("compare", "Time searches and check their answers. With no file, it generates a road network.")
    {
        AddAll(_searches, _pairs, _queries, _seed, _referenceTime, _cold, _json, _html);
        (_settings, _graph) = (new(this), new(this, () => GraphGenerator.Roads(GeneratedNodeCount)));
    }

    public override int Run(Invocation call)
    {
        call.RequireAtMostOne(_pairs, _queries);
        call.RequireAtMostOne(_pairs, _seed);
        SearchDefinition[] named = [.. (call.Get(_searches) ?? []).Distinct().Select(SearchCatalog.Named)];
        string? pairsPath = call.Input(call.Get(_pairs));
        var network = _graph.Load(call);
        var html = call.Output(_html);
        Array.ForEach(named, search => search.RequireFit(network, call.Terminal));

        var pairs = pairsPath is null
            ? RandomPairs(call, network)
            : NodeLists.ReadPairs(pairsPath, network.Names, _graph.TextOptions(call), call.Token);
        if (pairs.Length == 0)
        {
            throw new ToolException(pairsPath is null ? "The graph has no nodes." : $"There are no pairs in '{pairsPath}'.");
        }

        call.Terminal.Note(
            $"{network.Title}: {network.Graph.NodeCount:N0} nodes, {network.Graph.ArcCount:N0} arcs, {pairs.Length:N0} pairs");
        var options = new ComparisonOptions
        {
            Pairs = pairs,
            MorePairs = pairsPath is null
                ? GraphGenerator.Pairs(network.Graph.NodeCount, MorePairCount, ~(call.Get(_seed) ?? 1))
                : null,
            Illustrated = html is not null,
            Prepare = _settings.Options(call),
        };
        options = call.Get(_cold) ? options with { MaxWarmUpTime = TimeSpan.Zero } : options;
        options = call.Get(_referenceTime) is { } seconds
            ? options with { ReferenceTime = TimeSpan.FromSeconds(seconds) }
            : options;
        var report = new Contest(call, network, named, options).Run();
        string? attribution = network.Map is null ? null : OsmNetwork.Attribution;
        html?.Write(
            stream => stream.Write(Encoding.UTF8.GetBytes(report.ToHtml(network.Title, network.Names.NameOf, attribution))),
            call.Token);
        Print(call, network, report);
        return report.HasMismatches ? ExitStatus.Failed : ExitStatus.Done;
    }

    private static JsonObject ToJson(SearchMeasurement search) => new()
    {
        ["name"] = search.Name,
        ["prepareSeconds"] = search.PrepareSeconds,
        ["indexBytes"] = search.IndexBytes,
        ["queryMicroseconds"] = search.QueryMicroseconds,
        ["settledNodes"] = search.SettledNodes,
        ["scannedArcs"] = search.ScannedArcs,
        ["mismatches"] = search.Mismatches,
    };

    private (int Source, int Target)[] RandomPairs(Invocation call, Network network)
    {
        // The default keeps Dijkstra's algorithm to a few seconds.
        const int NodeBudget = 50_000_000;
        int nodeCount = network.Graph.NodeCount;
        return nodeCount == 0
            ? []
            : GraphGenerator.Pairs(
                nodeCount, call.Get(_queries) ?? Math.Clamp(NodeBudget / nodeCount / 10 * 10, 10, 1000), call.Get(_seed) ?? 1);
    }

    private void Print(Invocation call, Network network, ComparisonReport report)
    {
        foreach (var search in report.Searches)
        {
            search.Warnings.ToList().ForEach(call.Terminal.Warn);
            if (search.FirstMismatch is var (source, target))
            {
                string first = network.Spell(source, target);
                call.Terminal.Note($"mismatch: {search.Name} differs on {search.Mismatches:N0} of the pairs, first on {first}.");
            }
        }

        call.Terminal.Note(
            report.DescribeChecks()
            + (report.ReferencePairCount < report.PairCount ? " --reference-seconds gives the reference longer." : ""));
        if (call.Get(_json))
        {
            call.Terminal.WriteJson(new()
            {
                ["searches"] = new JsonArray([.. report.Searches.Select(ToJson)]),
                ["pairs"] = report.PairCount,
                ["referencePairs"] = report.ReferencePairCount,
            });
        }
        else
        {
            call.Terminal.WriteTable(report.ToTable(), report.ToString());
        }
    }
}
