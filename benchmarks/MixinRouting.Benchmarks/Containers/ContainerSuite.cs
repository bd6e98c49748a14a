using MixinRouting.Benchmarks.Searching;

namespace MixinRouting.Benchmarks.Containers;

internal sealed partial class ContainerSuite : ISuite
{
    public string Name => "containers";

    public string Description =>
        "Bounding boxes: preparing and queries, alone and composed. [box|budget|bidirectional|ch] [DIMACS file]";

    public void Run(string[] arguments)
    {
        string? part = arguments is ["box" or "budget" or "bidirectional" or "ch", ..] ? arguments[0] : null;
        var graph = SearchWorkload.Read(part is null ? arguments : arguments[1..]);
        var table = new QueryTable(graph);
        var hierarchy =
            new PrepareOptions { Indexes = table.Add("ch", () => CH.Prepare(graph), prepared => new CH(prepared)).Indexes };
        double? goalShare = null;
        if (part is null or "box")
        {
            table.Add("goal", () => Goal.Prepare(graph), prepared => new Goal(prepared), pairCount: 100);
            var boxes = table.Add("box", () => Box.Prepare(graph, hierarchy), prepared => new Box(prepared));
            var withGoal = table.Add(
                "goal+box, given the boxes", () => GoalBox.Prepare(graph, new() { Indexes = boxes.Indexes }),
                prepared => new GoalBox(prepared));
            goalShare = ShareTakingTurns(new GoalBox(withGoal), new Box(boxes), graph.NodeCount);
        }

        foreach (int percent in part is null or "budget" ? (int[])[1, 10, 30] : [])
        {
            int budget = (int)((long)graph.NodeCount * percent / 100);
            var options = hierarchy with { Settings = [new ContainerOptions { NodeBudget = budget }] };
            string name = $"box for {percent}% of the nodes";
            table.Add(name, () => Box.Prepare(graph, options), prepared => new Box(prepared), pairCount: 100);
        }

        if (part is null or "bidirectional")
        {
            table.Add("box+bidirectional", () => BothWays.Prepare(graph, hierarchy), prepared => new BothWays(prepared));
        }

        if (part is null or "ch")
        {
            table.Add("box+ch", () => BoxCH.Prepare(graph, hierarchy), prepared => new BoxCH(prepared));
        }

        if (goalShare is not null)
        {
            Console.WriteLine($"\nTaking turns on fresh pairs, goal+box takes {goalShare:F2} of the time of box.");
        }
    }

    /// <summary>Each search meets a batch long after the other, so that neither warms the cache for its rival.</summary>
    private static double ShareTakingTurns(GoalBox goalBox, Box box, int nodeCount)
    {
        var batches = Workload.Pairs(nodeCount, 8000, seed: 2).Chunk(100).ToArray();
        var turns = batches.Select((batch, index) => (
            GoalBox: Timing.Once(() => Workload.DistanceSum(goalBox, batch)).Seconds,
            Box: Timing.Once(
                () => Workload.DistanceSum(box, batches[(index + (batches.Length / 2)) % batches.Length])).Seconds)).ToList();
        return turns.Sum(turn => turn.GoalBox) / turns.Sum(turn => turn.Box);
    }

    [Search, Mixin<BidirectionalCH>]
    private partial struct CH;

    [Search, Mixin<GoalDirected<GreatCircle>>]
    private partial struct Goal;

    [Search, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct Box;

    [Search, Mixin<GoalDirected<GreatCircle>>, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct GoalBox;

    [Search, Mixin<Bidirectional>, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct BothWays;

    [Search, Mixin<BidirectionalCH>, Mixin<ContainerPruning<BoundingBox>>]
    private partial struct BoxCH;
}
