using System.Numerics;
using MixinRouting.IO.Text;

namespace MixinRouting.IO.DimacsFiles;

/// <summary>Reads a <c>.co</c> file, which must place each node of its graph exactly once.</summary>
internal static class DimacsCoordinateReader
{
    private const double UnitsInADegree = 1e6;

    public static Graph<TWeight> Read<TWeight>(
        LineReader lines, Graph<TWeight> graph, NumberedNodes names, CoordinateSystem? system)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var records = new DimacsRecords(lines, 'v', "v NODE X Y");
        var numbers = new NumberReader(lines);
        var points = new Point[graph.NodeCount];
        var linesOfNodes = new long[graph.NodeCount];
        while (lines.TryRead(out var line))
        {
            if (records.TryParsePlain(line, out long id, out long x, out long y))
            {
                Place(id, x, y);
            }
            else if (records.Parse(line) is [var node, var first, var second])
            {
                Place(records.ParseCount(node, "node"), ReadCoordinate(first), ReadCoordinate(second));
            }
        }

        numbers.Finish();
        int missing = Array.IndexOf(linesOfNodes, 0);
        if (missing >= 0)
        {
            throw lines.Error(
                null, $"Node {names.NameOf(missing)} has no coordinates. The file is cut off, or belongs to another graph.");
        }

        bool isKnownMap = records.MentionsGeography
            || Path.GetFileName(lines.File).StartsWith("USA-road", StringComparison.Ordinal);
        system ??= isKnownMap ? CoordinateSystem.Geographic : CoordinateSystem.Planar;
        if (system == CoordinateSystem.Planar)
        {
            return graph.WithCoordinates(points);
        }

        // Nothing that is called a map lies within 20 metres of 0°N 0°E, so such small numbers are degrees already.
        double unit = Array.TrueForAll(points, point => new GeoPoint(point.Y, point.X).IsValid) ? 1 : UnitsInADegree;
        var positions = Array.ConvertAll(points, point => new GeoPoint(point.Y / unit, point.X / unit));
        int outside = Array.FindIndex(positions, position => !position.IsValid);
        if (outside >= 0)
        {
            throw lines.Error(
                linesOfNodes[outside],
                $"{points[outside].X} and {points[outside].Y} are no longitude and latitude in millionths of a degree.");
        }

        return graph.WithGeographicCoordinates(positions);

        double ReadCoordinate(string text) => numbers.Read(text, "coordinate", records.Separator, lines.Line);

        void Place(long id, double x, double y)
        {
            long node = id - names.First;
            if (node < 0 || node >= points.Length)
            {
                throw lines.Error(
                    $"The graph has no node {id}: its nodes are {names.First} to {points.Length - 1 + names.First}.");
            }

            if (linesOfNodes[node] != 0)
            {
                throw lines.Error($"Node {id} has coordinates on line {linesOfNodes[node]} already.");
            }

            points[node] = new(x, y);
            linesOfNodes[node] = lines.Line;
        }
    }
}
