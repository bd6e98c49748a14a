using System.Globalization;

namespace MixinRouting.IO.OpenStreetMap.Profiles;

/// <summary>Reads the values of <c>maxspeed</c> tags.</summary>
internal static class SpeedLimits
{
    private const double KilometersPerMile = 1.609344;
    private const double KilometersPerNauticalMile = 1.852;

    // A limit outside this range is taken for a mistake.
    private const double MinKilometersPerHour = 1;
    private const double MaxKilometersPerHour = 1000;

    /// <summary>The limit in km/h, the lowest of several, or null if the value names none.</summary>
    public static double? Parse(string? value)
    {
        double? lowest = null;
        foreach (string item in OsmTags.Items(value))
        {
            if (ParseOne(item) is { } limit && (lowest is null || limit < lowest))
            {
                lowest = limit;
            }
        }

        return lowest;
    }

    private static double? ParseOne(ReadOnlySpan<char> value)
    {
        // An implicit limit has a country before it, as in "DE:urban", "DE:zone30" or "DE:zone:30".
        value = value[(value.LastIndexOf(':') + 1)..];
        return value switch
        {
            "none" => 130,
            "urban" => 50,
            "walk" or "living_street" => 7,
            _ => ParseNumber(value.StartsWith("zone", StringComparison.Ordinal) ? value["zone".Length..] : value),
        };
    }

    private static double? ParseNumber(ReadOnlySpan<char> value)
    {
        int numberLength = value.LastIndexOfAnyInRange('0', '9') + 1;
        double unit = value[numberLength..].Trim() switch
        {
            "" or "km/h" or "kmh" or "kph" => 1,
            "mph" => KilometersPerMile,
            "knots" => KilometersPerNauticalMile,
            _ => 0,
        };
        var digits = value[..numberLength];
        if (!double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number))
        {
            return null;
        }

        double limit = number * unit;
        return limit is >= MinKilometersPerHour and <= MaxKilometersPerHour ? limit : null;
    }
}
