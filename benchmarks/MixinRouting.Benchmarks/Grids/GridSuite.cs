using System.Diagnostics;
using MixinRouting.IO;

namespace MixinRouting.Benchmarks.Grids;

internal sealed partial class GridSuite : ISuite
{
    private const int DefaultStep = 10;

    // Some scenario files give only six significant digits.
    private const double Tolerance = 6e-6;

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(0.7);
    private static readonly TimeSpan MinMeasuring = TimeSpan.FromSeconds(0.5);

    public string Name => "grids";

    public string Description => "[STEP [MAP…]] A* and jump point search on every tenth Moving AI scenario, or with 1 on all";

    public void Run(string[] arguments)
    {
        int step = DefaultStep;
        if (arguments.Length > 0 && (!int.TryParse(arguments[0], out step) || step < 1))
        {
            throw new BenchmarkException($"The step is '{arguments[0]}'. It must be a whole number from 1 up.");
        }

        string[] paths = arguments.Length > 1 ? arguments[1..] : Directory.GetFiles(Workload.DataPath("grids"), "*.map");
        Console.WriteLine("| Map | Queries | A* µs | with cells | Jump points µs | with cells | Toggling a cell ns |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (string path in paths.Order(StringComparer.OrdinalIgnoreCase))
        {
            Measure(path, step);
        }
    }

    private static void Measure(string path, int step)
    {
        var grid = MovingAi.ReadMap(path);
        GridScenario[] scenarios = [.. MovingAi.ReadScenarios($"{path}.scen", grid).Where((_, index) => index % step == 0)];
        var stepping = new SteppingSearch(SteppingSearch.Prepare(grid));
        var jumping = new JumpingSearch(JumpingSearch.Prepare(grid));
        var cells = new List<GridCell>();
        Func<GridCell, GridCell, double?>[] queries =
        [
            (source, target) => stepping.FindDistance(source, target),
            (source, target) => stepping.FindNodes(source, target, cells),
            (source, target) => jumping.FindDistance(source, target),
            (source, target) => jumping.FindNodes(source, target, cells),
        ];
        string times = string.Join(" | ", queries.Select(query => $"{QueryMicroseconds(query, scenarios):F1}"));
        string name = Path.GetFileNameWithoutExtension(path);
        Console.WriteLine($"| {name} | {scenarios.Length} | {times} | {ToggleNanoseconds(grid):F0} |");
    }

    /// <summary>The mean time of a warm query in the median pass. A pass can take seconds, and then there is only one.</summary>
    private static double QueryMicroseconds(Func<GridCell, GridCell, double?> query, GridScenario[] scenarios)
    {
        var random = new Random(1);
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < WarmUp)
        {
            _ = Answer(query, scenarios.AsSpan(random.Next(scenarios.Length), 1));
        }

        var passes = new List<double>();
        while (passes.Sum() < MinMeasuring.TotalSeconds)
        {
            passes.Add(Timing.Once(() => Answer(query, scenarios)).Seconds);
        }

        return 1e6 * passes.Order().ElementAt(passes.Count / 2) / scenarios.Length;
    }

    /// <summary>Checks each answer against its published length, and returns the sum of them all.</summary>
    private static double Answer(Func<GridCell, GridCell, double?> query, ReadOnlySpan<GridScenario> scenarios)
    {
        double sum = 0;
        foreach (var (source, target, published, _) in scenarios)
        {
            double distance = query(source, target) ?? double.PositiveInfinity;
            if (Math.Abs(distance - published) > Tolerance * published)
            {
                throw new BenchmarkException($"The distance from {source} to {target} is {distance}, and not {published}.");
            }

            sum += distance;
        }

        return sum;
    }

    /// <summary>The time to open or close a random cell of a grid that a search with jump points uses.</summary>
    private static double ToggleNanoseconds(GridMap grid)
    {
        var random = new Random(1);
        GridCell[] cells = [.. Enumerable.Range(0, 100_000).Select(_ => grid.KeyOf(random.Next(grid.NodeCount)))];
        double seconds = Timing.MedianSeconds(() =>
        {
            Array.ForEach(cells, cell => grid.SetOpen(cell, !grid.IsOpen(cell)));
            return grid.Version;
        });
        return 1e9 * seconds / cells.Length;
    }

    [Search<GridMap, double>, Mixin<OctileDistance>]
    private partial struct SteppingSearch;

    [Search<GridMap, double>, Mixin<OctileDistance>, Mixin<JumpPoints>]
    private partial struct JumpingSearch;
}
