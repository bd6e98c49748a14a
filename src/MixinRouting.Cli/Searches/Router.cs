using System.Numerics;
using MixinRouting.Cli.Input;

namespace MixinRouting.Cli.Searches;

/// <summary>A distance in the network's integer unit, with its route if that was asked for.</summary>
internal sealed record Answer(long Distance, int[] Nodes, int[] Arcs)
{
    public static Answer? Of<TWeight>(Route<TWeight> route)
        where TWeight : unmanaged, INumber<TWeight> =>
        route.Found ? new(long.CreateChecked(route.Distance), route.Nodes, route.Arcs) : null;
}

/// <summary>Answers with <c>int</c> weights, and asks again with <c>long</c> ones where a distance overflows.</summary>
internal sealed class Router(Network network, ISearch<int> search, Lazy<ISearch<long>>? longSearch)
{
    public const string OverflowRemedy =
        "Only dijkstra, bidirectional, goal and goal+bidirectional go further. For the others, use a coarser unit, with --decimals.";

    /// <summary>The shortest route, or null if there is none.</summary>
    public Answer? Find(int source, int target, bool withRoute, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return network.EndsOf(source, target)
            .Select(ends => FindExactly(ends, withRoute, cancellationToken)).MinBy(answer => answer?.Distance);
    }

    private static Answer? Ask<TWeight>(
        ISearch<TWeight> search, (int Source, int Target) ends, bool withRoute, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight> =>
        withRoute ? Answer.Of(search.FindRoute(ends.Source, ends.Target, cancellationToken))
        : search.FindDistance(ends.Source, ends.Target, cancellationToken) is { } distance
            ? new(long.CreateChecked(distance), [], [])
            : null;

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
                throw Overflow(ends, "is too long for the tool to add up exactly. Use a coarser unit, with --decimals.");
            }
        }
    }

    private ToolException Overflow((int Source, int Target) ends, string fault) =>
        new($"Overflow: the route from {network.Spell(ends.Source)} to {network.Spell(ends.Target)} {fault}");
}
