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
        bool hasCoordinates = system != CoordinateSystem.None;
        int xColumn = hasCoordinates ? header.Require(xAxis.Role, xAxis.Name) : 0;
        int yColumn = hasCoordinates ? header.Require(yAxis.Role, yAxis.Name) : 0;

        var numbers = new NumberReader(lines);
        var placed = new Dictionary<int, (Point Point, long Line)>();
        foreach (var row in table.ReadRows(header))
        {
            int node = nodes.Add(lines, row, nodeColumn, ColumnRole.Node);
            Point point = hasCoordinates ? new(Number(row, xColumn, xAxis.Role), Number(row, yColumn, yAxis.Role)) : default;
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
        if (!hasCoordinates)
        {
            lines.Warn(header.Line, $"There are no columns x and y, or lat and lon, so the nodes have no coordinates.");
            return (system, []);
        }

        return (system, [.. Enumerable.Range(0, nodes.Count).Select(PointOf)]);

        bool HasNodes(TableHeader line) => NodeRole(line, options) is not null;

        bool HasAxes(TableHeader line) => AxesOf(line, options).System != CoordinateSystem.None;

        double Number(TableRow row, int column, ColumnRole role) =>
            numbers.Read(row[column], role.Description, row.Separator, row.Line);

        Point PointOf(int node)
        {
            if (placed.TryGetValue(node, out var entry))
            {
                return entry.Point;
            }

            string column = Fields.Show(header.Names[nodeColumn]);
            throw lines.Error(null, $"The edge list's node {Fields.Show(nodes.NameOf(node))} is not in the column {column}.");
        }
    }

    private static ColumnRole? NodeRole(TableHeader header, CsvOptions options) =>
        Array.Find([ColumnRole.Node, ColumnRole.Label], role => header.Has(role, options.NodeColumn));

    /// <summary>Chooses the columns of the coordinates. Those that the user named come first, then geographic ones.</summary>
    private static (CoordinateSystem System, Axis X, Axis Y) AxesOf(TableHeader header, CsvOptions options)
    {
        var x = new Axis(ColumnRole.X, options.XColumn);
        var y = new Axis(ColumnRole.Y, options.YColumn);
        var longitude = new Axis(ColumnRole.Longitude, options.LongitudeColumn);
        var latitude = new Axis(ColumnRole.Latitude, options.LatitudeColumn);
        bool namesGeographic = longitude.Name is not null || latitude.Name is not null;
        bool namesPlanar = x.Name is not null || y.Name is not null;
        bool hasGeographic = header.Has(longitude.Role) || header.Has(latitude.Role);
        if (namesGeographic || (hasGeographic && !namesPlanar))
        {
            return (CoordinateSystem.Geographic, longitude, latitude);
        }

        bool isPlanar = namesPlanar || header.Has(x.Role) || header.Has(y.Role);
        return (isPlanar ? CoordinateSystem.Planar : CoordinateSystem.None, x, y);
    }

    /// <summary>The column of one coordinate, with the name that the user gave it, if any.</summary>
    private readonly record struct Axis(ColumnRole Role, string? Name);
}
