namespace MixinRouting.Testing.Reporting;

/// <summary>One search's points in a chart. Y is a query time in seconds.</summary>
internal sealed record Series(string Name, (double X, double Y)[] Points);

/// <summary>Draws log-log charts as SVG, with each search's name beside its points.</summary>
internal static class Chart
{
    // These are in pixels. The plot lies between Top, Bottom and Left, and the names of the searches stand to its right.
    private const double Height = 440;
    private const double Top = 14;
    private const double Bottom = Height - 30;
    private const double Left = 58;
    private const double LineHeight = 13;
    private const double LetterWidth = 6.4;

    private const double MaxLabelLetters = 28;

    // The style sheet has this many classes, from color0 up.
    private const int Colors = 9;

    /// <summary>One point for each search. Values below a floor are drawn on it, since the scale has no zero.</summary>
    public static void AddScatter(Markup page, string title, Func<double, string> format, double floor, Series[] series)
    {
        series = Array.ConvertAll(
            series, one => one with { Points = Array.ConvertAll(one.Points, point => (Math.Max(point.X, floor), point.Y)) });
        Add(page, title, width: 600, radix: 10, FormatTick, series);

        // Ticks are powers of ten, so the factor only allows for rounding.
        string FormatTick(double tick) => tick < 1.5 * floor ? $"≤ {format(tick)}" : format(tick);
    }

    /// <summary>A line for each search, over an axis of powers of two.</summary>
    public static void AddLines(Markup page, string title, Series[] series)
    {
        Add(page, title, width: 1200, radix: 2, FormatTick, series);

        static string FormatTick(double tick) =>
            tick < 100_000 ? Quantities.Rounded(tick) : $"2^{Quantities.Rounded(Math.Log2(tick))}";
    }

    private static void Add(Markup page, string title, double width, double radix, Func<double, string> format, Series[] series)
    {
        int letters = series.Select(one => one.Name.Length).DefaultIfEmpty().Max();
        double right = width - 30 - (Math.Min(MaxLabelLetters, letters) * LetterWidth);
        var points = series.SelectMany(one => one.Points).ToList();
        var across = new LogAxis(points.Select(point => point.X), radix, Left, right);
        var up = new LogAxis(points.Select(point => point.Y), 10, Bottom, Top);
        page.Add($"<figure><figcaption><b>{title}</b></figcaption>");
        page.Add($"<svg role=\"img\" aria-label=\"{title}\" viewBox=\"0 0 {width} {Height}\">");
        foreach (double tick in across.Ticks)
        {
            page.Add($"<path class=\"grid\" d=\"M{across.PixelOf(tick)} {Top}V{Bottom}\"/>");
            page.Add($"<text x=\"{across.PixelOf(tick)}\" y=\"{Bottom + 20}\" text-anchor=\"middle\">{format(tick)}</text>");
        }

        foreach (double tick in up.Ticks)
        {
            page.Add($"<path class=\"grid\" d=\"M{Left} {up.PixelOf(tick)}H{right}\"/>");
            page.Add(
                $"<text x=\"{Left - 8}\" y=\"{up.PixelOf(tick) + 4}\" text-anchor=\"end\">{Quantities.Seconds(tick)}</text>");
        }

        var drawn = series.Index()
            .Where(entry => entry.Item.Points.Length > 0)
            .OrderByDescending(entry => entry.Item.Points[^1].Y)
            .ToList();
        double[] labelHeights = SpreadApart([.. drawn.Select(entry => up.PixelOf(entry.Item.Points[^1].Y))]);
        foreach (var ((index, one), labelY) in drawn.Zip(labelHeights))
        {
            var pixels = Array.ConvertAll(one.Points, point => (across.PixelOf(point.X), up.PixelOf(point.Y)));
            AddSeries(page, one.Name, index % Colors, pixels, label: (right + 20, labelY));
        }

        page.Add($"</svg></figure>");
    }

    private static void AddSeries(Markup page, string name, int color, (double X, double Y)[] pixels, (double X, double Y) label)
    {
        string line = string.Join(' ', pixels.Select(pixel => FormattableString.Invariant($"{pixel.X:0.#},{pixel.Y:0.#}")));
        var (x, y) = pixels[^1];
        page.Add($"""
            <g class="series color{color}"><title>{name}</title><polyline points="{line}"/>
            <path class="leader" d="M{x} {y}H{label.X - 18}L{label.X - 3} {label.Y}"/><circle cx="{x}" cy="{y}" r="4"/>
            <text x="{label.X}" y="{label.Y + 4}">{name}</text></g>
            """);
    }

    /// <summary>Moves ascending positions down until no two labels overlap, and then up as far as they left the chart.</summary>
    private static double[] SpreadApart(double[] heights)
    {
        for (int index = 1; index < heights.Length; index++)
        {
            heights[index] = Math.Max(heights[index], heights[index - 1] + LineHeight);
        }

        for (int index = heights.Length - 1; index >= 0; index--)
        {
            double lowest = index + 1 < heights.Length ? heights[index + 1] - LineHeight : Bottom;
            heights[index] = Math.Min(heights[index], lowest);
        }

        return heights;
    }
}
