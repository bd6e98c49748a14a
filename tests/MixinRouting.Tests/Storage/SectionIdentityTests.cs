using MixinRouting.Storage;

namespace MixinRouting.Tests;

/// <summary>Files with sections that could be taken for one another.</summary>
public sealed partial class SectionIdentityTests : StorageFolder
{
    private static readonly Graph<int> Graph = SavedSearches.Graph;

    internal interface IAxis
    {
        static abstract int Of(GridPoint point);
    }

    [Fact]
    public void Shapes_of_one_simple_name_load_as_themselves()
    {
        TwoStrips.Prepare(Graph).Save(FilePath);
        using var file = IndexFile.Open(FilePath);
        const string Here = "MixinRouting.Tests.SectionIdentityTests";
        Assert.Equal(
            [$"containers/{Here}+Strip`1[{Here}+X+Axis]", $"containers/{Here}+Strip`1[{Here}+Y+Axis]"], file.Kinds.Order());
        BellmanFord.AssertAllPairs(Graph, new TwoStrips(TwoStrips.Prepare(Graph, new() { Settings = [file] })));
    }

    [Fact]
    public void A_shape_is_not_loaded_from_its_namesake_s_file()
    {
        IndexFile.Save(FilePath, Graph, [ContainerIndex<Strip<X.Axis>>.Build(Graph)]);
        var error = Assert.Throws<IndexFileException>(() => IndexFile.Load<ContainerIndex<Strip<Y.Axis>>>(FilePath, Graph));
        Assert.Equal(IndexFileFault.Incomplete, error.Fault);
    }

    [Fact]
    public void Long_and_foreign_names_become_valid_and_distinct_kinds()
    {
        string[] names = ["Größe", "Grüße", new string('a', 300) + "x", new string('a', 300) + "y"];
        Assert.All(names, name => Assert.True(FileFormat.IsValidKind(IndexFile.ToKind(name))));
        Assert.Distinct(names.Select(IndexFile.ToKind));
    }

    [Fact]
    public void Two_types_of_one_kind_are_refused()
    {
        IIndex[] indexes = [ContainerIndex<BoundingBox>.Build(Graph), ContainerIndex<FalseBox>.Build(Graph)];
        var error = Assert.Throws<InvalidOperationException>(() => IndexFile.Save(FilePath, Graph, indexes));
        Assert.Matches("BoundingBox.*FalseBox.*'containers/box'", error.Message);
        Assert.Empty(Directory.GetFiles(Folder));
    }

    [Fact]
    public void Two_types_that_write_the_same_may_share_a_kind()
    {
        TwoMetrics.Prepare(Graph).Save(FilePath);
        using var file = IndexFile.Open(FilePath);
        BellmanFord.AssertAllPairs(Graph, new TwoMetrics(TwoMetrics.Prepare(Graph, new() { Settings = [file] })));
    }

    [Fact]
    public void A_search_with_two_hierarchies_loads_its_own_file()
    {
        var other = InOrder(Enumerable.Range(0, Graph.NodeCount));
        var transit = TransitNodeIndex.Build(Graph);
        SavedSearches.Transit.Prepare(Graph, new() { Indexes = [other, transit] }).Save(FilePath);

        using var file = IndexFile.Open(FilePath);
        var loaded = SavedSearches.Transit.Prepare(Graph, new() { Settings = [file] });
        Assert.Equal(other.Order, loaded.Index<ContractionHierarchy>().Order);
        Assert.Equal(transit.Hierarchy.Order, loaded.Index<TransitNodeIndex>().Hierarchy.Order);
        BellmanFord.AssertAllPairs(Graph, new SavedSearches.Transit(loaded));
        loaded.Save(FilePath + "2");
        Assert.Equal(File.ReadAllBytes(FilePath), File.ReadAllBytes(FilePath + "2"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void An_index_gets_the_one_it_holds_wherever_that_was_listed(int held)
    {
        ContractionHierarchy[] hierarchies = [InOrder(Enumerable.Range(0, Graph.NodeCount)), ContractionHierarchy.Build(Graph)];
        IndexFile.Save(FilePath, Graph, [.. hierarchies, TransitNodeIndex.Build(Graph, new() { Indexes = [hierarchies[held]] })]);
        Assert.Equal(hierarchies[held].Order, IndexFile.Load<TransitNodeIndex>(FilePath, Graph).Hierarchy.Order);
    }

    private static ContractionHierarchy InOrder(IEnumerable<int> order) =>
        ContractionHierarchy.Build(Graph, new() { Settings = [new ContractionOptions { Order = [.. order] }] });

    internal readonly record struct Strip<TAxis>(int Min, int Max) : IGeometricContainer<Strip<TAxis>>
        where TAxis : IAxis
    {
        public static Strip<TAxis> Enclose(ArcTargets targets)
        {
            var strip = new Strip<TAxis>(int.MaxValue, int.MinValue);
            foreach (var point in targets.Outline)
            {
                strip = new(Math.Min(strip.Min, TAxis.Of(point)), Math.Max(strip.Max, TAxis.Of(point)));
            }

            return strip;
        }

        public bool Contains(GridPoint origin, GridPoint point) => Min <= TAxis.Of(point) && TAxis.Of(point) <= Max;
    }

    internal readonly struct FalseBox : IGeometricContainer<FalseBox>
    {
        public static string Name => "box";

        public static FalseBox Enclose(ArcTargets targets) => default;

        public bool Contains(GridPoint origin, GridPoint point) => true;
    }

    [Search, Mixin<ContainerPruning<Strip<X.Axis>>>, Mixin<ContainerPruning<Strip<Y.Axis>>>]
    internal partial struct TwoStrips;

    [Search, Mixin<GoalDirected<Euclidean>>, Mixin<GoalDirected<Manhattan>>]
    internal partial struct TwoMetrics;

    internal static class X
    {
        internal readonly struct Axis : IAxis
        {
            public static int Of(GridPoint point) => point.X;
        }
    }

    internal static class Y
    {
        internal readonly struct Axis : IAxis
        {
            public static int Of(GridPoint point) => point.Y;
        }
    }
}
