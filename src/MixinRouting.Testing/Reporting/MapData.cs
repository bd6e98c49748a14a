namespace MixinRouting.Testing.Reporting;

/// <summary>
/// A network as the page's script reads it. Nodes snap to the sites of a grid, which is coarse for a large graph, so that the
/// page has a bounded size.
/// </summary>
internal sealed class MapData : IPictureData
{
    private const int FineCells = 1 << 15;
    private const int CoarseCells = 700;
    private const int MaxFineNodes = 500_000;
    private const int MaxEdges = 1_500_000;

    private readonly int[] _sitesOfNodes;

    public MapData(Graph graph)
    {
        var cells = CellsOf(graph);
        var sites = new Dictionary<(int X, int Y), int>();
        List<int> positions = [];
        _sitesOfNodes = Array.ConvertAll(cells, cell =>
        {
            if (sites.TryAdd(cell, sites.Count))
            {
                positions.AddRange(cell.X, cell.Y);
            }

            return sites[cell];
        });

        var edges = new HashSet<(int Low, int High)>();
        for (int arc = 0; arc < graph.ArcCount && edges.Count < MaxEdges; arc++)
        {
            int tail = _sitesOfNodes[graph.Tails[arc]];
            int head = _sitesOfNodes[graph.Heads[arc]];
            if (tail != head)
            {
                edges.Add((Math.Min(tail, head), Math.Max(tail, head)));
            }
        }

        Sites = NumberTable.Encode(positions, columns: 2);
        Edges = NumberTable.Encode([.. edges.Order().SelectMany(edge => new[] { edge.Low, edge.High })], columns: 2);
    }

    /// <summary>The x and y of each site, with y growing downward.</summary>
    public string Sites { get; }

    /// <summary>The two sites of each edge.</summary>
    public string Edges { get; }

    public string Script => "network.js";

    public void OpenPictures(Markup page, int source, int target) =>
        page.Add($"""<div id="maps" data-sites="{Sites}" data-edges="{Edges}" data-ends="{PathOf([source, target])}">""");

    public string PathOf(int[] nodes) => NumberTable.Encode([.. nodes.Select(node => _sitesOfNodes[node])], columns: 1);

    /// <summary>The sites of the nodes that one side settled, in ascending order.</summary>
    public string SetOf((int Node, Side Side)[] settled, Side side)
    {
        var sites = settled
            .Where(entry => entry.Side == side && (uint)entry.Node < _sitesOfNodes.Length)
            .Select(entry => _sitesOfNodes[entry.Node]);
        return NumberTable.Encode([.. sites.Distinct().Order()], columns: 1);
    }

    private static (int X, int Y)[] CellsOf(Graph graph)
    {
        // The coordinates are halved, so that the difference of any two is finite.
        var points = Array.ConvertAll(graph.Coordinates.ToArray(), point => new Point(point.X / 2, point.Y / 2));
        double left = points.Min(point => point.X);
        double right = points.Max(point => point.X);
        double bottom = points.Min(point => point.Y);
        double top = points.Max(point => point.Y);

        // A degree of longitude narrows with the cosine of the latitude. The sum of two halved latitudes is their mean.
        double narrowing = graph.CoordinateSystem == CoordinateSystem.Geographic
            ? Math.Cos(double.DegreesToRadians(bottom + top))
            : 1;
        double extent = Math.Max(Math.Max((right - left) * narrowing, top - bottom), double.Epsilon);
        int cells = graph.NodeCount <= MaxFineNodes ? FineCells : CoarseCells;
        return Array.ConvertAll(
            points, point => ((int)((point.X - left) * narrowing / extent * cells), (int)((top - point.Y) / extent * cells)));
    }
}
