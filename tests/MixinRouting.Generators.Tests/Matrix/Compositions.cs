using MixinRouting.Generators.Model;
using MixinRouting.Generators.Reading;
using MixinRouting.Generators.Rules;

namespace MixinRouting.Generators.Tests.Matrix;

/// <summary>Lists sets of aspects, and puts them through the rules and the compiler.</summary>
internal static class Compositions
{
    private const int LargerSetCount = 240;
    private const int LargestSet = 9;

    /// <summary>
    /// Every form alone and in every pair; every triple of entries, each in some form. The order of a list is random.
    /// </summary>
    public static IEnumerable<Type[]> UpToTriples()
    {
        var random = new Random(1);
        Type[] forms = [.. Catalog.All.SelectMany(entry => entry.Forms)];
        var triples = Subsets(Catalog.All, 3)
            .Select(set => set.Select(entry => entry.Forms[random.Next(entry.Forms.Length)]).ToArray());
        foreach (var set in Enumerable.Range(0, 3).SelectMany(size => Subsets(forms, size)).Concat(triples))
        {
            random.Shuffle(set);
            yield return set;
        }
    }

    /// <summary>
    /// Nearly all large sets are refused, so these grow from random orders by taking each aspect that clashes with none so far.
    /// </summary>
    public static IEnumerable<Type[]> Larger()
    {
        Type[] forms = [.. Catalog.All.SelectMany(entry => entry.Forms)];
        var pairs = Subsets(forms, 2).ToList();
        var clashes = pairs.Zip(ProblemsOf(pairs))
            .Where(pair => pair.Second.Length > 0)
            .Select(pair => (pair.First[0], pair.First[1]))
            .ToHashSet();
        var random = new Random(2);
        for (int index = 0; index < LargerSetCount; index++)
        {
            var entries = Catalog.All.ToArray();
            random.Shuffle(entries);
            var set = new List<Type>();
            foreach (var form in entries.Select(entry => entry.Forms[random.Next(entry.Forms.Length)]))
            {
                bool isRefused = set.Exists(other => clashes.Contains((form, other)) || clashes.Contains((other, form)));
                if (!isRefused)
                {
                    set.Add(form);
                }
            }

            yield return [.. set.Take(random.Next(4, LargestSet + 1))];
        }
    }

    public static IEnumerable<T[]> Subsets<T>(IReadOnlyList<T> items, int size, int start = 0) =>
        size == 0
            ? [[]]
            : Enumerable.Range(start, items.Count - start)
                .SelectMany(first => Subsets(items, size - 1, first + 1), (first, rest) => (T[])[items[first], .. rest]);

    /// <summary>For each set, the errors that refuse it.</summary>
    public static IEnumerable<Problem[]> ProblemsOf(IReadOnlyList<Type[]> sets)
    {
        var compilation = Declare(sets).Parse();
        return sets.Select((_, index) => compilation.GetTypeByMetadataName($"Search{index}"))
            .Select(symbol => SearchReader.Read(symbol, compilation, default))
            .Select(search => SearchRules.Check(search).Where(problem => problem.RefusesSearch).ToArray());
    }

    public static Type[] Compile(IReadOnlyList<Type[]> sets)
    {
        var project = Declare(sets);
        var assembly = project.Load(project.Generate());
        return [.. sets.Select((_, index) => assembly.GetType($"Search{index}"))];
    }

    public static string Spell(Type[] set) =>
        $"[Search{string.Concat(set.Select(aspect => $", Mixin<{Catalog.Spell(aspect)}>"))}]";

    private static TestProject Declare(IReadOnlyList<Type[]> sets) =>
        new(string.Join('\n', sets.Select((set, index) => $"{Spell(set)} public partial struct Search{index};")));
}
