using MixinRouting.Graphs;

namespace MixinRouting.Benchmarks.Searching;

/// <summary>The graph and the user's data that every form of every composition runs on.</summary>
internal sealed class Scenario
{
    public Scenario(Graph<int> graph)
    {
        var random = new Random(1);
        Graph = graph;
        HasToll = [.. Enumerable.Range(0, graph.ArcCount).Select(_ => random.Next(100) == 0)];
        Delays = [.. Enumerable.Range(0, graph.ArcCount).Select(arc => random.Next(1 + (graph.Weights[arc] / 4)))];
        Lines = Preparation.Build<StraightLineIndex<Euclidean>>(graph);

        // The generated loops would make this copy after their first queries. The other forms get it too.
        graph.LocalCopySource.Decide();
        Copy = graph.LocalCopySource.Copy ?? throw new BenchmarkException("This suite needs a sparse graph, such as roads.");
    }

    public LocalCopy<int> Copy { get; }

    public Graph<int> Graph { get; }

    public bool[] HasToll { get; }

    public int[] Delays { get; }

    public StraightLineIndex<Euclidean> Lines { get; }
}

[Aspect]
internal readonly struct AvoidTolls(bool[] hasToll) : IArcFilter
{
    public bool Allows(int arc) => !hasToll[arc];
}

[Aspect]
internal readonly struct Roadworks(int[] delays) : IArcPenalty<int>
{
    public int Penalty(int arc) => delays[arc];
}

/// <summary>Traffic that thickens as time goes on.</summary>
[Aspect]
internal readonly struct RushHour : ITimedArcPenalty<int>
{
    public int Penalty(int arc, int arrival) => arrival >> 12;
}

[Search, Mixin<AvoidTolls>]
internal partial struct OneAspect;

[Search, Mixin<GoalDirected<Euclidean>>, Mixin<AvoidTolls>, Mixin<Counting>]
internal partial struct ThreeAspects;

[Search, Mixin<GoalDirected<Euclidean>>, Mixin<AvoidTolls>, Mixin<Roadworks>, Mixin<RushHour>, Mixin<Counting>]
internal partial struct FiveAspects;
