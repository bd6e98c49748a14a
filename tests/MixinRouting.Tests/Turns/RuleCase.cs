using CsCheck;

namespace MixinRouting.Tests;

/// <summary>A graph with rules in plain form, and their meaning by brute force. It shares nothing with the automaton.</summary>
internal sealed record RuleCase(
    Graph<int> Graph, RuleCase.Rule[] Rules, RuleCase.UTurn UTurns = default, int UTurnCost = 0, int[] Opposite = null)
{
    public enum Kind { Path, Only, Walk, Cost }

    public enum UTurn { Anywhere, DeadEnds, Never }

    /// <summary>Small multigraphs, so that random rules overlap each other and themselves.</summary>
    public static Gen<RuleCase> Any(int maxNodes = 6, int maxRules = 8, bool withHugeWeights = false) =>
        Gen.Int.Select(seed => Draw(new Random(seed), maxNodes, maxRules, withHugeWeights));

    public TurnRules Build(Graph graph = null)
    {
        var builder = new TurnRulesBuilder(graph ?? Graph);
        foreach (var (kind, ids, cost) in Rules)
        {
            _ = kind switch
            {
                Kind.Path => builder.ForbidPath(ids),
                Kind.Only => builder.AllowOnly(ids),
                Kind.Walk => builder.ForbidWalk(ids),
                _ => builder.AddTurnCost(ids[0], ids[1], cost),
            };
        }

        var policy =
            UTurns == UTurn.Never ? UTurnPolicy.Banned : UTurns == UTurn.DeadEnds ? UTurnPolicy.OnlyAtDeadEnds : UTurnPolicy.Free;
        var withOpposites = Opposite is null ? builder : builder.SetOppositeArcs(Opposite);
        return withOpposites.SetUTurns(policy with { Cost = UTurnCost }).Build();
    }

    /// <summary>The cost of going on by an arc, its weight included, or null if that is illegal.</summary>
    public long? StepCost(int[] walk, int arc)
    {
        bool turnsBack = IsUTurn(walk, arc);
        if (Breaks(walk, arc) || (turnsBack && UTurns == UTurn.Never) || (turnsBack && UTurns == UTurn.DeadEnds
            && ArcsFrom(Graph.Tails[arc]).Any(other => !IsUTurn(walk, other) && !Breaks(walk, other))))
        {
            return null;
        }

        int[] longer = [.. walk, arc];
        return Rules.Where(rule => rule.Kind == Kind.Cost && longer.EndsWith(rule.Ids)).Sum(rule => (long)rule.Cost)
            + Graph.Weights[arc] + (turnsBack ? UTurnCost : 0);
    }

    public long? LengthOf(int[] walk) =>
        Enumerable.Range(0, walk.Length).Aggregate((long?)0, (length, step) => length + StepCost(walk[..step], walk[step]));

    /// <summary>All legal walks from a node, up to a number of arcs.</summary>
    public List<(int[] Arcs, int End, long Length)> WalksFrom(int source, int maxArcs)
    {
        List<(int[] Arcs, int End, long Length)> walks = [([], source, 0)];
        for (int index = 0; index < walks.Count && walks[index].Arcs.Length < maxArcs; index++)
        {
            var (arcs, end, length) = walks[index];
            foreach (int arc in ArcsFrom(end))
            {
                if (StepCost(arcs, arc) is { } cost)
                {
                    walks.Add(([.. arcs, arc], Graph.Heads[arc], length + cost));
                }
            }
        }

        return walks;
    }

    /// <summary>Corrects labels on the last few arcs of each walk, as many as any rule can look back.</summary>
    public long?[] DistancesFrom(int source, Func<int, long?> extraCost = null)
    {
        int memory = Rules.Select(rule => rule.Ids.Length - 1).Append(1).Max();
        var distances = new long?[Graph.NodeCount];
        var labels = new Dictionary<string, long>();
        var open = new Queue<(int[] Arcs, int End, long Length)>([([], source, 0)]);
        while (open.TryDequeue(out var walk))
        {
            string key = string.Join(' ', walk.Arcs);
            if (labels.GetValueOrDefault(key, long.MaxValue) <= walk.Length)
            {
                continue;
            }

            labels[key] = walk.Length;
            distances[walk.End] = Math.Min(distances[walk.End] ?? long.MaxValue, walk.Length);
            foreach (int arc in ArcsFrom(walk.End))
            {
                if (StepCost(walk.Arcs, arc) + (extraCost is null ? 0 : extraCost(arc)) is { } cost)
                {
                    open.Enqueue(([.. walk.Arcs.Append(arc).TakeLast(memory)], Graph.Heads[arc], walk.Length + cost));
                }
            }
        }

        return distances;
    }

    /// <summary>Asserts the distance and the route of every pair of nodes, for each search.</summary>
    /// <param name="extraCost">An arc's penalty, or null if it is closed.</param>
    public void AssertAllPairs(IEnumerable<ISearch<int>> searches, Func<int, long?> extraCost = null)
    {
        var expected = Enumerable.Range(0, Graph.NodeCount).Select(source => DistancesFrom(source, extraCost)).ToArray();
        foreach (var search in searches)
        {
            for (int pair = 0; pair < Graph.NodeCount * Graph.NodeCount; pair++)
            {
                var (source, target) = Math.DivRem(pair, Graph.NodeCount);
                if (expected[source][target] >= Distances.Overflow<int>())
                {
                    Assert.Throws<OverflowException>(() => search.FindDistance(source, target));
                    continue;
                }

                Assert.Equal(expected[source][target], search.FindDistance(source, target));
                var route = search.FindRoute(source, target);
                Assert.Equal(expected[source][target], route.Found ? route.Distance : null);
                if (route.Found)
                {
                    AssertRoute(route, source, target, extraCost);
                }
            }
        }
    }

    public void AssertRoute(Route<int> route, int source, int target, Func<int, long?> extraCost = null)
    {
        Assert.Equal([source, .. route.Arcs.Select(arc => Graph.Heads[arc])], route.Nodes);
        Assert.Equal([.. route.Arcs.Select(arc => Graph.Tails[arc]), target], route.Nodes);
        Assert.Equal(route.Distance, route.Arcs.Aggregate(
            LengthOf(route.Arcs), (sum, arc) => sum + (extraCost is null ? 0 : extraCost(arc))));
    }

    public override string ToString() =>
        $"{TestGraphs.Print(Graph)}; "
        + $"{string.Join("; ", Rules.Select(rule => $"{rule.Kind} {string.Join(' ', rule.Ids)} ({rule.Cost})"))}; "
        + $"U-turns {UTurns} ({UTurnCost}); opposite {string.Join(' ', Opposite ?? [])}";

    private static RuleCase Draw(Random random, int maxNodes, int maxRules, bool withHugeWeights)
    {
        int nodeCount = random.Next(1, maxNodes + 1);
        int maxWeight = withHugeWeights ? int.MaxValue : random.GetItems([2, 10, 1000], 1)[0];
        List<(int, int, int)> arcs = [];
        List<int> opposite = [];
        for (int count = random.Next(nodeCount - 1, (2 * nodeCount) + 1); count > 0; count--)
        {
            var (tail, head, isTwoWay) = (random.Next(nodeCount), random.Next(nodeCount), random.Next(3) == 0);
            opposite.AddRange(isTwoWay ? [arcs.Count + 1, arcs.Count] : [-1]);
            arcs.AddRange(isTwoWay ? [(tail, head, Weight()), (head, tail, Weight())] : [(tail, head, Weight())]);
        }

        Point[] points = [.. Enumerable.Range(0, nodeCount).Select(_ => new Point(random.Next(4), random.Next(4)))];
        var drawn = new RuleCase(TestGraphs.Of(nodeCount, [.. arcs]).WithCoordinates(points), []);
        return drawn with
        {
            Rules = [.. Enumerable.Range(0, arcs.Count == 0 ? 0 : random.Next(maxRules + 1))
                .Select(_ => drawn.DrawRule(random, Weight()))],
            UTurns = (UTurn)Math.Max(0, random.Next(-2, 3)),
            UTurnCost = random.Next(4) == 0 ? Weight() : 0,
            Opposite = random.Next(2) == 0 ? [.. opposite] : null,
        };

        int Weight() => withHugeWeights && random.Next(2) == 0 ? random.Next(3) : random.Next(maxWeight);
    }

    private Rule DrawRule(Random random, int cost)
    {
        List<int> arcs = [random.Next(Graph.ArcCount)];
        int length = random.Next(20) == 0 ? 1 : random.Next(2, 5);
        while (arcs.Count < length && ArcsFrom(Graph.Heads[arcs[^1]]) is [_, ..] exits)
        {
            arcs.Add(exits[random.Next(exits.Length)]);
        }

        return random.Next(6) switch
        {
            0 when arcs.Count > 1 => new(Kind.Only, [.. arcs]),
            1 when arcs.Count > 1 => new(Kind.Cost, [arcs[0], arcs[1]], cost),
            2 or 3 => new(Kind.Walk, NodesOf([.. arcs])),
            _ => new(Kind.Path, [.. arcs]),
        };
    }

    private int[] ArcsFrom(int node) => [.. Enumerable.Range(0, Graph.ArcCount).Where(arc => Graph.Tails[arc] == node)];

    private int[] NodesOf(int[] arcs) => [Graph.Tails[arcs[0]], .. arcs.Select(arc => Graph.Heads[arc])];

    private bool IsUTurn(int[] walk, int arc) => walk is [.., var last] && (Opposite is null
        ? Graph.Heads[arc] == Graph.Tails[last] && Graph.Tails[last] != Graph.Heads[last]
        : Opposite[last] == arc);

    private bool Breaks(int[] walk, int arc) => Rules.Any(rule => rule.Kind switch
    {
        Kind.Path => rule.Ids[^1] == arc && walk.EndsWith(rule.Ids.AsSpan(..^1)),
        Kind.Walk => rule.Ids[^1] == Graph.Heads[arc] && NodesOf([.. walk, arc]).EndsWith(rule.Ids),
        Kind.Only =>
            Enumerable.Range(1, rule.Ids.Length - 1).Any(done => walk.EndsWith(rule.Ids.AsSpan(..done)) && rule.Ids[done] != arc),
        _ => false,
    });

    public sealed record Rule(Kind Kind, int[] Ids, int Cost = 0);
}
