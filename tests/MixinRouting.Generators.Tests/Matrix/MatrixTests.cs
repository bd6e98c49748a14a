using System.Collections.Concurrent;
using MixinRouting.Generators.Model;
using Xunit.Abstractions;

namespace MixinRouting.Generators.Tests.Matrix;

/// <summary>
/// Every composition is refused or exact. MIXINROUTING_MATRIX=Landmarks keeps only the sets that name that aspect, and
/// <c>--filter "DisplayName~part: 3"</c> runs one part.
/// </summary>
public class MatrixTests(ITestOutputHelper output)
{
    private const int PartCount = 10;
    private const int TanglesForEachSearch = 3;

    private static readonly string Wanted = Environment.GetEnvironmentVariable("MIXINROUTING_MATRIX") ?? "";
    private static readonly Lazy<Scenario[]> Tangles = new(() => [.. Enumerable.Range(0, 101).Select(Scenario.Tangle)]);

    public static TheoryData<int> Parts => [.. Enumerable.Range(0, PartCount)];

    [Theory, MemberData(nameof(Parts))]
    public void Every_pair_and_triple_is_refused_or_exact(int part) =>
        AssertRefusedOrExact(Compositions.UpToTriples().Where((_, index) => index % PartCount == part));

    [Fact]
    public void Larger_sets_are_refused_or_exact() => AssertRefusedOrExact(Compositions.Larger());

    [Fact]
    public void The_catalog_has_every_aspect_metric_and_shape_of_the_library()
    {
        static IEnumerable<Type> PartsOf(Type type) =>
            type.GenericTypeArguments.SelectMany(PartsOf).Append(type.IsGenericType ? type.GetGenericTypeDefinition() : type);

        var needed = typeof(Graph).Assembly.ExportedTypes.Where(type =>
            type.IsDefined(typeof(AspectAttribute), inherit: false)
            || (type.IsValueType
                && type.GetInterfaces().Any(face => face == typeof(IMetric) || face.Name == typeof(IGeometricContainer<>).Name)));

        // The aspects for grids have their own tests, since the matrix runs on stored graphs.
        needed = needed.Where(type => !type.IsAssignableTo(typeof(IUsesIndex<GridMap>)));
        Assert.Empty(needed.Except(Catalog.BuiltIn.SelectMany(entry => entry.Forms).SelectMany(PartsOf)));
    }

    [Fact]
    public void The_catalog_has_every_hook()
    {
        var implemented = Catalog.Samples.Select(entry => entry.Forms[0])
            .Append(typeof(Counting))
            .SelectMany(type => type.GetInterfaces());

        // The hooks for states have a matrix of their own, in StateMatrixTests.
        var hooks = HookInfo.All.Where(hook => !hook.SeesStates);
        Assert.Empty(hooks.Select(hook => hook.Interface).Except(implemented.Select(face => face.Name)));
    }

    private static string FailureOf(Type search, Type[] aspects, int index)
    {
        string failure = FailureOf(search, aspects, Tangles.Value, index * TanglesForEachSearch, TanglesForEachSearch);

        // A town takes long, so only pairs of built-in aspects run there, and the larger sets, which bring in all the others.
        bool isBuiltIn = aspects.All(aspect => aspect.Assembly == typeof(Graph).Assembly);
        if (failure is null && (aspects.Length > 3 || (aspects.Length < 3 && isBuiltIn)))
        {
            failure = FailureOf(search, aspects, Scenario.Towns, index, count: 1);
        }

        return failure;
    }

    private static string FailureOf(Type search, Type[] aspects, Scenario[] scenarios, int first, int count)
    {
        int examined = 0;
        foreach (var scenario in scenarios.Concat(scenarios).Skip(first % scenarios.Length))
        {
            try
            {
                new SearchExam(scenario, new(scenario, aspects), scenario.Construct(search)).Run();
                if (++examined == count)
                {
                    return null;
                }
            }
            catch (BridgingException)
            {
                // Arc bridging cannot express all rules, and says so when preparing. The next graph takes this one's place.
            }
            catch (Exception error)
            {
                return $"{Compositions.Spell(aspects)} in {scenario}: {error}";
            }
        }

        return $"{Compositions.Spell(aspects)} could be prepared on only {examined} graphs.";
    }

    private void AssertRefusedOrExact(IEnumerable<Type[]> candidates)
    {
        var sets = candidates.Where(set => Compositions.Spell(set).Contains(Wanted, StringComparison.Ordinal)).ToList();
        var verdicts = sets.Zip(Compositions.ProblemsOf(sets), (set, problems) => (Set: set, Problems: problems)).ToList();
        Assert.All(verdicts.SelectMany(verdict => verdict.Problems), problem => Assert.StartsWith("MXR0", problem.Descriptor.Id));

        var accepted = verdicts.Where(verdict => verdict.Problems.Length == 0).Select(verdict => verdict.Set).ToList();
        output.WriteLine($"{accepted.Count} of {sets.Count} sets compile.");
        Assert.True(Wanted != "" || accepted.Count > sets.Count / 5, "The rules refuse far more than they used to.");

        var searches = Compositions.Compile(accepted);
        var failures = new ConcurrentBag<string>();
        Parallel.For(0, searches.Length, index => failures.Add(FailureOf(searches[index], accepted[index], index)));
        string[] wrong = [.. failures.OfType<string>().OrderBy(failure => failure.Length)];
        Assert.True(wrong.Length == 0, $"{wrong.Length} searches are wrong:\n{string.Join("\n\n", wrong.Take(8))}");
    }
}
