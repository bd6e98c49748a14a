using System.Diagnostics;
using System.Text.RegularExpressions;
using MixinRouting.Testing;

namespace MixinRouting.Benchmarks.Searching;

/// <summary>Has the JIT list the generated loops in a second process, and fails if a listing calls a hook.</summary>
internal sealed partial class DisassemblySuite : ISuite
{
    private const string ChildFlag = "--run-loops";

    public string Name => "disassembly";

    public string Description => "[LISTING] the calls that remain in the Tier-1 code of the three generated loops";

    public void Run(string[] arguments)
    {
        if (arguments is [ChildFlag])
        {
            var scenario = new Scenario(GraphGenerator.Roads(50_000));
            foreach (int aspectCount in Forms.AspectCounts)
            {
                SearchWorkload.WarmUp(scenario.Graph, Forms.Of(aspectCount, scenario).Generated);
            }

            return;
        }

        string listings = ListLoops();
        if (arguments is [var path])
        {
            File.WriteAllText(path, listings);
        }

        var tier1 = listings.Split("; Assembly listing for method ")
            .Where(listing => listing.Split('\n')[0].TrimEnd().EndsWith("(Tier1)", StringComparison.Ordinal))
            .ToList();
        if (tier1.Count != Forms.AspectCounts.Count)
        {
            throw new BenchmarkException($"{tier1.Count} loops reached Tier 1, not {Forms.AspectCounts.Count}.");
        }

        tier1.ForEach(Inspect);
    }

    private static void Inspect(string listing)
    {
        var callees = Call().Matches(listing).Select(call => call.Groups[1].Value.Trim()).Distinct().ToList();
        Console.WriteLine(listing.Split(':')[0]);
        callees.ForEach(callee => Console.WriteLine($"  calls {callee}"));

        // Naming what may remain also catches an indirect call, which has no name to search for.
        if (callees.Find(callee => !OffThePath().IsMatch(callee)) is { } unexpected)
        {
            throw new BenchmarkException($"The loop calls {unexpected}, which should have been inlined.");
        }

        Console.WriteLine("  and no hook");
    }

    private string ListLoops()
    {
        string path = Path.GetTempFileName();
        try
        {
            var start = new ProcessStartInfo("dotnet", [typeof(DisassemblySuite).Assembly.Location, Name, ChildFlag]);
            start.Environment["DOTNET_JitDisasm"] = "*Aspect*:SearchBetween";
            start.Environment["DOTNET_JitStdOutFile"] = path;
            using var child = Process.Start(start)!;
            child.WaitForExit();
            return File.ReadAllText(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [GeneratedRegex(@"^\s+call\s+(.+)$", RegexOptions.Multiline)]
    private static partial Regex Call();

    /// <summary>
    /// Throwing and its message, resetting the queue before the loop, the queue's paths for keys outside its ring, and the rare
    /// probe for a target that is cut off.
    /// </summary>
    [GeneratedRegex(
        @"CORINFO_HELP_(RNGCHKFAIL|STRCNS)|:Throw|SpanHelpers:Fill|Engine`1\[int\]:Probe"
        + @"|(Queue|Ring)`1\[int\]:(Clear|EmptyRing|PushSlowly|RefillFrontFromHeap)")]
    private static partial Regex OffThePath();
}
