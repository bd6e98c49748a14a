using System.Reflection;

namespace MixinRouting.Generators.Tests.Matrix;

/// <summary>A random graph with turn rules on it as plain lists, and the queries to ask on it.</summary>
internal sealed class Scenario
{
    private const int TownSide = 11;

    private Scenario(int seed, Graph<int> graph, Random random, int ruleRarity)
    {
        Seed = seed;
        Graph = graph;

        IEnumerable<int> After(int arc) => Graph.Outgoing[Graph.Heads[arc]].ToArray().Select(next => next.Id);
        var turns = Enumerable.Range(0, graph.ArcCount).SelectMany(After, (from, to) => (From: from, To: to)).ToList();
        BannedTurns = [.. turns.Where(_ => random.Next(8 * ruleRarity) == 0)];
        BannedPaths = [.. turns.SelectMany(turn => After(turn.To), (turn, last) => (turn.From, turn.To, last))
            .Where(_ => random.Next(20 * ruleRarity * ruleRarity) == 0)];
        TurnCosts = turns.Where(_ => random.Next(8 * ruleRarity) == 0).ToDictionary(turn => turn, _ => random.Next(1, 4));

        var rules = new TurnRulesBuilder(Graph);
        BannedTurns.ToList().ForEach(turn => rules.BanTurn(turn.From, turn.To));
        BannedPaths.ToList().ForEach(path => rules.ForbidPath(path.First, path.Second, path.Third));
        TurnCosts.ToList().ForEach(cost => rules.AddTurnCost(cost.Key.From, cost.Key.To, cost.Value));
        Rules = rules.Build();
    }

    public static Scenario[] Towns { get; } = [.. Enumerable.Range(0, 7).Select(Town)];

    public int Seed { get; }

    public Graph<int> Graph { get; }

    public HashSet<(int From, int To)> BannedTurns { get; }

    public HashSet<(int First, int Second, int Third)> BannedPaths { get; }

    public Dictionary<(int From, int To), int> TurnCosts { get; }

    public TurnRules Rules { get; }

    /// <summary>Each source is asked for each of the <see cref="Targets"/>.</summary>
    public int[] Sources { get; private init; }

    public int[] Targets { get; private init; }

    private object[] Settings { get; init; }

    /// <summary>A few nodes with loops, parallel arcs, zero weights, ties and many rules. All pairs are asked.</summary>
    public static Scenario Tangle(int seed)
    {
        var random = new Random(seed);
        int nodeCount = random.Next(4, 10);
        int arcCount = random.Next(nodeCount, 3 * nodeCount);
        int weightBound = seed % 2 == 0 ? 3 : 9;
        int[] Draw(int bound) => [.. Enumerable.Range(0, arcCount).Select(_ => random.Next(bound))];

        int[] nodes = [.. Enumerable.Range(0, nodeCount)];
        var graph = MixinRouting.Graph.FromArcs<int>(nodeCount, Draw(nodeCount), Draw(nodeCount), Draw(weightBound))
            .WithGeographicCoordinates([.. nodes.Select(_ => new GeoPoint(random.Next(4), random.Next(4)))]);
        return new(seed, graph, random, ruleRarity: 1)
        {
            Sources = nodes,
            Targets = nodes,

            // Few transit nodes leave local queries to the loop.
            Settings = [new TransitNodeOptions { LevelSizes = [2] }, new LandmarkOptions { Count = 2 }],
        };
    }

    /// <summary>
    /// A grid of streets with ties, gaps and one-way streets. Its routes are long and its weights follow its lengths, so that
    /// every technique has work to save, as <see cref="EngagementTests"/> asserts.
    /// </summary>
    public static Scenario Town(int seed)
    {
        var random = new Random(seed);
        int[] nodes = [.. Enumerable.Range(0, TownSide * TownSide)];
        var arcs = new List<(int Tail, int Head, int Weight)>();
        foreach (int node in nodes)
        {
            int[] neighbors = node % TownSide == TownSide - 1 ? [node + TownSide] : [node + 1, node + TownSide];
            foreach (int neighbor in neighbors.Where(neighbor => neighbor < nodes.Length && random.Next(8) != 0))
            {
                int weight = random.Next(2, 5);
                (int, int, int)[] directions = [(node, neighbor, weight), (neighbor, node, weight)];
                arcs.AddRange(directions.Where(_ => random.Next(12) != 0));
            }
        }

        int[] tails = [.. arcs.Select(arc => arc.Tail)];
        int[] heads = [.. arcs.Select(arc => arc.Head)];
        int[] weights = [.. arcs.Select(arc => arc.Weight)];
        GeoPoint[] points = [.. nodes.Select(node => new GeoPoint(0.01 * (node / TownSide), 0.01 * (node % TownSide)))];
        var graph = MixinRouting.Graph.FromArcs<int>(nodes.Length, tails, heads, weights)
            .WithGeographicCoordinates(points);
        return new(seed, graph, random, ruleRarity: 4)
        {
            Sources = random.GetItems(nodes, 3),
            Targets = random.GetItems(nodes, 12),
            Settings =
            [
                new TransitNodeOptions { LevelSizes = [12, 30] },
                new LandmarkOptions { Count = 4 },

                // Nearly every town has a cycle that bridges alone cannot express.
                new BridgingOptions { SplitsCycles = true },
            ],
        };
    }

    public override string ToString() => $"the scenario of {Graph.NodeCount} nodes with seed {Seed}";

    /// <summary>Prepares and constructs a search, giving each parameter by its type.</summary>
    public ISearch<int> Construct(Type search, params object[] aspects)
    {
        var options = new PrepareOptions { MaxThreads = 1, Settings = Settings };
        List<object> values =
            [Graph, Rules, options, CancellationToken.None, new ArcLabels(Rules), new RepeatedAdmission(Rules), .. aspects];
        object[] ArgumentsOf(MethodBase method) =>
            [.. method.GetParameters().Select(parameter => values.Single(parameter.ParameterType.IsInstanceOfType))];

        const BindingFlags Unwrapped = BindingFlags.DoNotWrapExceptions;
        var (prepare, constructor) = (search.GetMethod("Prepare"), search.GetConstructors().Single());
        values.Add(prepare.Invoke(null, Unwrapped, null, ArgumentsOf(prepare), null));
        return (ISearch<int>)constructor.Invoke(Unwrapped, null, ArgumentsOf(constructor), null);
    }
}
