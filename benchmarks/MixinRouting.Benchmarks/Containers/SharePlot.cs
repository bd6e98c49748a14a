using System.Xml.Linq;

namespace MixinRouting.Benchmarks.Containers;

/// <summary>Draws each method's share of Dijkstra's operations against the size of the graph, on logarithmic axes.</summary>
internal static class SharePlot
{
    public const int PaperSize = 750;

    private const int Left = 64, Top = 34, PanelWidth = 330, PanelHeight = 320, Gap = 56, LegendWidth = 170;
    private const double LowestShare = 0.005;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>Okabe and Ito's palette for the paper's methods, and dashed lines for the others.</summary>
    private static readonly string[] Colors =
        ["", "#000000", "#D55E00", "#0072B2", "#E69F00", "#009E73", "#CC79A7", "#D55E00", "#CC79A7", "#0072B2"];

    /// <param name="sizes">The node counts.</param>
    /// <param name="methods">Their names, beginning with Dijkstra's, which is not drawn.</param>
    /// <param name="panels">One for each family of graphs.</param>
    public static string Draw(int[] sizes, string[] methods, List<Panel> panels)
    {
        int legendLeft = Left + (panels.Count * (PanelWidth + Gap)) - (Gap / 2);
        int width = legendLeft + LegendWidth, height = Top + PanelHeight + 48;
        var image = Element(
            "svg", ("viewBox", $"0 0 {width} {height}"), ("width", width), ("height", height), ("font-family", "sans-serif"),
            ("font-size", 13));
        image.Add(
            new XElement(Svg + "title", "Operations of each method as a share of Dijkstra's, by the number of nodes"),
            Element("rect", ("width", width), ("height", height), ("fill", "white")),
            Group("rotate(-90)", Text(-Top - (PanelHeight / 2), 16, "Share of Dijkstra's operations", "middle")),
            panels.Select((panel, i) => Group($"translate({Left + (i * (PanelWidth + Gap))} {Top})", DrawPanel(sizes, panel))),
            Group($"translate({legendLeft} {Top})", DrawLegend(methods, panels[0].PaperShares.Length)));
        return image + "\n";
    }

    private static IEnumerable<XElement> DrawPanel(int[] sizes, Panel panel)
    {
        yield return Text(PanelWidth / 2, -14, panel.Title, "middle");
        yield return Text(PanelWidth / 2, PanelHeight + 38, "Nodes", "middle");
        foreach (int percent in (int[])[1, 2, 5, 10, 20, 50, 100])
        {
            yield return Line([(0, Y(percent / 100.0)), (PanelWidth, Y(percent / 100.0))], "#dddddd", width: 1);
            yield return Text(-6, Y(percent / 100.0) + 4, $"{percent}%", "end");
        }

        foreach (int size in sizes.Where(size => size != PaperSize))
        {
            yield return Line([(X(size), 0), (X(size), PanelHeight)], "#dddddd", width: 1);
            yield return Text(X(size), PanelHeight + 18, $"{size:N0}", "middle");
        }

        for (int method = 1; method < Colors.Length; method++)
        {
            bool isInPaper = method < panel.PaperShares.Length;
            yield return Line(
                sizes.Select((size, row) => (X(size), Y(panel.Shares[row][method]))), Colors[method], width: 2, !isInPaper);
            if (isInPaper)
            {
                yield return Ring(X(PaperSize), Y(panel.PaperShares[method]), Colors[method]);
            }
        }

        double X(int size) => Math.Round(PanelWidth * Math.Log((double)size / sizes[0], (double)sizes[^1] / sizes[0]), 1);

        static double Y(double share) => Math.Round(PanelHeight * Math.Log(share, LowestShare), 1);
    }

    private static IEnumerable<XElement> DrawLegend(string[] methods, int paperMethodCount)
    {
        for (int method = 1; method < methods.Length; method++)
        {
            yield return Line([(0, 22 * method), (26, 22 * method)], Colors[method], width: 2, method >= paperMethodCount);
            yield return Text(34, (22 * method) + 4, methods[method], "start");
        }

        yield return Ring(13, (22 * methods.Length) + 10, "#666666");
        yield return Text(34, (22 * methods.Length) + 14, "the paper's figure", "start");
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static XElement Group(string transform, object content) =>
        new(Svg + "g", new XAttribute("transform", transform), content);

    private static XElement Text(double x, double y, string text, string anchor) =>
        new(Svg + "text", Element("text", ("x", x), ("y", Math.Round(y, 1)), ("text-anchor", anchor)).Attributes(), text);

    private static XElement Ring(double x, double y, string color) =>
        Element("circle", ("cx", x), ("cy", y), ("r", 4), ("fill", "white"), ("stroke", color), ("stroke-width", 2));

    private static XElement Line(
        IEnumerable<(double X, double Y)> points, string color, int width, bool isDashed = false) => Element(
        "polyline",
        ("points", string.Join(' ', points.Select(point => $"{point.X},{point.Y}"))),
        ("fill", "none"),
        ("stroke", color),
        ("stroke-width", width),
        ("stroke-dasharray", isDashed ? "4 3" : "none"));

    /// <summary>Shares by size and then by method, and the paper's by method.</summary>
    public sealed record Panel(string Title, double[][] Shares, double[] PaperShares);
}
