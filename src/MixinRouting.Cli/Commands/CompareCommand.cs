using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using MixinRouting.Cli.Input;
using MixinRouting.Cli.Searches;
using MixinRouting.Testing;

namespace MixinRouting.Cli.Commands;

internal sealed class CompareCommand : ToolCommand
{
    private const int GeneratedNodeCount = 12_000;
    private const int MaxPairCount = 1_000_000;
    private const int MorePairCount = 200_000;
    private const int DefaultSeed = 1;

    private readonly Option<string[]> _searches = new("--search")
    {
        HelpName = "NAME",
        Description = "A search to compare; repeat it for more. By default, all that suit the graph.",
    };

    private readonly Option<string> _pairs = PairsFlag.Create(required: false);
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
        _settings = new(this);
        _graph = new(this, () => GraphGenerator.Roads(GeneratedNodeCount));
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

        int[] ends = pairsPath is null ? OpenNodesOf(network) : [];
        var pairs = pairsPath is null
            ? RandomPairs(ends, call.Get(_queries) ?? DefaultPairCount(ends.Length), call.Get(_seed) ?? DefaultSeed)
            : PairsFlag.Read(pairsPath, network, _graph.TextOptions(call), call.Token);
        if (pairs.Length == 0)
        {
            string emptiness = network.Grid is null ? "The graph has no nodes." : "The grid has no open cells.";
            throw new ToolException(pairsPath is null ? emptiness : $"There are no pairs in '{pairsPath}'.");
        }

        string size = network.Grid is { } grid
            ? $"{grid.Width:N0} by {grid.Height:N0} cells"
            : $"{network.Graph.NodeCount:N0} nodes, {network.Graph.ArcCount:N0} arcs";
        call.Terminal.Note($"{network.Title}: {size}, {pairs.Length:N0} pairs");
        var options = OptionsFor(call, ends, pairs) with { Illustrated = html is not null };
        var report = new Contest(call, network, named, options).Run();
        if (html is not null)
        {
            string page = report.ToHtml(network.Title, network.Names.NameOf, network.Attribution);
            html.Write(stream => stream.Write(Encoding.UTF8.GetBytes(page)), call.Token);
        }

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

    /// <summary>A round number of pairs that keeps Dijkstra's algorithm to a few seconds.</summary>
    private static int DefaultPairCount(int nodeCount)
    {
        const int NodeBudget = 50_000_000;
        int affordable = NodeBudget / Math.Max(1, nodeCount);
        return Math.Clamp(affordable - (affordable % 10), min: 10, max: 1000);
    }

    private static int[] OpenNodesOf(InputNetwork network) =>
        [.. Enumerable.Range(0, network.Grid?.NodeCount ?? network.Graph.NodeCount).Where(network.IsOpen)];

    private static (int Source, int Target)[] RandomPairs(int[] ends, int count, int seed)
    {
        var picks = ends.Length == 0 ? [] : GraphGenerator.Pairs(ends.Length, count, seed);
        return Array.ConvertAll(picks, pick => (ends[pick.Source], ends[pick.Target]));
    }

    private ComparisonOptions OptionsFor(Invocation call, int[] ends, (int Source, int Target)[] pairs)
    {
        var options = new ComparisonOptions { Pairs = pairs, Prepare = _settings.Options(call) };
        if (!call.Has(_pairs))
        {
            // Very fast searches are timed on more random pairs. The complement of the seed makes those differ from the first.
            int otherSeed = ~(call.Get(_seed) ?? DefaultSeed);
            options = options with { MorePairs = RandomPairs(ends, MorePairCount, otherSeed) };
        }

        if (call.Get(_cold))
        {
            options = options with { MaxWarmUpTime = TimeSpan.Zero };
        }

        if (call.Get(_referenceTime) is { } seconds)
        {
            options = options with { ReferenceTime = TimeSpan.FromSeconds(seconds) };
        }

        return options;
    }

    private void Print(Invocation call, InputNetwork network, ComparisonReport report)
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

        string hint = report.ReferencePairCount < report.PairCount ? " --reference-seconds gives the reference longer." : "";
        call.Terminal.Note(report.DescribeChecks() + hint);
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
