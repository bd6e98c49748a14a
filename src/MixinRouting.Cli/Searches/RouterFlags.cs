using System.CommandLine;
using MixinRouting.Cli.Commands;
using MixinRouting.Cli.Input;

namespace MixinRouting.Cli.Searches;

/// <summary>The flags that choose the one search of a command, and where its indexes come from.</summary>
internal sealed class RouterFlags
{
    private const string OtherGraph = "was prepared for another graph, or with another --undirected, --decimals or weight column";
    private const string OtherMap = "was prepared for another map, or before this one was changed";
    private const string OtherInput = "was prepared with other turn rules (--forbid, --u-turns) or other coordinates";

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

    public Router Prepare(Invocation call, InputNetwork network, int pairCount)
    {
        var named = call.Get(_search) is { } name ? SearchCatalog.Named(name) : null;
        named?.RequireFit(network, call.Terminal);
        var (search, prepared) = IndexPath(call) is { } path
            ? Load(call, network, path, named)
            : Build(call, network, named ?? Suitability.BestFor(network, pairCount));
        if (search.GridRecipe is { } onGrid)
        {
            return Router.OnGrid(network, onGrid.Create(prepared, network));
        }

        // Where a distance overflows an int, a search that needs int gives way to another. That is not done if the user chose it
        // and the overflow is not due to the tool's own scaling of the weights.
        bool mayBeReplaced = named is null || network.Unit.Factor > 1;
        bool canWiden = search.TakesLongWeights || mayBeReplaced;
        return new(network, search.Recipe.Create(prepared, network), canWiden ? new(Widen) : null);

        ISearch<long> Widen()
        {
            var wide = Suitability.BeyondInt(search, network, pairCount, isLoaded: IndexPath(call) is not null);
            if (named is { TakesLongWeights: false })
            {
                call.Terminal.Warn(
                    $"A route {network.TooLongForInt}, so '{wide.Name}' answers such pairs in place of '{named.Name}'."
                    + (network.Grid is null ? " Fewer --decimals avoid that." : ""));
            }

            // The warnings of this preparation are dropped, because the 32-bit one has given the same ones.
            var recipe = wide.LongRecipe!;
            return recipe.Create(recipe.Prepare(network, _settings.Options(call), call.Token), network);
        }
    }

    private static bool IsMisfit(Exception fault) =>
        fault is IndexFileException { Fault: IndexFileFault.Incomplete } or IndexMismatchException;

    private static ToolException Misfit(string path, string fault, SearchDefinition? search) =>
        new($"'{path}' {fault}. Make an index with 'mixinroute prepare GRAPH --search {search?.Name ?? "NAME"}', "
            + "and the input flags of this command.");

    private (SearchDefinition Search, PreparedSearch Prepared) Build(
        Invocation call, InputNetwork network, SearchDefinition search) =>
        search.GridRecipe is { } onGrid
            ? (search, _settings.Prepare(call, onGrid, network))
            : (search, _settings.Prepare(call, search.Recipe, network));

    private (SearchDefinition Search, PreparedSearch Prepared) Load(
        Invocation call, InputNetwork network, string path, SearchDefinition? named)
    {
        named?.RequireIndexFile();
        using var file = IndexFile.Open(path, cancellationToken: call.Token);
        if (!file.IsFor(network.Graph))
        {
            throw Misfit(path, network.Grid is null ? OtherGraph : OtherMap, named);
        }

        if (named is not null)
        {
            try
            {
                return (named, _settings.Prepare(call, named.Recipe, network, file));
            }
            catch (Exception fault) when (IsMisfit(fault))
            {
                throw Misfit(path, fault is IndexMismatchException ? OtherInput : $"was not prepared for '{named.Name}'", named);
            }
        }

        // The search that the file was saved for is the one that finds all its indexes there, and leaves none over.
        bool isForOtherInput = false;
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
            catch (Exception fault) when (IsMisfit(fault))
            {
                isForOtherInput |= fault is IndexMismatchException;
            }
        }

        string unfit = network.Rules.IsEmpty
            ? "was prepared for a search that needs turn rules or coordinates which this input lacks"
            : "was prepared for a search that ignores this input's turn rules, or needs coordinates which it lacks";
        throw Misfit(path, isForOtherInput ? OtherInput : unfit, null);
    }

    private static bool CanUse(SearchDefinition search, InputNetwork network) =>
        !search.NeedsGrid && (search.ObeysRules || !network.HasRules) && (network.HasCoordinates || !search.NeedsCoordinates);
}
