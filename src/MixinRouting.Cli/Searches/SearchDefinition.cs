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
    public string Name => name;

    public string Description => NeedsCoordinates ? $"{description}; needs coordinates" : description;

    public Effort Effort => effort;

    // The recipe is made on demand, so that a command loads the types of only the searches that it runs.
    public Recipe<int> Recipe => recipe();

    public Func<Recipe<long>>? WithLongWeights { private get; init; }

    /// <summary>The same composition for distances beyond <c>int</c>, if it works with those.</summary>
    public Recipe<long>? LongRecipe => WithLongWeights?.Invoke();

    public bool TakesLongWeights => WithLongWeights is not null;

    public bool NeedsCoordinates { get; init; }

    public TurnHandling Turns { get; init; }

    public bool ObeysRules => Turns != TurnHandling.None;

    /// <summary>Refuses a network that this search cannot run on, and warns if it would break the network's rules.</summary>
    public void RequireFit(InputNetwork network, Terminal terminal)
    {
        if (NeedsCoordinates && !network.HasCoordinates)
        {
            throw new ToolException(
                $"The search '{name}' needs coordinates. Give them with --coordinates, or use 'landmarks' or 'ch'.");
        }

        if (!ObeysRules && !network.Rules.IsEmpty)
        {
            terminal.Warn(
                $"The search '{name}' ignores the input's turn restrictions, so its routes may be illegal. 'turns' obeys them.");
        }
    }
}
