namespace MixinRouting.Cli.Tests;

public class RealDataTests : ToolTest
{
    [DataFact("dimacs/USA-road-t.NY.gr.gz", "dimacs/NY-t.expected")]
    public void Query_reproduces_the_expected_distances_in_New_York()
    {
        string expected = SharedData.PathOf("dimacs/NY-t.expected");
        Assert.Equal(
            File.ReadAllLines(expected),
            Run($"query {SharedData.PathOf("dimacs/USA-road-t.NY.gr.gz")} --pairs {expected}").Result.Split('\n'));
    }

    [DataTheory("dimacs/rome99.gr", "osm/yuba.osm.pbf")]
    [InlineData("dimacs/rome99.gr", "")]
    [InlineData("osm/yuba.osm.pbf", "--search turns --search turns+ch --search turns-copies")]
    public void Compare_finds_no_mismatch(string file, string flags)
    {
        var searches = Run($"compare {SharedData.PathOf(file)} --queries 30 --cold --json", flags).Json["searches"].AsArray();
        Assert.InRange(searches.Count(search => (int)search["mismatches"] == 0), Math.Max(3, searches.Count), 26);
    }
}
