using System.Globalization;

namespace MixinRouting.Testing.Reporting;

/// <summary>Figures for people to read, the same in every culture.</summary>
internal static class Quantities
{
    /// <summary>About three significant digits, but all those before the point.</summary>
    public static string Rounded(double value)
    {
        string format = value switch
        {
            >= 100 => "#,0",
            >= 10 => "0.#",
            >= 0.1 => "0.##",
            _ => "0.#####",
        };
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    public static string Seconds(double seconds) => seconds == 0 ? "0" : Scaled(seconds * 1e9, "ns", "µs", "ms", "s");

    public static string Bytes(double bytes) => bytes == 0 ? "0" : Scaled(bytes, "B", "kB", "MB", "GB");

    /// <summary>Takes the first unit in which the value rounds to less than 1,000, or else the last.</summary>
    private static string Scaled(double value, params ReadOnlySpan<string> units) =>
        value < 999.5 || units.Length == 1 ? $"{Rounded(value)} {units[0]}" : Scaled(value / 1000, units[1..]);
}
