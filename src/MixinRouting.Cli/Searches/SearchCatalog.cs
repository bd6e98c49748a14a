namespace MixinRouting.Cli.Searches;

/// <summary>All searches, in the order in which the tool lists and compares them.</summary>
/// <remarks>
/// To add a search, declare it and give it an entry in one of the classes that <see cref="All"/> names. The declaration leaves
/// its observer open. Closed with <c>NoTracing</c>, it answers queries at full speed. Closed with <c>Tracing</c>, it is the twin
/// from which <c>compare</c> takes its counts and pictures.
/// </remarks>
internal static class SearchCatalog
{
    public static IReadOnlyList<SearchDefinition> All { get; } =
        [.. PlainSearches.All, .. ContainerSearches.All, .. TurnSearches.All, .. OracleSearches.All, .. GridSearches.All];

    public static SearchDefinition Named(string name) =>
        All.FirstOrDefault(search => search.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw ToolException.Usage(
            $"There is no search '{name}'. The searches are: {string.Join(", ", All.Select(search => search.Name))}.");
}
