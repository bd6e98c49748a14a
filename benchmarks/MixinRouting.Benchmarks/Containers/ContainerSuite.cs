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
        if (part is null or "box")
        {
            table.Add("goal", () => Goal.Prepare(graph), prepared => new Goal(prepared), pairCount: 100);
            var boxes = table.Add("box", () => Box.Prepare(graph, hierarchy), prepared => new Box(prepared));
            table.Add(
                "goal+box, given the boxes", () => GoalBox.Prepare(graph, new() { Indexes = boxes.Indexes }),
                prepared => new GoalBox(prepared));
        }

        foreach (int percent in part is null or "budget" ? (int[])[1, 10, 30] : [])
        {
            var options =
                hierarchy with { Settings = [new ContainerOptions { NodeBudget = (int)((long)graph.NodeCount * percent / 100) }] };
            table.Add(
                $"box for {percent}% of the nodes", () => Box.Prepare(graph, options), prepared => new Box(prepared), pairCount: 100);
        }

        if (part is null or "bidirectional")
        {
            table.Add("box+bidirectional", () => BothWays.Prepare(graph, hierarchy), prepared => new BothWays(prepared));
        }

        if (part is null or "ch")
        {
            table.Add("box+ch", () => BoxCH.Prepare(graph, hierarchy), prepared => new BoxCH(prepared));
        }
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
