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
        var values = Array.ConvertAll(markup.GetArguments(), value => value is double number
            ? Math.Round(number, 1)
            : value is int ? value : WebUtility.HtmlEncode(Convert.ToString(value, CultureInfo.InvariantCulture)));
        _text.AppendFormat(CultureInfo.InvariantCulture, markup.Format, values).Append('\n');
    }

    /// <summary>Adds one of the page's own files as it is.</summary>
    public void AddResource(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        _text.Append(reader.ReadToEnd());
    }

    public override string ToString() => _text.ToString();
}
