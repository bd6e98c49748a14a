using MixinRouting.Testing;

namespace MixinRouting.Tests;

public sealed class SavedSearchTests : StorageFolder
{
    private static readonly (int Source, int Target)[] Pairs = GraphGenerator.Pairs(SavedSearches.Graph.NodeCount, 60);

    public static TheoryData<string> Names => [.. SavedSearches.ByName.Keys];

    [Fact]
    public void The_searches_cover_every_index_of_the_library()
    {
        var covered = SavedSearches.ByName.Values
            .SelectMany(prepare => prepare(null).Prepared.Indexes).Select(index => index.GetType().Name);
        var all = typeof(IIndex).Assembly.GetTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IIndex)));

        // A grid stands in as its own index, and has nothing to save.
        Assert.Equal([nameof(GridMap)], all.Select(type => type.Name).Except(covered));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_loaded_search_gives_the_same_routes_and_saves_the_same_file(string name)
    {
        var (built, original) = SavedSearches.ByName[name](null);
        built.Save(FilePath);
        var (loaded, search) = Load(name);
        loaded.Save(FilePath + "2");

        Assert.Equal(built.SizeInBytes, loaded.SizeInBytes);
        Assert.Equal(File.ReadAllBytes(FilePath), File.ReadAllBytes(FilePath + "2"));
        Assert.All(
            Pairs,
            pair => Assert.Equal(
                original.FindRoute(pair.Source, pair.Target).Arcs,
                search.FindRoute(pair.Source, pair.Target).Arcs));
    }

    [Fact]
    public void One_file_holds_the_same_kind_for_two_layers()
    {
        SavedSearches.ByName["expanded"](null).Prepared.Save(FilePath);
        using var file = IndexFile.Open(FilePath);
        Assert.Equal(["expanded-graph", "landmarks", "landmarks"], file.Kinds.Order());
    }

    [Fact]
    public void A_file_of_another_search_is_completed_only_on_request_and_with_a_warning()
    {
        SavedSearches.ByName["hierarchy"](null).Prepared.Save(FilePath);
        Assert.Equal(IndexFileFault.Incomplete, Assert.Throws<IndexFileException>(() => Load("potentials")).Fault);

        using var file = IndexFile.Open(FilePath, buildMissing: true);
        var warnings = SavedSearches.ByName["potentials"](file).Prepared.Warnings;
        Assert.Contains(warnings, warning => warning.Contains("holds no LandmarkIndex"));
        Assert.DoesNotContain(warnings, warning => warning.Contains("Hierarchy"));
    }

    [Fact]
    public void Other_rules_and_other_coordinates_are_a_mismatch()
    {
        var graph = SavedSearches.Graph;
        var moved = graph.WithCoordinates([.. graph.Coordinates.ToArray().Reverse()]);
        SavedSearches.ByName["stack"](null).Prepared.Save(FilePath);
        using var file = IndexFile.Open(FilePath);

        Assert.Throws<IndexMismatchException>(
            () => SavedSearches.Stack.Prepare(graph, TurnRules.None(graph), new() { Settings = [file] }));
        Assert.Throws<IndexMismatchException>(
            () => SavedSearches.Stack.Prepare(moved, SavedSearches.Rules, new() { Settings = [file] }));
    }

    [Fact]
    public void Files_of_version_1_stay_readable()
    {
        string folder = Path.Combine(SharedData.RepositoryRoot, "tests", "MixinRouting.Tests", "Storage", "Saved");
        var graph = GraphFile.Load<int>(Path.Combine(folder, "graph-1.mxr"));
        using var file = IndexFile.Open(Path.Combine(folder, "indexes-1.mxr"));
        var options = new PrepareOptions { Settings = [file] };

        Assert.Equal((12, 36), (graph.NodeCount, graph.ArcCount));
        BellmanFord.AssertAllPairs(graph, new SavedSearches.Containers(SavedSearches.Containers.Prepare(graph, options)));
        Assert.All(ContainerSearches.EveryShape(graph, options), search => BellmanFord.AssertAllPairs(graph, search));
    }

    /// <summary>A forged file may give wrong routes, but must not crash, hang, or take memory beyond its size.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_mutated_file_is_refused_or_harmless(string name)
    {
        SavedSearches.ByName[name](null).Prepared.Save(FilePath);
        byte[] saved = await File.ReadAllBytesAsync(FilePath);
        int seed = int.TryParse(Environment.GetEnvironmentVariable("MIXINROUTING_SEED"), out int chosen) ? chosen : 1;
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("MIXINROUTING_MUTATIONS"), out chosen) ? chosen : 200;
        var random = new Random(seed);
        await Task.Run(() =>
        {
            for (int round = 0; round < rounds; round++)
            {
                byte[] mutated = saved.Mutated(random);
                if (round % 10 == 0 && !mutated.SequenceEqual(saved))
                {
                    Assert.IsType<IndexFileException>(Query(name, mutated));
                }

                var error = Query(name, mutated.WithChecksumsRepaired());
                Assert.True(
                    error is null or IndexFileException or IndexMismatchException or InvalidDataException or OverflowException,
                    $"Round {round}: {error}");
            }
        }).WaitAsync(TimeSpan.FromMinutes(1));
    }

    private (PreparedSearch Prepared, ISearch<int> Search) Load(string name)
    {
        using var file = IndexFile.Open(FilePath);
        return SavedSearches.ByName[name](file);
    }

    private Exception Query(string name, byte[] contents)
    {
        File.Delete(FilePath);
        File.WriteAllBytes(FilePath, contents);
        long before = GC.GetAllocatedBytesForCurrentThread();
        var error = Record.Exception(() =>
        {
            var search = Load(name).Search;
            foreach (var (source, target) in Pairs)
            {
                search.FindDistance(source, target);
                search.FindRoute(source, target);
            }
        });
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
        return error;
    }
}
