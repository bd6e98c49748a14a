using System.Diagnostics;

namespace MixinRouting.Testing.Comparing;

/// <summary>Passes on the progress of one search, with its name before each stage.</summary>
internal sealed class StageProgress(IProgress<PrepareProgress>? progress, string name) : IProgress<PrepareProgress>
{
    public void Report(PrepareProgress value) => progress?.Report(value with { Stage = $"{name}: {value.Stage}" });

    /// <summary>Starts a stage, and returns what takes the share that is done.</summary>
    public Action<double> Begin(string stage)
    {
        long start = Stopwatch.GetTimestamp();
        Report(new(stage, 0, null));
        return done => Report(new(stage, done, done > 0 ? Stopwatch.GetElapsedTime(start) * ((1 - done) / done) : null));
    }
}
