using System.Globalization;

namespace MixinRouting.Testing.Reporting;

/// <summary>Figures for people to read, the same in every culture.</summary>
internal static class Quantities
{
    /// <summary>About three significant digits, but all those before the point.</summary>
    public static string Rounded(double value) =>
        value.ToString(value >= 100 ? "#,0" : value >= 10 ? "0.#" : value >= 0.1 ? "0.##" : "0.#####", CultureInfo.InvariantCulture);

    public static string Seconds(double seconds) => seconds == 0 ? "0" : Scaled(seconds * 1e9, "ns", "µs", "ms", "s");

    public static string Bytes(double bytes) => bytes == 0 ? "0" : Scaled(bytes, "B", "kB", "MB", "GB");

    private static string Scaled(double value, params ReadOnlySpan<string> units) =>
        value < 999.5 || units.Length == 1 ? $"{Rounded(value)} {units[0]}" : Scaled(value / 1000, units[1..]);
}
