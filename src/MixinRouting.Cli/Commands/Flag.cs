using System.CommandLine;
using System.Globalization;

namespace MixinRouting.Cli.Commands;

/// <summary>Makes the kinds of option that the commands share.</summary>
internal static class Flag
{
    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<bool> Json() => Switch("--json", "Print JSON.");

    public static Option<string> Text(string name, string valueName, string description, bool required = false) =>
        new(name) { HelpName = valueName, Description = description, Required = required };

    public static Option<string> Choice(string name, string description, params string[] values) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(values);

    public static Option<int?> Count(
        string name, string description, int min = 1, int max = int.MaxValue, bool required = false) =>
        Number<int>(name, "N", description, $"a whole number from {min} to {max}", required, text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= min && value <= max ? value : null);

    public static Option<decimal?> Amount(string name, string valueName, string description) =>
        Number(name, valueName, description, "a number of zero or more, with a decimal point", required: false, ParseAmount);

    private static decimal? ParseAmount(string text)
    {
        if (decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value))
        {
            return value >= 0 ? value : null;
        }

        // A number that is too large for a decimal, such as 1e40, is a way to say that there is no limit.
        bool isHuge = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double huge) && huge > 0;
        return isHuge ? decimal.MaxValue : null;
    }

    private static Option<T?> Number<T>(
        string name, string valueName, string description, string form, bool required, Func<string, T?> parse)
        where T : struct => new(name)
        {
            HelpName = valueName,
            Description = description,
            Required = required,
            CustomParser = result =>
            {
                var value = parse(result.Tokens[0].Value);
                if (value is null)
                {
                    result.AddError($"{name} takes {form}, not '{result.Tokens[0].Value}'.");
                }

                return value;
            },
        };
}
