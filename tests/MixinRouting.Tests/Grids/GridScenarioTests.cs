using MixinRouting.IO;
using static MixinRouting.Tests.GridSearches;

namespace MixinRouting.Tests;

/// <summary>The published lengths of the Moving AI benchmarks. The suite <c>grids</c> can run A* on all scenarios too.</summary>
public sealed class GridScenarioTests
{
    private const int RoutesChecked = 40;

    [DataTheory("grids")]
    [InlineData("den520d", 888)]
    [InlineData("Aftershock", 1810)]
    [InlineData("Berlin_0_1024", 3850)]
    [InlineData("maze512-1-0", 12120)]
    [InlineData("random512-10-0", 1670)]
    public void Every_scenario_gets_its_published_length(string name, int scenarioCount)
    {
        string path = SharedData.PathOf($"grids/{name}.map");
        var grid = MovingAi.ReadMap(path);
        var scenarios = MovingAi.ReadScenarios($"{path}.scen", grid);
        var prepared = OctileJumps.Prepare(grid);
        var pool = new SearchPool<OctileJumps>(() => new(prepared));

        var distances = pool.RunBatch(scenarios, (search, scenario) => search.FindDistance(scenario.Source, scenario.Target));

        Assert.Equal(scenarioCount, scenarios.Length);
        foreach (var (scenario, distance) in scenarios.Zip(distances))
        {
            // Some files give only six significant digits.
            Assert.Equal(scenario.Distance, distance.Value, tolerance: 6e-6 * scenario.Distance);
        }

        var stepping = new Octile(Octile.Prepare(grid));
        var jumping = new OctileJumps(prepared);
        for (int index = scenarios.Length - 1; index >= 0; index -= scenarios.Length / RoutesChecked)
        {
            var (source, target) = (scenarios[index].Source, scenarios[index].Target);
            Assert.Equal(distances[index], LengthOf(grid, stepping.FindRoute(source, target).Nodes));
            Assert.Equal(distances[index], LengthOf(grid, jumping.FindRoute(source, target).Nodes));
        }
    }

    /// <summary>Adds up the weights of the grid's arcs along a route, and fails if one is missing.</summary>
    private static double LengthOf(GridMap grid, GridCell[] cells)
    {
        var arcs = new ArcList<double>();
        double length = 0;
        foreach (var (from, to) in cells.Zip(cells[1..]))
        {
            arcs.Clear();
            grid.AddOutgoingArcs(grid.NodeOf(from), arcs);
            length += arcs.Arcs.ToArray().Single(arc => arc.Neighbor == grid.NodeOf(to)).Weight;
        }

        return length;
    }
}
