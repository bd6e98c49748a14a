using System.Numerics;
using MixinRouting.Cli.Input;

namespace MixinRouting.Cli.Searches;

/// <summary>Answers with <c>int</c> weights if it can, and with <c>long</c> ones where a distance overflows.</summary>
internal sealed class Router(InputNetwork network, ISearch<int>? search, Lazy<ISearch<long>>? longSearch)
{
    public const string TooLongForLong =
        "is too long for the tool to add up exactly. Use a coarser unit, with --decimals. Its value may be negative.";

    /// <summary>A router whose search runs on the network's grid, and so never overflows.</summary>
    public static Router OnGrid(InputNetwork network, ISearch<double> search) =>
        new(network, search: null, new(new ConvertedSearch<double, long>(search, network.Grid!, GridUnit.FromCells)));

    /// <summary>The shortest route, or null if there is none.</summary>
    public Answer? Find(int source, int target, bool withRoute, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return network.EndsOf(source, target)
            .Select(ends => FindExactly(ends, withRoute, cancellationToken))
            .MinBy(answer => answer?.Distance);
    }

    private static Answer? Ask<TWeight>(
        ISearch<TWeight> search, (int Source, int Target) ends, bool withRoute, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (withRoute)
        {
            return Answer.Of(search.FindRoute(ends.Source, ends.Target, cancellationToken));
        }

        var distance = search.FindDistance(ends.Source, ends.Target, cancellationToken);
        return distance is null ? null : new(long.CreateChecked(distance.Value), [], []);
    }

    private Answer? FindExactly((int Source, int Target) ends, bool withRoute, CancellationToken cancellationToken)
    {
        if (search is null)
        {
            return Ask(longSearch!.Value, ends, withRoute, cancellationToken);
        }

        try
        {
            return Ask(search, ends, withRoute, cancellationToken);
        }
        catch (OverflowException) when (longSearch is null)
        {
            throw Overflow(ends, $"{network.TooLongForInt}. {network.OverflowRemedy}");
        }
        catch (OverflowException)
        {
            try
            {
                return Ask(longSearch!.Value, ends, withRoute, cancellationToken);
            }
            catch (OverflowException)
            {
                throw Overflow(ends, TooLongForLong);
            }
        }
    }

    private ToolException Overflow((int Source, int Target) ends, string fault) =>
        new($"Overflow: the route from {network.Spell(ends.Source)} to {network.Spell(ends.Target)} {fault}");
}
