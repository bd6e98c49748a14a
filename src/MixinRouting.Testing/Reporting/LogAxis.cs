namespace MixinRouting.Testing.Reporting;

/// <summary>A logarithmic scale between two pixel positions, widened to whole powers of its base.</summary>
internal sealed class LogAxis
{
    private readonly double _radix;
    private readonly int _lowest;
    private readonly int _highest;
    private readonly (double From, double To) _pixels;

    public LogAxis(IEnumerable<double> values, double radix, double fromPixel, double toPixel)
    {
        _radix = radix;
        _pixels = (fromPixel, toPixel);

        // Rounding keeps the logarithm of an exact power from landing just beside its whole number.
        double[] exponents = [.. values.Select(value => Math.Round(Math.Log(value, radix), 9)).DefaultIfEmpty()];
        _lowest = (int)Math.Floor(exponents.Min());
        _highest = Math.Max(_lowest + 1, (int)Math.Ceiling(exponents.Max()));
    }

    public IEnumerable<double> Ticks =>
        Enumerable.Range(_lowest, _highest - _lowest + 1).Select(exponent => Math.Pow(_radix, exponent));

    public double PixelOf(double value) =>
        _pixels.From + ((_pixels.To - _pixels.From) * (Math.Log(value, _radix) - _lowest) / (_highest - _lowest));
}
