using MixinRouting.Cli.Input;
using MixinRouting.Cli.Output;

namespace MixinRouting.Cli.Searches;

/// <summary>How a search's preparation grows with the graph, from the cheapest up.</summary>
internal enum Effort
{
    None,
    Linear,
    Hierarchy,
    Tables,
    Quadratic,
}

/// <summary>Whether a search obeys turn rules, and what its extra work grows with.</summary>
internal enum TurnHandling
{
    /// <summary>The search ignores turn rules.</summary>
    None,

    /// <summary>Its work grows with the turns at a node, which are quadratic in the node's degree.</summary>
    PerTurn,

    /// <summary>It admits a node again only where a rule calls for that, so a node with many arcs does no harm.</summary>
    PerRule,
}

/// <summary>A search that the tool offers by name.</summary>
internal sealed class SearchDefinition(string name, string description, Effort effort, Func<Recipe<int>> recipe)
{
    private readonly Func<Recipe<double>>? _gridRecipe;

    /// <summary>A search that runs on a grid itself, and so has no recipe for a graph.</summary>
    public SearchDefinition(string name, string description, Func<Recipe<double>> gridRecipe)
        : this(name, $"{description}; needs a grid", Effort.None, () => throw NoGrid(name)) =>
        _gridRecipe = gridRecipe;

    public string Name => name;

    public string Description => NeedsCoordinates ? $"{description}; needs coordinates" : description;

    public Effort Effort => effort;

    // The recipe is made on demand, so that a command loads the types of only the searches that it runs.
    public Recipe<int> Recipe => recipe();

    public Func<Recipe<long>>? WithLongWeights { private get; init; }

    /// <summary>The same composition for distances beyond <c>int</c>, if it works with those.</summary>
    public Recipe<long>? LongRecipe => WithLongWeights?.Invoke();

    public bool TakesLongWeights => WithLongWeights is not null;

    /// <summary>The recipe of a search that runs on a grid itself, or null for all others.</summary>
    public Recipe<double>? GridRecipe => _gridRecipe?.Invoke();

    public bool NeedsGrid => _gridRecipe is not null;

    public bool NeedsCoordinates { get; init; }

    public TurnHandling Turns { get; init; }

    public bool ObeysRules => Turns != TurnHandling.None;

    /// <summary>Refuses a network that this search cannot run on, and warns if it would break the network's rules.</summary>
    public void RequireFit(InputNetwork network, Terminal terminal)
    {
        if (NeedsGrid && network.Grid is null)
        {
            throw NoGrid(name);
        }

        if (NeedsCoordinates && !network.HasCoordinates)
        {
            throw new ToolException(
                $"The search '{name}' needs coordinates. Give them with --coordinates, or use 'landmarks' or 'ch'.");
        }

        if (!ObeysRules && network.HasRules)
        {
            terminal.Warn(
                $"The search '{name}' ignores the input's turn restrictions, so its routes may be illegal. 'turns' obeys them.");
        }
    }

    /// <summary>Refuses a search that cannot be saved or loaded.</summary>
    public void RequireIndexFile()
    {
        if (NeedsGrid)
        {
            throw new ToolException($"The search '{name}' runs on the grid as it is, and has no index to save or load.");
        }
    }

    private static ToolException NoGrid(string name) =>
        new($"The search '{name}' needs a grid from a .map file. On other graphs, use 'goal', 'landmarks' or 'ch'.");
}
