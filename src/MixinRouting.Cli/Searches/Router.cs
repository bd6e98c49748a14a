using System.Numerics;
using MixinRouting.Cli.Input;

namespace MixinRouting.Cli.Searches;

/// <summary>Answers with <c>int</c> weights, and asks again with <c>long</c> ones where a distance overflows.</summary>
internal sealed class Router(InputNetwork network, ISearch<int> search, Lazy<ISearch<long>>? longSearch)
{
    public const string OverflowRemedy =
        "Hierarchy queries, containers and oracles go no further. "
        + "Use another search, such as ch-potential or turns, or a coarser unit, with --decimals.";

    public const string TooLongForLong =
        "is too long for the tool to add up exactly. Use a coarser unit, with --decimals. Its value may be negative.";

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
        try
        {
            return Ask(search, ends, withRoute, cancellationToken);
        }
        catch (OverflowException) when (longSearch is null)
        {
            throw Overflow(ends, $"{network.TooLongForInt}. {OverflowRemedy}");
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
