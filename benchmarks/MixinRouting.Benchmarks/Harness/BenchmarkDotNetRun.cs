using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace MixinRouting.Benchmarks;

/// <summary>Runs a class under BenchmarkDotNet in this process, so that its cases share one graph and one native peer.</summary>
internal static class BenchmarkDotNetRun
{
    /// <summary>Each case must do enough work in one call to be timed on its own, and must be warm after its set-up.</summary>
    public static void Print<TBenchmarks>(int iterations)
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithWarmupCount(1).WithIterationCount(iterations).WithInvocationCount(1).WithUnrollFactor(1);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default)
            .AddColumnProvider(DefaultColumnProviders.Instance).AddLogger(NullLogger.Instance)
            .WithOptions(ConfigOptions.DisableLogFile);
        var summary = BenchmarkRunner.Run<TBenchmarks>(config);
        if (summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success))
        {
            throw new BenchmarkException(
                $"{typeof(TBenchmarks).Name} failed. "
                + $"{string.Join(" ", summary.ValidationErrors.Select(error => error.Message))}");
        }

        MarkdownExporter.Console.ExportToLog(summary, ConsoleLogger.Ascii);
    }
}
