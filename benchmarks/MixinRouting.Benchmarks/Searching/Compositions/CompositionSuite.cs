using BenchmarkDotNet.Attributes;

namespace MixinRouting.Benchmarks.Searching;

internal sealed class CompositionSuite : ISuite
{
    public string Name => "composition";

    public string Description => "[GRAPH] generated loops beside hand-written ones, nested structs, interfaces and delegates";

    public void Run(string[] arguments)
    {
        var scenario = new Scenario(SearchWorkload.Read(arguments));

        // Only the generated loops give up early on a target that the tolls cut off, so such pairs would flatter them.
        var byHand = new HandWritten(scenario);
        (int Source, int Target)[] pairs =
        [
            .. Workload.Pairs(scenario.Graph.NodeCount, 100 * CompositionBenchmarks.PairCount)
                .Where(pair => byHand.OneAspect(pair.Source, pair.Target) is not null)
                .Take(CompositionBenchmarks.PairCount),
        ];
        CompositionBenchmarks.Pairs = pairs;
        Console.WriteLine("Time as a share of the hand-written loop's, with the forms taking turns on each pair:");
        foreach (int aspectCount in Forms.AspectCounts)
        {
            var forms = CompositionBenchmarks.FormsByCount[aspectCount] = Forms.Of(aspectCount, scenario);
            Parallel.ForEach(forms.All, form => SearchWorkload.WarmUp(scenario.Graph, form.FindDistance));
            long expected = SearchWorkload.DistanceSum(forms.HandWritten, pairs);
            foreach (var (name, findDistance) in forms.All)
            {
                Workload.RequireAgreement(name, expected, SearchWorkload.DistanceSum(findDistance, pairs));
            }

            double[] seconds = Timing.TakingTurns([.. forms.All.Select(form => form.FindDistance)], pairs);
            Console.WriteLine(
                $"  {aspectCount} aspects, {1e3 * seconds[0] / pairs.Length:F2} ms by hand: "
                + string.Join(", ", forms.All.Select((form, index) => $"{form.Name} {seconds[index] / seconds[0]:F3}").Skip(1)));
        }

        BenchmarkDotNetRun.Print<CompositionBenchmarks>(iterations: 5);
    }
}

public class CompositionBenchmarks
{
    internal const int PairCount = 16;

    [Params(1, 3, 5)]
    public int Aspects { get; set; }

    internal static Dictionary<int, Forms> FormsByCount { get; } = [];

    internal static (int Source, int Target)[] Pairs { get; set; } = [];

    [Benchmark(Baseline = true, OperationsPerInvoke = PairCount)]
    public long HandWritten() => SearchWorkload.DistanceSum(FormsByCount[Aspects].HandWritten, Pairs);

    [Benchmark(OperationsPerInvoke = PairCount)]
    public long Generated() => SearchWorkload.DistanceSum(FormsByCount[Aspects].Generated, Pairs);

    [Benchmark(OperationsPerInvoke = PairCount)]
    public long NestedStructs() => SearchWorkload.DistanceSum(FormsByCount[Aspects].NestedStructs, Pairs);

    [Benchmark(OperationsPerInvoke = PairCount)]
    public long Interfaces() => SearchWorkload.DistanceSum(FormsByCount[Aspects].Interfaces, Pairs);

    [Benchmark(OperationsPerInvoke = PairCount)]
    public long Delegates() => SearchWorkload.DistanceSum(FormsByCount[Aspects].Delegates, Pairs);
}
