using System.Numerics;
using MixinRouting.Cli.Input;
using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>Makes a search on the integer copy of a grid answer in cells, to compare it with the grid's own.</summary>
internal sealed class RecipeInCells<TWeight>(Recipe<TWeight> recipe) : Recipe<double>
    where TWeight : unmanaged, INumber<TWeight>
{
    public override PreparedSearch Prepare(InputNetwork network, PrepareOptions options, CancellationToken cancellationToken) =>
        recipe.Prepare(network, options, cancellationToken);

    public override ISearch<double> Create(PreparedSearch prepared, InputNetwork network) =>
        InCells(recipe.Create(prepared, network), network);

    public override Contender<TAnswer> ToContender<TAnswer>(
        string name, InputNetwork network, TimeSpan maxPreparation, Func<ISearch<double>, ISearch<TAnswer>> wrap)
    {
        // The copy is made now, or else it would count as the preparation of whichever search needs it first.
        _ = network.GraphOf<TWeight>();
        return recipe.ToContender(name, network, maxPreparation, search => wrap(InCells(search, network)));
    }

    private static ConvertedSearch<TWeight, double> InCells(ISearch<TWeight> search, InputNetwork network) =>
        new(search, network.Grid!, units => GridUnit.ToCells(long.CreateTruncating(units)));
}
