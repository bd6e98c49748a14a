using MixinRouting.Primitives;

namespace MixinRouting.Testing.Comparing;

/// <summary>Passes on the progress of one search in a comparison, with the search's name before each stage.</summary>
internal sealed class ContenderProgress(IProgress<PrepareProgress>? progress, string name) : IProgress<PrepareProgress>
{
    private readonly StageClock _clock = new();

    public void Report(PrepareProgress value) => progress?.Report(value with { Stage = $"{name}: {value.Stage}" });

    /// <summary>Reports that a stage has begun, and returns a callback for the share of it that is done.</summary>
    public Action<double> Begin(string stage)
    {
        ReportShare(0);
        return ReportShare;

        void ReportShare(double doneShare) => Report(new(stage, doneShare, _clock.Remaining(stage, doneShare)));
    }
}
