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

/// <summary>A search that the tool offers by name.</summary>
internal sealed class SearchDefinition(string name, string description, Effort effort, Func<Recipe<int>> recipe)
{
    public string Name => name;

    public string Description => description;

    public Effort Effort => effort;

    // Made on demand, so that a command loads the types of only the searches that it runs.
    public Recipe<int> Recipe => recipe();

    public Func<Recipe<long>>? WithLongWeights { private get; init; }

    /// <summary>The same composition for distances beyond <c>int</c>, if it works with those.</summary>
    public Recipe<long>? LongRecipe => WithLongWeights?.Invoke();

    public bool ObeysRules => name.StartsWith("turns", StringComparison.Ordinal);

    /// <summary>Whether its work grows with the turns at a node, and not just with the arcs.</summary>
    public bool VisitsEachTurn => ObeysRules && !name.StartsWith("turns-copies", StringComparison.Ordinal);

    public bool NeedsCoordinates => effort == Effort.Quadratic || name.Contains("goal", StringComparison.Ordinal);

    /// <summary>Refuses a network that this search cannot run on, and warns if it would break the network's rules.</summary>
    public void RequireFit(Network network, Terminal terminal)
    {
        if (NeedsCoordinates && network.Graph.CoordinateSystem == CoordinateSystem.None)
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
