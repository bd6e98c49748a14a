using System.Diagnostics;
using System.Globalization;

namespace MixinRouting.Cli.Tests;

/// <summary>What only a process of its own can show.</summary>
public class ProcessTests : ToolTest
{
    [Fact]
    public async Task A_memory_cap_gives_a_message()
    {
        (string, string) cap = ("DOTNET_GCHeapHardLimit", "0x8000000");
        (await OutcomeOf(Start($"route {Write("huge.gr", "p sp 2000000000 1|a 1 2 3")} --from 1 --to 2", cap)))
            .AssertFailed(1, "line 1: 2000000000 nodes");
        (await OutcomeOf(Start($"route {Write("large.gr", "p sp 11000000 1|a 1 2 3")} --from 1 --to 2", cap)))
            .AssertFailed(1, "not enough memory");
    }

    [Fact]
    public async Task Output_is_the_same_in_any_culture()
    {
        var outcome = await OutcomeOf(
            Start($"route {Write("edges.csv", "FROM,TO,WEIGHT|Å,İ,1234.5")} --from Å --to İ", ("LC_ALL", "tr_TR.UTF-8")));
        Assert.Equal("distance 1234.5\nnodes Å İ", outcome.Result);
    }

    [UnixFact]
    public async Task A_closed_pipe_ends_the_command_quietly()
    {
        using var tool = Start($"paths {WriteGraph("1-2 2-3 3-1")} --from 1 --to 2 -k 2000000000");
        Assert.Equal("1 1 2", await tool.StandardOutput.ReadLineAsync());
        tool.StandardOutput.Close();
        await WaitFor(tool);
        Assert.Equal((0, ""), (tool.ExitCode, await tool.StandardError.ReadToEndAsync()));
    }

    [UnixFact]
    public async Task An_interruption_leaves_no_file()
    {
        var tool = Start($"compare --queries 1000000 --html {PathOf("report.html")}");
        Assert.Contains("1,000,000 pairs", await tool.StandardError.ReadLineAsync(), StringComparison.Ordinal);

        // Not SIGINT, which a process ignores if a shell started the tests in the background. The tool treats both alike.
        using var kill = Process.Start("/bin/sh", ["-c", $"kill -TERM {tool.Id.ToString(CultureInfo.InvariantCulture)}"]);
        Assert.Equal(130, (await OutcomeOf(tool)).Status);
        Assert.Empty(Directory.GetFiles(Folder));
    }

    private static Process Start(FormattableString commandLine, params (string Name, string Value)[] variables)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(Tool).Assembly.Location, .. ArgumentsOf(commandLine)])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        return Process.Start(start);
    }

    private static async Task<Outcome> OutcomeOf(Process tool)
    {
        using (tool)
        {
            var (output, errors) = (tool.StandardOutput.ReadToEndAsync(), tool.StandardError.ReadToEndAsync());
            await WaitFor(tool);
            return new(tool.ExitCode, await output, await errors);
        }
    }

    private static async Task WaitFor(Process tool)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        using var stop = patience.Token.Register(tool.Kill);
        await tool.WaitForExitAsync();
    }
}
