namespace MixinRouting.Cli.Searches;

/// <summary>All searches, in the order in which the tool lists and compares them.</summary>
/// <remarks>
/// <para>
/// To add a search, declare it and give it an entry in one of the classes that <see cref="All"/> names. The declaration is a
/// bundle, which lists the mixins once. Inside it stand the same two searches each time: <c>Timed</c>, which answers queries, and
/// <c>Traced</c>, the twin from which <c>compare</c> takes its counts and pictures.
/// </para>
/// <para>
/// One open search that is closed with empty hooks would be shorter, but not free. Under a layer it would build the maps that
/// translate ids for observers, and check an index into them at each arc.
/// </para>
/// </remarks>
internal static class SearchCatalog
{
    public static IReadOnlyList<SearchDefinition> All { get; } =
        [.. PlainSearches.All, .. ContainerSearches.All, .. TurnSearches.All, .. OracleSearches.All];

    public static SearchDefinition Named(string name) =>
        All.FirstOrDefault(search => search.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw ToolException.Usage(
            $"There is no search '{name}'. The searches are: {string.Join(", ", All.Select(search => search.Name))}.");
}
