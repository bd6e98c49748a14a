using System.Numerics;
using MixinRouting.OwnObjects;
using MixinRouting.OwnObjects.Units;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// Collects <see cref="TurnRules"/> in a network's objects and keys. A rule over two-way objects holds in the direction in which
/// they follow each other. If there are two such directions, as between parallel roads, it holds in both.
/// </summary>
public sealed class NetworkRulesBuilder<TKey, TArc, TWeight>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly Network<TKey, TArc, TWeight> _network;
    private readonly TurnRulesBuilder _builder;
    private ArcLookup<TArc>? _lookup;

    internal NetworkRulesBuilder(Network<TKey, TArc, TWeight> network)
    {
        _network = network;
        _builder = new(network.Graph);
    }

    private Graph<TWeight> Graph => _network.Graph;

    /// <summary>Bans going from one object straight into another.</summary>
    /// <exception cref="ArgumentException">The network lacks one of the objects, or they do not join.</exception>
    public NetworkRulesBuilder<TKey, TArc, TWeight> BanTurn(TArc from, TArc to) => ForbidPath(from, to);

    /// <summary>Bans travelling all of these objects in a row. Any part of the path stays legal.</summary>
    /// <exception cref="ArgumentException">The path is empty, the network lacks an object, or two do not join.</exception>
    public NetworkRulesBuilder<TKey, TArc, TWeight> ForbidPath(params IEnumerable<TArc> arcs)
    {
        foreach (int[] path in PathsOver(arcs, minLength: 1))
        {
            _builder.ForbidPath(path);
        }

        return this;
    }

    /// <summary>Bans passing these nodes in a row, by whichever objects. With three keys, it bans a turn.</summary>
    /// <exception cref="KeyNotFoundException">No node has one of the keys.</exception>
    /// <exception cref="ArgumentException">There are fewer than two keys, or nothing leads from one to the next.</exception>
    public NetworkRulesBuilder<TKey, TArc, TWeight> ForbidWalk(params IEnumerable<TKey> nodes)
    {
        int[] walk = _network.FindAll(nodes);
        if (walk.Length < 2)
        {
            throw new ArgumentException("A forbidden walk needs at least two nodes.", nameof(nodes));
        }

        for (int step = 1; step < walk.Length; step++)
        {
            _ = ArcsBetween(walk[step - 1], walk[step]);
        }

        _builder.ForbidWalk(walk);
        return this;
    }

    /// <summary>
    /// Adds an only-turn: a route that has taken the first object towards the second must follow the others, or end on the way.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than two objects, the network lacks one or has several that cannot be told apart, or two do not join.
    /// </exception>
    public NetworkRulesBuilder<TKey, TArc, TWeight> AllowOnly(params IEnumerable<TArc> arcs)
    {
        var paths = PathsOver(arcs, minLength: 2);

        // Each of two only-turns from one arc would ban the other.
        if (paths.CountBy(path => path[0]).FirstOrDefault(start => start.Value > 1) is { Value: > 1, Key: var first })
        {
            throw new ArgumentException(
                $"The only-turn from {_network.Names.Arc(first)} is ambiguous, because the network has one of the objects after "
                + "it more than once.",
                nameof(arcs));
        }

        foreach (int[] path in paths)
        {
            _builder.AllowOnly(path);
        }

        return this;
    }

    /// <summary>Charges the turn from one object into another, in the network's unit. Costs of one turn add up.</summary>
    /// <exception cref="ArgumentException">
    /// The cost is negative or not finite, the network lacks one of the objects, or they do not join.
    /// </exception>
    public NetworkRulesBuilder<TKey, TArc, TWeight> AddTurnCost(TArc from, TArc to, TWeight cost) =>
        Charge(PathsOver([from, to], minLength: 2), cost);

    /// <summary>Charges passing three nodes in a row, by whichever objects, in the network's unit.</summary>
    /// <exception cref="KeyNotFoundException">No node has one of the keys.</exception>
    /// <exception cref="ArgumentException">
    /// The cost is negative or not finite, or nothing leads from a node to the next.
    /// </exception>
    public NetworkRulesBuilder<TKey, TArc, TWeight> AddTurnCost(TKey from, TKey via, TKey to, TWeight cost)
    {
        int junction = _network.Find(via);
        int[] entries = ArcsBetween(_network.Find(from), junction);
        int[] exits = ArcsBetween(junction, _network.Find(to));
        return Charge([.. entries.SelectMany(_ => exits, (entry, exit) => new[] { entry, exit })], cost);
    }

    /// <summary>Sets where routes may turn back to the node just left. The policy's cost is in the network's unit.</summary>
    public NetworkRulesBuilder<TKey, TArc, TWeight> SetUTurns(UTurnPolicy policy)
    {
        _builder.SetUTurns(policy);
        return this;
    }

    /// <summary>Returns the rules that were added so far. The builder stays usable.</summary>
    public TurnRules Build() => _network.Adopt(_builder.Build());

    private NetworkRulesBuilder<TKey, TArc, TWeight> Charge(List<int[]> turns, TWeight cost)
    {
        if (!WeightTypes.IsValid(cost))
        {
            string turn = $"The turn from {_network.Names.Arc(turns[0][0])} into {_network.Names.Arc(turns[0][1])}";
            throw new ArgumentOutOfRangeException(
                nameof(cost), Invariant($"{turn} has the cost {cost}. Costs must be finite and not negative."));
        }

        foreach (int[] turn in turns)
        {
            _ = WeightTypes.IsWhole<TWeight>()
                ? _builder.AddTurnCost(turn[0], turn[1], long.CreateTruncating(cost))
                : _builder.AddTurnCost(turn[0], turn[1], double.CreateTruncating(cost));
        }

        return this;
    }

    /// <summary>All sequences of arcs that travel these objects in a row. There is at least one.</summary>
    private List<int[]> PathsOver(IEnumerable<TArc> arcs, int minLength)
    {
        ArgumentNullException.ThrowIfNull(arcs);
        var lookup = _lookup ??= new(_network.Arcs);
        int[][] steps = [.. arcs.Select(arc => lookup.IdsOf(arc, nameof(arcs)))];
        if (steps.Length < minLength)
        {
            string least = minLength == 1 ? "one object" : "two objects";
            throw new ArgumentException($"The rule needs at least {least}.", nameof(arcs));
        }

        List<int[]> paths = [.. steps[0].Select(arc => new[] { arc })];
        foreach (int[] choices in steps.Skip(1))
        {
            int last = paths[0][^1];
            paths = [.. paths.SelectMany(path => Continuations(path, choices))];
            if (paths.Count == 0)
            {
                throw new ArgumentException(
                    $"The rule does not join: {_network.Names.Arc(choices[0])} does not go on from {_network.Names.Arc(last)}.",
                    nameof(arcs));
            }
        }

        return paths;
    }

    private IEnumerable<int[]> Continuations(int[] path, int[] choices) =>
        choices.Where(arc => Graph.Tails[arc] == Graph.Heads[path[^1]]).Select(arc => (int[])[.. path, arc]);

    private int[] ArcsBetween(int tail, int head)
    {
        int[] arcs = [.. Graph.Outgoing[tail].ToArray().Where(arc => arc.Neighbor == head).Select(arc => arc.Id)];
        return arcs.Length > 0
            ? arcs
            : throw new ArgumentException(
                $"The rule does not join: nothing leads from {_network.Names.Node(tail)} to {_network.Names.Node(head)}.");
    }
}
