namespace MixinRouting.Primitives;

/// <summary>Adds up the work of several threads, and reports each thousandth of a stage once and in order.</summary>
internal sealed class StageProgress
{
    private const int Steps = 1000;

    private readonly Action<string, double> _report;
    private readonly string _stage;
    private readonly long _totalWork;
    private readonly Lock _gate = new();
    private long _doneWork;
    private int _reportedStep;

    /// <summary>Reports that the stage has begun.</summary>
    /// <param name="report">Takes the stage's name and the share of it that is done.</param>
    /// <param name="stage">What is being done, as a short phrase.</param>
    /// <param name="totalWork">The work of the whole stage, in any unit.</param>
    public StageProgress(Action<string, double> report, string stage, long totalWork)
    {
        _report = report;
        _stage = stage;
        _totalWork = Math.Max(totalWork, 1);
        report(stage, 0);
    }

    public void Advance(long work)
    {
        lock (_gate)
        {
            _doneWork += work;
            double share = Math.Min(1, (double)_doneWork / _totalWork);
            int step = (int)(Steps * share);
            if (step > _reportedStep)
            {
                _reportedStep = step;
                _report(_stage, (double)step / Steps);
            }
        }
    }
}
