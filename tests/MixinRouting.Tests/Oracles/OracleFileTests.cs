namespace MixinRouting.Tests;

public class OracleFileTests
{
    // A ring with one-way chords, a dangling path 1-14-15 and a lone node.
    private static readonly Graph<int> Sample = TestGraphs.Of(
        17,
        [
            .. Enumerable.Range(0, 14)
                .SelectMany(node => new[] { (node, (node + 1) % 14, node % 5), ((node + 1) % 14, node, 3) }),
            (0, 7, 6), (9, 3, 2), (1, 14, 4), (14, 1, 4), (14, 15, 1),
        ]);

    private static readonly string SamplePath = Path.Combine(
        SharedData.RepositoryRoot, "tests", "MixinRouting.Tests", "Oracles", "oracles.mxr");

    [Fact]
    public void A_file_saved_earlier_gives_exact_answers()
    {
        using var file = IndexFile.Open(SamplePath);
        OracleCases.AssertExact(Sample, SeparatorHierarchy.Build(Sample, new() { Settings = [file] }));
        var prepared = TransitOverHierarchy.Prepare(Sample, new() { Settings = [file] });
        OracleCases.AssertExact(Sample, new TransitOverHierarchy(prepared));
    }

    [Fact]
    public void A_forged_separator_hierarchy_fails_cleanly() =>
        AssertForgeriesFailCleanly(
            OracleCases.Saved(Sample, SeparatorHierarchy.Build(Sample)),
            file => OracleCases.Loaded<SeparatorHierarchy>(Sample, file));

    [Theory, MemberData(nameof(TransitNodeTests.Filters), MemberType = typeof(TransitNodeTests))]
    public void Forged_transit_nodes_fail_cleanly(LocalityFilter filter)
    {
        var graph = Sample.WithCoordinates([.. Enumerable.Range(0, Sample.NodeCount).Select(node => new Point(node, node % 3))]);
        var index = TransitNodeIndex.Build(graph, TransitNodeTests.Levels(filter, 2, 7));
        AssertForgeriesFailCleanly(OracleCases.Saved(graph, index.Hierarchy, index), file =>
        {
            var loaded = OracleCases.Loaded<TransitNodeIndex>(graph, file);
            return new TransitOverDijkstra(TransitOverDijkstra.Prepare(graph, new() { Indexes = [loaded] }));
        });
    }

    /// <summary>Forged distances cannot be noticed, but all queries must end, with an answer or with a clear error.</summary>
    private static void AssertForgeriesFailCleanly(byte[] file, Func<byte[], ISearch<int>> load)
    {
        var random = new Random(1);
        var errors = Enumerable.Range(0, 400)
            .Select(_ => Record.Exception(() => AskAll(load(file.Mutated(random).WithChecksumsRepaired()))))
            .ToList();
        Assert.All(errors, error => Assert.True(
            error is null or IndexFileException or IndexMismatchException or InvalidDataException or OverflowException,
            error?.ToString()));
        Assert.Contains(errors, error => error is IndexFileException);
        Assert.Contains(errors, error => error is InvalidDataException);

        static void AskAll(ISearch<int> search)
        {
            for (int pair = 0; pair < Sample.NodeCount * Sample.NodeCount; pair++)
            {
                var (source, target) = Math.DivRem(pair, Sample.NodeCount);
                Assert.Equal(search.FindDistance(source, target) is not null, search.FindRoute(source, target).Found);
            }
        }
    }
}
