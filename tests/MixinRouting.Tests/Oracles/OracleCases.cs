using System.Globalization;
using CsCheck;
using MixinRouting.IO;

namespace MixinRouting.Tests;

/// <summary>Graphs and checks that both oracles are tested with.</summary>
internal static class OracleCases
{
    public const string NewYork = "dimacs/USA-road-t.NY.gr.gz";
    public const string NewYorkAnswers = "dimacs/NY-t.expected";
    public const string Rome = "dimacs/rome99.gr";

    /// <summary>Awkward graphs as they are, made symmetric, without coordinates, and with weights whose sums overflow.</summary>
    public static Gen<Graph<int>> Graphs(int maxNodes) =>
        Gen.Select(TestGraphs.Awkward(maxNodes), Gen.Int[0, 4], (graph, kind) => kind switch
        {
            0 => Symmetric(graph),
            1 => WithoutCoordinates(graph),
            2 =>
                graph.WithWeights<int>(
                    [.. graph.Weights.ToArray().Select(w => w % 3 == 0 ? int.MaxValue - (w % 4) : w % 3 == 1 ? 1 << 30 : w)]),
            _ => graph,
        });

    public static Graph<int> Symmetric(Graph<int> graph) =>
        Graph.FromArcs<int>(
            graph.NodeCount,
            [.. graph.Tails, .. graph.Heads],
            [.. graph.Heads, .. graph.Tails],
            [.. graph.Weights, .. graph.Weights])
            .WithCoordinates(graph.Coordinates);

    public static Graph<int> WithoutCoordinates(Graph<int> graph) =>
        Graph.FromArcs(graph.NodeCount, graph.Tails, graph.Heads, graph.Weights);

    /// <summary>Drops a tenth of the arcs and gives another tenth a weight of zero.</summary>
    public static Graph<int> Roughened(Graph<int> graph, int seed)
    {
        var random = new Random(seed);
        var arcs = Enumerable.Range(0, graph.ArcCount).Where(_ => random.Next(10) > 0)
            .Select(arc => (graph.Tails[arc], graph.Heads[arc], random.Next(10) > 0 ? graph.Weights[arc] : 0));
        return TestGraphs.Of(graph.NodeCount, [.. arcs]).WithCoordinates(graph.Coordinates);
    }

    public static Graph<int> Read(string file) =>
        Dimacs.Read(SharedData.PathOf(file), Dimacs.FindCoordinates(SharedData.PathOf(file))).Graph;

    /// <summary>
    /// Checks distances, overflow and routes from every so many sources to all targets. No route may repeat a node.
    /// </summary>
    public static void AssertExact(Graph<int> graph, ISearch<int> search, int sourceStep = 1)
    {
        for (int source = 0; source < graph.NodeCount; source += sourceStep)
        {
            var expected = BellmanFord.From(graph, source);
            for (int target = 0; target < graph.NodeCount; target++)
            {
                if (expected[target] >= Distances.Overflow<int>())
                {
                    Assert.Throws<OverflowException>(() => search.FindDistance(source, target));
                    Assert.Throws<OverflowException>(() => search.FindRoute(source, target));
                    continue;
                }

                var route = search.FindRoute(source, target);
                Assert.Equal(expected[target], search.FindDistance(source, target));
                AssertSimpleRoute(graph, source, target, expected[target], route);
            }
        }
    }

    public static void AssertNewYork(Graph<int> graph, ISearch<int> search)
    {
        var lines = File.ReadLines(SharedData.PathOf(NewYorkAnswers)).Where(line => char.IsDigit(line[0])).ToList();
        Assert.Equal(1000, lines.Count);
        foreach (string text in lines)
        {
            int[] line = Array.ConvertAll(text.Split(' '), field => int.Parse(field, CultureInfo.InvariantCulture));
            Assert.Equal(line[2], search.FindDistance(line[0] - 1, line[1] - 1));
            AssertSimpleRoute(graph, line[0] - 1, line[1] - 1, line[2], search.FindRoute(line[0] - 1, line[1] - 1));
        }
    }

    /// <summary>Checks that a stage reports from 0 up to 1, and that cancelling within it ends the build.</summary>
    public static void AssertStage(string stage, Action<IProgress<PrepareProgress>, CancellationToken> build)
    {
        var reports = new List<PrepareProgress>();
        build(new OracleProgress(reports.Add), default);
        var fractions = reports.Where(report => report.Stage == stage).Select(report => report.Fraction).ToList();
        Assert.Equal(fractions.Order(), fractions);
        Assert.Equal((0, 1), (fractions[0], fractions[^1]));

        using var source = new CancellationTokenSource();
        var cancelling = new OracleProgress(report =>
        {
            if (report.Stage == stage && report.Fraction > 0)
            {
                source.Cancel();
            }
        });
        Assert.Throws<OperationCanceledException>(() => build(cancelling, source.Token));
    }

    public static byte[] Saved(Graph graph, params IIndex[] indexes) =>
        WithTemporaryFile(path =>
        {
            IndexFile.Save(path, graph, indexes);
            return File.ReadAllBytes(path);
        });

    public static TIndex Loaded<TIndex>(Graph graph, byte[] file, PrepareOptions options = null)
        where TIndex : class, IStorableIndex<TIndex, Graph<int>> =>
        WithTemporaryFile(path =>
        {
            File.WriteAllBytes(path, file);
            return IndexFile.Load<TIndex>(path, graph, options);
        });

    // Long routes are checked without an assertion for each arc, which would take most of the tests' time.
    private static void AssertSimpleRoute(Graph<int> graph, int source, int target, long? expected, Route<int> route)
    {
        bool isWalk = route.Arcs
            .Select((arc, step) => graph.Tails[arc] == route.Nodes[step] && graph.Heads[arc] == route.Nodes[step + 1])
            .All(fits => fits);
        bool isRight = route.Found
            ? isWalk && (route.Nodes[0], route.Nodes[^1]) == (source, target)
                && route.Nodes.Distinct().Count() == route.Nodes.Length
                && route.Distance == expected && route.Arcs.Sum(arc => (long)graph.Weights[arc]) == expected
            : expected is null;
        if (!isRight)
        {
            Assert.Fail($"From {source} to {target}: expected a simple route of {expected}, found {route}.");
        }
    }

    private static T WithTemporaryFile<T>(Func<string, T> use)
    {
        string path = Path.GetTempFileName();
        try
        {
            return use(path);
        }
        finally
        {
            File.Delete(path);
        }
    }
}

/// <summary>Passes progress on at once, on the thread that reports it.</summary>
internal sealed class OracleProgress(Action<PrepareProgress> report) : IProgress<PrepareProgress>
{
    public void Report(PrepareProgress value) => report(value);
}
