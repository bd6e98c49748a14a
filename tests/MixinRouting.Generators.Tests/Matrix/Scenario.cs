using System.Reflection;

namespace MixinRouting.Generators.Tests.Matrix;

/// <summary>A random graph with loops, parallel arcs, zero weights and ties, and turn rules on it as plain lists.</summary>
internal sealed class Scenario
{
    public Scenario(int seed)
    {
        var random = new Random(seed);
        int nodeCount = random.Next(4, 10), arcCount = random.Next(nodeCount, 3 * nodeCount), weightBound = seed % 2 == 0 ? 3 : 9;
        int[] Draw(int bound) => [.. Enumerable.Range(0, arcCount).Select(_ => random.Next(bound))];

        Seed = seed;
        Graph = MixinRouting.Graph.FromArcs<int>(nodeCount, Draw(nodeCount), Draw(nodeCount), Draw(weightBound))
            .WithGeographicCoordinates([.. Enumerable.Range(0, nodeCount).Select(_ => new GeoPoint(random.Next(4), random.Next(4)))]);

        IEnumerable<int> After(int arc) => Graph.Outgoing[Graph.Heads[arc]].ToArray().Select(next => next.Id);
        var turns = Enumerable.Range(0, arcCount).SelectMany(After, (from, to) => (From: from, To: to)).ToList();
        BannedTurns = [.. turns.Where(_ => random.Next(8) == 0)];
        BannedPaths = [.. turns.SelectMany(turn => After(turn.To), (turn, last) => (turn.From, turn.To, last))
            .Where(_ => random.Next(20) == 0)];
        TurnCosts = turns.Where(_ => random.Next(8) == 0).ToDictionary(turn => turn, _ => random.Next(1, 4));

        var rules = new TurnRulesBuilder(Graph);
        BannedTurns.ToList().ForEach(turn => rules.BanTurn(turn.From, turn.To));
        BannedPaths.ToList().ForEach(path => rules.ForbidPath(path.First, path.Second, path.Third));
        TurnCosts.ToList().ForEach(cost => rules.AddTurnCost(cost.Key.From, cost.Key.To, cost.Value));
        Rules = rules.Build();
    }

    public int Seed { get; }

    public Graph<int> Graph { get; }

    public HashSet<(int From, int To)> BannedTurns { get; }

    public HashSet<(int First, int Second, int Third)> BannedPaths { get; }

    public Dictionary<(int From, int To), int> TurnCosts { get; }

    public TurnRules Rules { get; }

    /// <summary>Prepares and constructs a search, giving each parameter by its type.</summary>
    public ISearch<int> Construct(Type search)
    {
        // Few transit nodes leave local queries to the loop.
        var options = new PrepareOptions
        {
            MaxThreads = 1,
            Settings = [new TransitNodeOptions { LevelSizes = [2] }, new LandmarkOptions { Count = 2 }],
        };
        List<object> values = [Graph, Rules, options, CancellationToken.None, new ArcLabels(Rules), new RepeatedAdmission(Rules)];
        object[] ArgumentsOf(MethodBase method) =>
            [.. method.GetParameters().Select(parameter => values.Single(parameter.ParameterType.IsInstanceOfType))];

        const BindingFlags Unwrapped = BindingFlags.DoNotWrapExceptions;
        var (prepare, constructor) = (search.GetMethod("Prepare"), search.GetConstructors().Single());
        values.Add(prepare.Invoke(null, Unwrapped, null, ArgumentsOf(prepare), null));
        return (ISearch<int>)constructor.Invoke(Unwrapped, null, ArgumentsOf(constructor), null);
    }
}
