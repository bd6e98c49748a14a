using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.OwnObjects;

namespace MixinRouting;

/// <summary>
/// A graph whose nodes have your keys and whose arcs are your objects. Make one with <c>Network.From</c>. It is immutable, so any
/// number of threads and searches may share it.
/// </summary>
/// <typeparam name="TKey">What identifies a node, such as a name.</typeparam>
/// <typeparam name="TArc">Your objects, such as roads.</typeparam>
/// <typeparam name="TWeight">The type of your weights, in which all distances come back.</typeparam>
public sealed partial class Network<TKey, TArc, TWeight> : IKeyMap<TKey, TArc>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly NodeKeys<TKey> _keys;

    internal Network(
        Graph<TWeight> graph, NodeKeys<TKey> keys, ImmutableArray<TKey> nodes, ImmutableArray<TArc> arcs, int? askedDecimals)
    {
        _keys = keys;
        Graph = graph;
        Nodes = nodes;
        Arcs = arcs;
        AskedDecimals = askedDecimals;
        Names = new(graph, node => nodes[node], arc => arcs[arc]);
    }

    /// <summary>Each node's key, by the node id that an aspect's hooks get.</summary>
    public ImmutableArray<TKey> Nodes { get; }

    /// <summary>
    /// Each arc's object, by the arc id that an aspect's hooks get. All your objects come first, in their order. The two-way ones
    /// then come again, for their ways back.
    /// </summary>
    public ImmutableArray<TArc> Arcs { get; }

    /// <summary>The network in ids and with your own weights, for all that takes a plain graph.</summary>
    public Graph<TWeight> Graph { get; }

    internal int? AskedDecimals { get; }

    internal NetworkNames Names { get; }

    /// <summary>Whether a node has this key.</summary>
    public bool Contains(TKey key) => key is not null && _keys.TryGetNode(key, out _);

    /// <summary>The id of the node with a key.</summary>
    /// <exception cref="KeyNotFoundException">No node has the key.</exception>
    public int NodeOf(TKey key) => Find(key);

    TKey IKeyMap<TKey, TArc>.KeyOf(int node) => Nodes[node];

    TArc IKeyMap<TKey, TArc>.KeyOfArc(int arc) => Arcs[arc];

    /// <summary>
    /// Prepares a search on this network and constructs it. Its weight type need not be the network's: the weights are converted,
    /// and <see cref="NetworkSearch{TKey, TArc, TWeight}.MaxRoundingError"/> tells whether that has lost anything.
    /// </summary>
    /// <typeparam name="TSearch">
    /// A search whose aspects carry no data. For the others, pass a function that constructs it.
    /// </typeparam>
    /// <param name="options">Progress, threads, settings, indexes to reuse, and a file to load them from.</param>
    /// <param name="cancellationToken">Cancels the preparation.</param>
    /// <exception cref="ArgumentException">
    /// The weights do not fit in the search's type, or the network lacks positions.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// The weights would have to be scaled, and an aspect has costs or distances of its own, which are in your unit.
    /// </exception>
    [OverloadResolutionPriority(2)] // The priorities make "new() { … }" mean the options, and not the rules or the function.
    public NetworkSearch<TKey, TArc, TWeight, TSearch> Search<TSearch>(
        PrepareOptions? options = null, CancellationToken cancellationToken = default)
        where TSearch : struct, IConstructibleSearch<TSearch> =>
        Search<TSearch>(TSearch.Create, options, cancellationToken);

    /// <summary>Prepares a search with a static turn method, such as <see cref="NodeSplitting"/>, and constructs it.</summary>
    /// <param name="rules">The turn rules, from <see cref="BuildTurnRules"/>. Their costs are in your unit.</param>
    /// <param name="options">Progress, threads, settings, indexes to reuse, and a file to load them from.</param>
    /// <param name="cancellationToken">Cancels the preparation.</param>
    /// <inheritdoc cref="Search{TSearch}(PrepareOptions, CancellationToken)" path="/exception"/>
    [OverloadResolutionPriority(1)]
    public NetworkSearch<TKey, TArc, TWeight, TSearch> Search<TSearch>(
        TurnRules rules, PrepareOptions? options = null, CancellationToken cancellationToken = default)
        where TSearch : struct, IConstructibleSearch<TSearch> =>
        Search<TSearch>(rules, TSearch.Create, options, cancellationToken);

    /// <summary>Prepares a search whose aspects carry data, and has your function construct it.</summary>
    /// <param name="construct">
    /// Calls the search's constructor, as in <c>prepared => new(prepared, new AvoidTolls(network.Arcs))</c>. It is called again
    /// for each <see cref="NetworkSearch{TKey, TArc, TWeight, TSearch}.CreateAnother"/>.
    /// </param>
    /// <param name="options">Progress, threads, settings, indexes to reuse, and a file to load them from.</param>
    /// <param name="cancellationToken">Cancels the preparation.</param>
    /// <inheritdoc cref="Search{TSearch}(PrepareOptions, CancellationToken)" path="/exception"/>
    public NetworkSearch<TKey, TArc, TWeight, TSearch> Search<TSearch>(
        Func<PreparedSearch<TSearch>, TSearch> construct, PrepareOptions? options = null,
        CancellationToken cancellationToken = default)
        where TSearch : struct, IPreparableSearch<TSearch>
    {
        ArgumentNullException.ThrowIfNull(construct);
        return SearchPreparation<TKey, TArc, TWeight, TSearch>.Run(this, construct, options ?? new(), cancellationToken);
    }

    /// <summary>Prepares a search that has both a static turn method and aspects with data.</summary>
    /// <param name="rules">The turn rules, from <see cref="BuildTurnRules"/>. Their costs are in your unit.</param>
    /// <param name="construct">Calls the search's constructor.</param>
    /// <param name="options">Progress, threads, settings, indexes to reuse, and a file to load them from.</param>
    /// <param name="cancellationToken">Cancels the preparation.</param>
    /// <inheritdoc cref="Search{TSearch}(PrepareOptions, CancellationToken)" path="/exception"/>
    public NetworkSearch<TKey, TArc, TWeight, TSearch> Search<TSearch>(
        TurnRules rules, Func<PreparedSearch<TSearch>, TSearch> construct, PrepareOptions? options = null,
        CancellationToken cancellationToken = default)
        where TSearch : struct, IPreparableSearch<TSearch>
    {
        ArgumentNullException.ThrowIfNull(rules);
        options ??= new();
        return Search(construct, options with { Settings = [rules, .. options.Settings] }, cancellationToken);
    }

    /// <summary>Begins a set of turn rules that are stated in this network's objects and keys.</summary>
    public NetworkRulesBuilder<TKey, TArc, TWeight> BuildTurnRules() => new(this);

    /// <summary>Prepares for listing the k shortest paths. They are found on your own weights, so nothing is rounded.</summary>
    /// <param name="options">Turn rules, filters and penalties.</param>
    /// <param name="cancellationToken">Cancels the preparation.</param>
    /// <exception cref="ArgumentException">The rules are another network's, or an aspect cannot be obeyed.</exception>
    public NetworkPaths<TKey, TArc, TWeight> Paths(
        PathOptions<TWeight>? options = null, CancellationToken cancellationToken = default) =>
        new(this, options, cancellationToken);

    /// <summary>Like <see cref="NodeOf"/>, but a null key is blamed on the caller's own parameter.</summary>
    internal int Find(TKey key, [CallerArgumentExpression(nameof(key))] string? name = null)
    {
        if (key is null)
        {
            throw new ArgumentNullException(name, "A node's key cannot be null.");
        }

        return _keys.TryGetNode(key, out int node)
            ? node
            : throw new KeyNotFoundException(FormattableString.Invariant($"The network has no node '{key}'."));
    }

    internal int[] FindAll(IEnumerable<TKey> keys, [CallerArgumentExpression(nameof(keys))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(keys, name);
        return [.. keys.Select(key => Find(key, name))];
    }
}
