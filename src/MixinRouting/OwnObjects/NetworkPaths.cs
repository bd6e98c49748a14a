using System.Numerics;
using MixinRouting.OwnObjects.Units;

namespace MixinRouting;

/// <summary>
/// Lists the routes between two nodes of a network, shortest first, as far as you enumerate. It is
/// <see cref="KShortestPaths{TWeight}"/> in keys and objects. Keep it, because it reuses its memory. Threads may share it.
/// </summary>
public sealed class NetworkPaths<TKey, TArc, TWeight>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly Network<TKey, TArc, TWeight> _network;
    private readonly KShortestPaths<TWeight> _paths;

    internal NetworkPaths(
        Network<TKey, TArc, TWeight> network, PathOptions<TWeight>? options, CancellationToken cancellationToken)
    {
        _network = network;
        if (options?.Rules is { } rules)
        {
            network.RequireOwn(rules);
        }

        try
        {
            _paths = new(network.Graph, options, cancellationToken);
        }
        catch (Exception error) when (network.Names.Translate(error, TooLargeFor) is { } translated)
        {
            throw translated;
        }
    }

    private static string TooLargeFor => $"{WeightTypes.NameOf<TWeight>()} weights. Use a coarser unit.";

    /// <summary>The paths that repeat no node, except where turn rules force them to.</summary>
    /// <exception cref="KeyNotFoundException">No node has one of the keys.</exception>
    /// <exception cref="OverflowException">The enumeration has come to a path that is too long for its type.</exception>
    public IEnumerable<Route<TKey, TArc, TWeight>> FindLoopless(
        TKey source, TKey target, CancellationToken cancellationToken = default) =>
        InKeys(_paths.FindLoopless(_network.Find(source), _network.Find(target), cancellationToken));

    /// <summary>All walks, which may repeat nodes and objects. With a cycle on the way, the list never ends.</summary>
    /// <inheritdoc cref="FindLoopless" path="/exception"/>
    public IEnumerable<Route<TKey, TArc, TWeight>> FindWalks(
        TKey source, TKey target, WalkMethod method = WalkMethod.Deviation, CancellationToken cancellationToken = default) =>
        InKeys(_paths.FindWalks(_network.Find(source), _network.Find(target), method, cancellationToken));

    private IEnumerable<Route<TKey, TArc, TWeight>> InKeys(IEnumerable<Route<TWeight>> routes) =>
        _network.Names.Translating(routes, TooLargeFor).Select(route => route.WithKeys(_network));
}
