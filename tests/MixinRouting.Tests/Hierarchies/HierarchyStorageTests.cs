using static MixinRouting.Tests.HierarchyAssert;
using static MixinRouting.Tests.HierarchySearchTests;

namespace MixinRouting.Tests;

public class HierarchyStorageTests : StorageFolder
{
    private static readonly Graph<int> Ring =
        TestGraphs.Of(6, (0, 1, 0), (1, 2, 0), (2, 3, 4), (3, 4, 1), (4, 5, 2), (5, 0, 3), (3, 2, 5));
    private static readonly Graph<int> TwoWayRing = TestGraphs.Of(6, [.. HierarchyGraphs.BothWays(HierarchyGraphs.ArcsOf(Ring))]);

    [Theory]
    [InlineData("one-way-hierarchy.mxr")]
    [InlineData("two-way-hierarchy.mxr")]
    public void A_file_saved_earlier_still_holds_an_exact_hierarchy(string name)
    {
        var graph = name.StartsWith("one", StringComparison.Ordinal) ? Ring : TwoWayRing;
        string path = Path.Combine(SharedData.RepositoryRoot, "tests", "MixinRouting.Tests", "Hierarchies", name);
        IsExact(graph, IndexFile.Load<ContractionHierarchy>(path, graph));
    }

    [Fact]
    public void A_saved_hierarchy_comes_back_exact() =>
        HierarchyGraphs.Awkward().Check(count: 30, property: graph =>
        {
            IndexFile.Save(FilePath, graph, [Build(graph)]);
            IsExact(graph, IndexFile.Load<ContractionHierarchy>(FilePath, graph));
        });

    [Fact]
    public void A_hierarchy_for_other_weights_is_refused() =>
        Assert.Throws<IndexMismatchException>(
            () => Upward.Prepare(Ring.WithWeights<int>(new int[7]), new() { Indexes = [Build(Ring)] }));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_forged_file_is_refused_or_answers_within_bounds(bool isSymmetric)
    {
        var graph = isSymmetric ? TwoWayRing : Ring;
        IndexFile.Save(FilePath, graph, [Build(graph)]);
        byte[] saved = File.ReadAllBytes(FilePath);
        var random = new Random(1);
        for (int attempt = 0; attempt < 400; attempt++)
        {
            File.WriteAllBytes(FilePath, saved.Mutated(random).WithChecksumsRepaired());
            var error = Record.Exception(() =>
            {
                var search = new Upward(
                    Upward.Prepare(graph, new() { Indexes = [IndexFile.Load<ContractionHierarchy>(FilePath, graph)] }));
                for (int pair = 0; pair < 36; pair++)
                {
                    search.FindRoute(pair / 6, pair % 6);
                }
            });
            Assert.True(
                error is null or IndexFileException or IndexMismatchException or OverflowException or InvalidDataException,
                $"{error}");
        }
    }
}
