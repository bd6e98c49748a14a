using MixinRouting.IO.Text;

namespace MixinRouting.IO.CsvFiles;

/// <summary>Reads a table with one node in each row. If it has coordinates, it must place every node of the edge list.</summary>
internal static class NodeListReader
{
    public static (CoordinateSystem System, Point[] Points) Read(LineReader lines, CsvOptions options, NamedNodes nodes)
    {
        var table = new TableReader(lines);
        var header = table.ReadHeader(line => HasNodes(line) && HasAxes(line))
            ?? table.ReadHeader(line => HasNodes(line) || HasAxes(line))
            ?? throw lines.Error(
                table.Ahead is [var first, ..] ? first.Number : null,
                $"There is no header such as 'id,x,y' or 'id,lat,lon'. Add one, or name the columns.");
        int nodeColumn = header.Require(NodeRole(header, options) ?? ColumnRole.Node, options.NodeColumn);
        var (system, xAxis, yAxis) = AxesOf(header, options);
        var (xColumn, yColumn) = system == CoordinateSystem.None
            ? (0, 0)
            : (header.Require(xAxis.Role, xAxis.Name), header.Require(yAxis.Role, yAxis.Name));

        var numbers = new NumberReader(lines);
        var placed = new Dictionary<int, (Point Point, long Line)>();
        foreach (var row in table.ReadRows(header))
        {
            int node = nodes.Add(lines, row, nodeColumn, ColumnRole.Node);
            Point point = system == CoordinateSystem.None
                ? default
                : new(Number(row, xColumn, xAxis.Role), Number(row, yColumn, yAxis.Role));
            if (system == CoordinateSystem.Geographic && !new GeoPoint(point.Y, point.X).IsValid)
            {
                throw lines.Error(row.Line, $"Latitude {point.Y} and longitude {point.X} are not within ±90 and ±180 degrees.");
            }

            if (!placed.TryAdd(node, (point, row.Line)) && placed[node].Point != point)
            {
                throw lines.Error(
                    row.Line, $"The node {Fields.Show(row[nodeColumn])} has other coordinates on line {placed[node].Line}.");
            }
        }

        numbers.Finish();
        if (system == CoordinateSystem.None)
        {
            lines.Warn(header.Line, $"There are no columns x and y, or lat and lon, so the nodes have no coordinates.");
            return (system, []);
        }

        return (system, [.. Enumerable.Range(0, nodes.Count).Select(PointOf)]);

        bool HasNodes(TableHeader line) => NodeRole(line, options) is not null;

        bool HasAxes(TableHeader line) => AxesOf(line, options).System != CoordinateSystem.None;

        double Number(TableRow row, int column, ColumnRole role) =>
            numbers.Read(row[column], role.Description, row.Separator, row.Line);

        Point PointOf(int node) => placed.TryGetValue(node, out var entry) ? entry.Point : throw lines.Error(
            null,
            $"The edge list's node {Fields.Show(nodes.NameOf(node))} is not in the column {Fields.Show(header.Names[nodeColumn])}.");
    }

    private static ColumnRole? NodeRole(TableHeader header, CsvOptions options) =>
        header.Has(ColumnRole.Node, options.NodeColumn) ? ColumnRole.Node
        : header.Has(ColumnRole.Label, options.NodeColumn) ? ColumnRole.Label
        : null;

    /// <summary>Columns that the user named come first, then geographic ones.</summary>
    private static (CoordinateSystem System, Axis X, Axis Y) AxesOf(TableHeader header, CsvOptions options)
    {
        Axis x = new(ColumnRole.X, options.XColumn), y = new(ColumnRole.Y, options.YColumn);
        Axis longitude = new(ColumnRole.Longitude, options.LongitudeColumn);
        Axis latitude = new(ColumnRole.Latitude, options.LatitudeColumn);
        bool isGeographic = (longitude.Name ?? latitude.Name) is not null
            || ((x.Name ?? y.Name) is null && (header.Has(longitude.Role) || header.Has(latitude.Role)));
        return isGeographic ? (CoordinateSystem.Geographic, longitude, latitude)
            : (x.Name ?? y.Name) is not null || header.Has(x.Role) || header.Has(y.Role) ? (CoordinateSystem.Planar, x, y)
            : (CoordinateSystem.None, x, y);
    }

    private readonly record struct Axis(ColumnRole Role, string? Name);
}
