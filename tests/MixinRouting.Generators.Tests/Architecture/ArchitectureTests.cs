using System.Text.RegularExpressions;
using static MixinRouting.Generators.Tests.Architecture.LibraryFolders;

namespace MixinRouting.Generators.Tests.Architecture;

public class ArchitectureTests
{
    public static TheoryData<string> EachTechnique => [.. Techniques];

    [Fact]
    public void Primitives_need_only_the_base_library() => AssertCompiles([PrimitivesFolder], "MixinRouting.Primitives.BitSet");

    [Fact]
    public void The_core_compiles_without_storage_and_techniques() =>
        AssertCompiles([.. Core, PrimitivesFolder], "MixinRouting.Runtime.SearchEngine`1");

    [Fact]
    public void Storage_compiles_without_techniques() => AssertCompiles(Foundation, "MixinRouting.IndexFile");

    [Theory]
    [MemberData(nameof(EachTechnique))]
    [InlineData("Searching/Aspects")]
    [InlineData("Searching/Queues")]
    public void A_technique_needs_only_the_public_API_and_what_it_declares(string folder)
    {
        string[] declared = DeclaredBy(folder);
        string[] unknown = [.. declared.Except(Techniques)];
        Assert.True(unknown.Length == 0, $"{folder}/Dependencies.txt names what is no technique: {string.Join(", ", unknown)}.");

        string[] errors = ErrorsOfCopy(folder, declared);
        Assert.True(
            errors.Length == 0,
            $"{folder} uses an internal member of the core or of Storage, or a folder that its Dependencies.txt does not name:\n"
            + string.Join('\n', errors.Take(10)));
    }

    [Theory]
    [MemberData(nameof(EachTechnique))]
    public void A_technique_does_not_compile_without_each_folder_that_it_declares(string folder)
    {
        string[] declared = DeclaredBy(folder);
        foreach (string dependency in declared)
        {
            string[] errors = ErrorsOfCopy(folder, declared.Except([dependency]));
            Assert.True(errors.Length > 0, $"{folder} does not use {dependency}. Remove it from Dependencies.txt.");
        }
    }

    [Theory]
    [InlineData("MixinRouting.Graph.FromOwnedArcs<int>(0, [], [], [])")]
    [InlineData("typeof(MixinRouting.Storage.FileFormat)")]
    [InlineData("typeof(MixinRouting.ContractionHierarchy)")]
    public void A_technique_cannot_reach_internals_or_undeclared_folders(string expression)
    {
        string[] errors = ErrorsOfCopy("Searching/Aspects", [], $"class Intruder {{ object value = {expression}; }}");
        Assert.Single(errors);
    }

    [Fact]
    public void No_technique_depends_on_itself_through_others() => Assert.Empty(OnCycles(Techniques, DeclaredBy));

    [Fact]
    public void A_cycle_of_three_is_found()
    {
        var declared = new[] { ("A", "B"), ("B", "C"), ("B", "E"), ("C", "A"), ("D", "A") }
            .ToLookup(arrow => arrow.Item1, arrow => arrow.Item2);
        Assert.Equal(["A", "B", "C"], OnCycles(["A", "B", "C", "D", "E"], folder => [.. declared[folder]]));
    }

    [Fact]
    public void The_picture_in_the_manual_shows_the_declared_dependencies()
    {
        string page = File.ReadAllText(Manual.PathOf("architecture.md"));
        var drawn = Regex.Matches(page, @"(\w+) --> (\w+)")
            .Where(arrow => Techniques.Contains(arrow.Groups[1].Value))
            .Select(arrow => arrow.Value);
        var declared = Techniques.SelectMany(DeclaredBy, (folder, dependency) => $"{folder} --> {dependency}");

        Assert.Equal(declared.Order(StringComparer.Ordinal), drawn.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_generator_names_no_aspect_but_the_default_queues()
    {
        var words = Checkout.TreesIn(Path.Combine(Checkout.Root, "generators", "MixinRouting.Generators"))
            .SelectMany(tree => tree.GetRoot().DescendantTokens())
            .SelectMany(token => token.Text.Split(['"', '.', '<', '`', '\'']))
            .ToHashSet();
        var aspects = typeof(Graph).Assembly.GetExportedTypes()
            .Where(type => type.IsDefined(typeof(AspectAttribute), inherit: false));

        Assert.Equal(
            ["BucketQueue", "QuaternaryHeap"],
            aspects.Select(type => type.Name.Split('`')[0]).Where(words.Contains).Order(StringComparer.Ordinal));
    }

    private static void AssertCompiles(string[] folders, string expectedType)
    {
        var compilation = Compile("Part", folders);
        Assert.NotNull(compilation.GetTypeByMetadataName(expectedType));
        Assert.Empty(ErrorsAmong(compilation.GetDiagnostics()));
    }

    private static string[] OnCycles(IEnumerable<string> folders, Func<string, string[]> dependenciesOf)
    {
        return [.. folders.Where(ReachesItself)];

        bool ReachesItself(string start)
        {
            var reached = new HashSet<string>();
            var pending = new Stack<string>([start]);
            while (pending.TryPop(out string folder))
            {
                foreach (string dependency in dependenciesOf(folder).Where(reached.Add))
                {
                    pending.Push(dependency);
                }
            }

            return reached.Contains(start);
        }
    }
}
