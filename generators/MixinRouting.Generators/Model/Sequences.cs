namespace MixinRouting.Generators.Model;

internal static class Sequences
{
    /// <summary>Keeps the first item with each key. It replaces <c>DistinctBy</c>, which .NET Standard lacks.</summary>
    public static IEnumerable<T> FirstOfEach<T, TKey>(this IEnumerable<T> items, Func<T, TKey> keyOf) =>
        items.GroupBy(keyOf, (_, same) => same.First());
}
