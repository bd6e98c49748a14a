namespace MixinRouting.Cli.Searches;

/// <summary>All searches, in the order in which the tool lists and compares them.</summary>
internal static class SearchCatalog
{
    public static IReadOnlyList<SearchDefinition> All { get; } =
        [.. PlainSearches.All, .. ContainerSearches.All, .. TurnSearches.All, .. OracleSearches.All];

    public static SearchDefinition Named(string name) =>
        All.FirstOrDefault(search => search.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw ToolException.Usage(
            $"There is no search '{name}'. The searches are: {string.Join(", ", All.Select(search => search.Name))}.");
}
