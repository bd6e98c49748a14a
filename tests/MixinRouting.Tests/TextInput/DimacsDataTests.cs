using MixinRouting.IO;

namespace MixinRouting.Tests;

public class DimacsDataTests
{
    [DataFact("dimacs/USA-road-t.NY.gr.gz", "dimacs/USA-road-d.NY.co.gz")]
    public void New_York_finds_its_coordinates_under_the_other_metric_and_reads_them_as_degrees()
    {
        string path = SharedData.PathOf("dimacs/USA-road-t.NY.gr.gz");
        var graph = Dimacs.Read(path, Dimacs.FindCoordinates(path)).Graph;
        Assert.Equal((264_346, 733_846), (graph.NodeCount, graph.ArcCount));
        Assert.Equal(40.8, graph.GeoPointOf(0).LatitudeDegrees, 0.6);
        Assert.Equal(-74, graph.GeoPointOf(0).LongitudeDegrees, 0.6);
    }

    [DataFact("dimacs/rome99.gr")]
    public void Rome_has_no_coordinates()
    {
        string path = SharedData.PathOf("dimacs/rome99.gr");
        var graph = Dimacs.Read(path, Dimacs.FindCoordinates(path), new() { OnWarning = Assert.Fail }).Graph;
        Assert.Equal((3353, 8870, CoordinateSystem.None), (graph.NodeCount, graph.ArcCount, graph.CoordinateSystem));
    }
}
