namespace MixinRouting.Primitives;

/// <summary>Adds up the work of several threads, and reports each thousandth of a stage once and in order.</summary>
internal sealed class StageProgress
{
    private const int Steps = 1000;

    private readonly Preparation _preparation;
    private readonly string _stage;
    private readonly long _total;
    private readonly Lock _gate = new();
    private long _done;
    private int _reportedStep;

    public StageProgress(Preparation preparation, string stage, long total)
    {
        (_preparation, _stage, _total) = (preparation, stage, Math.Max(total, 1));
        preparation.Report(stage, 0);
    }

    public void Advance(long amount)
    {
        _preparation.CancellationToken.ThrowIfCancellationRequested();
        lock (_gate)
        {
            _done += amount;
            int step = (int)(Steps * Math.Min(1, (double)_done / _total));
            if (step > _reportedStep)
            {
                _reportedStep = step;
                _preparation.Report(_stage, (double)step / Steps);
            }
        }
    }
}
