using System.Numerics;
using MixinRouting.Cli.Commands;
using MixinRouting.Cli.Input;
using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>Runs a comparison of the searches that the user named, or else of all that turn out to suit the graph.</summary>
internal sealed class Contest(Invocation call, InputNetwork network, SearchDefinition[] named, ComparisonOptions options)
{
    // A graph can be small and still have no hierarchy to speak of, and only trying shows that.
    private static readonly TimeSpan MaxPreparation = TimeSpan.FromSeconds(90);

    private readonly List<(string Name, string Reason)> _leftOut = [];
    private bool _isHierarchySlow;

    public ComparisonReport Run()
    {
        try
        {
            return RunOnIntegers(search => search.Recipe);
        }
        catch (OverflowException)
        {
            if (!Array.TrueForAll(named, search => search.TakesLongWeights || search.NeedsGrid))
            {
                throw new ToolException($"Overflow: a route {network.TooLongForInt}. {network.OverflowRemedy}");
            }
        }

        // A distance did not fit in 32 bits, so the comparison starts again with 64.
        _leftOut.Clear();
        return RunOnIntegers(search => search.LongRecipe);
    }

    /// <summary>Runs the comparison with one type of weights for graphs. On a grid, all searches answer in cells.</summary>
    private ComparisonReport RunOnIntegers<TWeight>(Func<SearchDefinition, Recipe<TWeight>?> recipeOf)
        where TWeight : unmanaged, INumber<TWeight>
    {
        return network.Grid is { } grid
            ? Run(SearchComparison.Of(grid, options, ReferenceUnderRules(InCells)), InCells)
            : Run(new(network.GraphOf<TWeight>(), options, ReferenceUnderRules(recipeOf)), recipeOf);

        Recipe<double>? InCells(SearchDefinition search) =>
            search.GridRecipe ?? (recipeOf(search) is { } recipe ? new RecipeInCells<TWeight>(recipe) : null);
    }

    /// <summary>The search that defines the right answers under turn rules, or null if plain Dijkstra will do.</summary>
    private ISearch<TWeight>? ReferenceUnderRules<TWeight>(Func<SearchDefinition, Recipe<TWeight>?> recipeOf)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (!network.HasRules)
        {
            return null;
        }

        var recipe = recipeOf(SearchCatalog.Named(Suitability.HasHubs(network) ? "turns-copies" : "turns-arcs"))!;
        return recipe.Create(recipe.Prepare(network, new(), call.Token), network);
    }

    private ComparisonReport Run<TWeight>(SearchComparison<TWeight> comparison, Func<SearchDefinition, Recipe<TWeight>?> recipeOf)
        where TWeight : unmanaged, INumber<TWeight>
    {
        foreach (var search in named)
        {
            comparison.Measure(recipeOf(search)!.ToContender(search.Name, network, Timeout.InfiniteTimeSpan), call.Token);
        }

        if (named.Length > 0)
        {
            return comparison.ToReport();
        }

        foreach (var search in SearchCatalog.All)
        {
            string? reason = Suitability.ObjectionTo(search, network) ?? TryMeasure(comparison, search, recipeOf(search));
            if (reason is not null)
            {
                _leftOut.Add((search.Name, reason));
            }
        }

        foreach (var group in _leftOut.GroupBy(entry => entry.Reason, entry => entry.Name))
        {
            call.Terminal.Note($"left out {string.Join(", ", group)}: {group.Key}");
        }

        return comparison.ToReport();
    }

    /// <summary>Measures a search that nobody asked for by name, or returns why not.</summary>
    private string? TryMeasure<TWeight>(SearchComparison<TWeight> comparison, SearchDefinition search, Recipe<TWeight>? recipe)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (recipe is null)
        {
            return "The distances are too long for 32 bits.";
        }

        string slow = $"Preparation takes over {MaxPreparation.TotalSeconds} s. {Suitability.NameIt}";
        if (_isHierarchySlow && search.Effort >= Effort.Hierarchy)
        {
            return slow;
        }

        try
        {
            comparison.Measure(recipe.ToContender(search.Name, network, MaxPreparation), call.Token);
            return null;
        }
        catch (OperationCanceledException) when (!call.Token.IsCancellationRequested)
        {
            _isHierarchySlow |= search.Effort == Effort.Hierarchy;
            return slow;
        }
        catch (Exception exception) when (exception is ToolException or TableSizeException)
        {
            return Failures.Describe(exception);
        }
    }
}
