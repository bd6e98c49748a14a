using System.CommandLine;

namespace MixinRouting.Cli;

/// <summary>The flags that choose the one search of a command, and where its indexes come from.</summary>
internal sealed class RouterFlags
{
    private readonly Option<string> _search = SearchFlags.Name(required: false);
    private readonly Option<string> _index =
        Flag.Text("--index", "FILE", "Indexes that 'mixinroute prepare' saved for the same input.");
    private readonly SearchFlags _settings;

    public RouterFlags(Command command)
    {
        command.Add(_search);
        command.Add(_index);
        _settings = new(command);
    }

    public string? IndexPath(Invocation call) => call.Input(call.Get(_index));

    public Router Prepare(Invocation call, Network network, int pairCount)
    {
        var named = call.Get(_search) is { } name ? SearchCatalog.Named(name) : null;
        named?.RequireFit(network, call.Terminal);
        var search = named ?? Suitability.BestFor(network, pairCount);
        (search, var prepared) = IndexPath(call) is { } path
            ? Load(call, network, path, named)
            : (search, _settings.Prepare(call, search.Recipe, network));

        // A search that the tool chose may give way to a plain one for a distance beyond int.
        var wide = search.LongRecipe
            ?? (named is null && network.Rules.IsEmpty ? SearchCatalog.Named("bidirectional").LongRecipe : null);
        return new(
            network,
            search.Recipe.Create(prepared, network),
            wide is null ? null : new(() => wide.Create(_settings.Prepare(call, wide, network), network)));
    }

    private (SearchDefinition Search, PreparedSearch Prepared) Load(
        Invocation call, Network network, string path, SearchDefinition? named)
    {
        using var file = IndexFile.Open(path, cancellationToken: call.Token);
        if (!file.IsFor(network.Graph))
        {
            throw new ToolException(
                $"'{path}' was prepared for another graph, other weights or other flags: its fingerprint differs.");
        }

        if (named is not null)
        {
            return (named, _settings.Prepare(call, named.Recipe, network, file));
        }

        // The search that the file was saved for is the one that finds all its indexes there, and leaves none over.
        Exception? mismatch = null;
        foreach (var search in SearchCatalog.All.Where(search => CanUse(search, network)))
        {
            try
            {
                var prepared = search.Recipe.Prepare(network, _settings.Options(call, file), call.Token);
                if (prepared.Indexes.Count == file.Kinds.Count)
                {
                    return (search, prepared);
                }
            }
            catch (Exception fault)
                when (fault is IndexFileException { Fault: IndexFileFault.Incomplete } or IndexMismatchException)
            {
                mismatch ??= fault as IndexMismatchException;
            }
        }

        string kinds = string.Join(", ", file.Kinds.DefaultIfEmpty("no index"));
        throw mismatch ?? new ToolException($"'{path}' holds {kinds}, which fits no search for this input and its turn rules.");
    }

    private static bool CanUse(SearchDefinition search, Network network) =>
        (search.ObeysRules || network.Rules.IsEmpty)
            && !(search.NeedsCoordinates && network.Graph.CoordinateSystem == CoordinateSystem.None);
}
