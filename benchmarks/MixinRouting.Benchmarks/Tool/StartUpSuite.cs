using System.ComponentModel;
using System.Diagnostics;

namespace MixinRouting.Benchmarks;

/// <summary>Times installed tools as whole processes, since people start one for each question.</summary>
internal sealed class StartUpSuite : ISuite
{
    private const int Rounds = 9;

    public string Name => "start-up";

    public string Description => "One route on Milan as a whole process, with each installed tool in turn. TOOL...";

    public void Run(string[] arguments)
    {
        if (arguments.Length == 0)
        {
            throw new BenchmarkException("Name one or more installed tools. docs/releasing.md says how to install one.");
        }

        string map = Workload.DataPath("osm/milan.osm.pbf");
        string[] route = ["route", map, "--from", "45.4642,9.19", "--to", "45.50,9.12"];

        // These first runs also bring the files into the cache.
        string[] distances = Array.ConvertAll(arguments, tool => FirstLineOf(tool, route));
        if (distances.Distinct().Count() > 1)
        {
            throw new BenchmarkException($"The tools disagree: {string.Join(", ", distances)}.");
        }

        Compare(arguments, route);
        Compare(arguments, ["--version"]);
    }

    /// <summary>The tools take turns, so that the machine's drift falls on all of them alike.</summary>
    private static void Compare(string[] tools, string[] command)
    {
        var rounds = new double[Rounds][];
        for (int round = 0; round < Rounds; round++)
        {
            rounds[round] = Array.ConvertAll(tools, tool => Timing.Once(() => FirstLineOf(tool, command)).Seconds);
        }

        for (int tool = 0; tool < tools.Length; tool++)
        {
            double seconds = rounds.Select(round => round[tool]).Order().ElementAt(Rounds / 2);
            double ratio = rounds.Select(round => round[tool] / round[0]).Order().ElementAt(Rounds / 2);
            Console.WriteLine($"{command[0],-10} {seconds * 1e3,5:F0} ms, {ratio:F2} of the first  {tools[tool]}");
        }
    }

    private static string FirstLineOf(string tool, string[] command)
    {
        try
        {
            var start = new ProcessStartInfo(tool, command) { RedirectStandardOutput = true, RedirectStandardError = true };
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? output.Split('\n')[0].Trim()
                : throw new BenchmarkException($"{tool} failed: {errors.Result}");
        }
        catch (Win32Exception error)
        {
            throw new BenchmarkException($"{tool} did not start: {error.Message}");
        }
    }
}
