using System.Diagnostics;

namespace MixinRouting.Cli.Output;

/// <summary>Shows progress on one line that a terminal redraws, or as a line every few seconds in a log.</summary>
internal sealed class ProgressLine(TextWriter error, bool redraws) : IProgress<PrepareProgress>
{
    private const int MaxWidth = 79;

    private readonly TimeSpan _interval = TimeSpan.FromSeconds(redraws ? 0.2 : 3);
    private readonly Lock _gate = new();
    private long _lastShown = Stopwatch.GetTimestamp();
    private int _width;

    public void Report(PrepareProgress value)
    {
        lock (_gate)
        {
            if (Stopwatch.GetElapsedTime(_lastShown) < _interval)
            {
                return;
            }

            _lastShown = Stopwatch.GetTimestamp();
            double seconds = value.Remaining?.TotalSeconds ?? 0;
            string left = seconds >= 1 ? $", {seconds:0} s left" : "";
            string text = value.Fraction > 0 ? $"{value.Stage} {100 * value.Fraction:0}%{left}" : value.Stage;
            if (!redraws)
            {
                error.WriteLine(text);
                return;
            }

            // A line that wraps could not be redrawn.
            text = text[..Math.Min(text.Length, MaxWidth)];
            error.Write($"\r{text.PadRight(_width)}");
            _width = text.Length;
        }
    }

    public void Erase()
    {
        lock (_gate)
        {
            if (_width > 0)
            {
                error.Write($"\r{new string(' ', _width)}\r");
                _width = 0;
            }
        }
    }
}
