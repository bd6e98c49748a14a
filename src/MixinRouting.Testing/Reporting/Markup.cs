using System.Globalization;
using System.Net;
using System.Text;

namespace MixinRouting.Testing.Reporting;

/// <summary>Builds HTML. Every interpolated value is escaped, so that a name from a file can never become markup.</summary>
internal sealed class Markup
{
    private readonly StringBuilder _text = new();

    public void Add(FormattableString markup)
    {
        var values = Array.ConvertAll(markup.GetArguments(), Escaped);
        _text.AppendFormat(CultureInfo.InvariantCulture, markup.Format, values).Append('\n');
    }

    /// <summary>Adds one of the page's own files as it is.</summary>
    public void AddResource(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        _text.Append(reader.ReadToEnd());
    }

    public override string ToString() => _text.ToString();

    /// <summary>Numbers stay numbers, so that a format such as N0 still applies. A tenth of a pixel is precise enough.</summary>
    private static object? Escaped(object? value) => value switch
    {
        double number => Math.Round(number, 1),
        int => value,
        _ => WebUtility.HtmlEncode(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };
}
