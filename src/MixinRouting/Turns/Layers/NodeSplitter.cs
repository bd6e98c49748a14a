using MixinRouting.Turns.Rules;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// Builds the <see cref="SplitGraph"/> by Schmid's node splitting, from "Berechnung kürzester Wege in Graphen mit verbotenen
/// Strukturen". It copies the nodes that rules restrict, merges the copies that behave alike, and adds the sinks.
/// </summary>
internal static class NodeSplitter
{
    private const string Stage = "Splitting nodes";

    // Roughly how much of the stage is done after each step.
    private const double ShareAfterCopying = 0.3;
    private const double ShareAfterMerging = 0.7;

    private const int NoNode = -1;

    public static LayerTables Split(Graph<int> input, TurnAutomaton automaton, Preparation preparation)
    {
        preparation.Report(Stage, 0);
        var copies = CopyGraph.Of(input, automaton, preparation.CancellationToken);
        preparation.Report(Stage, ShareAfterCopying);
        var merged = new CopyMerger(copies, input.NodeCount).Merge(preparation.CancellationToken);
        preparation.Report(Stage, ShareAfterMerging);
        var tables = Assemble(input, copies, merged, preparation.CancellationToken);
        preparation.Report(Stage, 1);
        return tables;
    }

    /// <summary>Makes one node of the layer from each block of merged copies.</summary>
    private static LayerTables Assemble(Graph<int> input, CopyGraph copies, Partition merged, CancellationToken cancellationToken)
    {
        // A block is represented by its member with the lowest id. Originals have lower ids than copies, so the block of each
        // original gets rank 0 and becomes the source of its input node.
        var blockCounts = new int[input.NodeCount];
        var blocks = new (int Representative, int Rank)[merged.BlockCount];
        blocks.AsSpan().Fill((NoNode, 0));
        for (int node = 0; node < copies.Graph.NodeCount; node++)
        {
            ref var block = ref blocks[merged.BlockOf(node)];
            if (block.Representative == NoNode)
            {
                int inputNode = copies.InputNodes[node];
                block.Representative = node;
                block.Rank = blockCounts[inputNode];
                blockCounts[inputNode]++;
            }
        }

        var draft = new LayerDraft(input.NodeCount, LayerNodeCountOf);
        for (int node = 0; node < copies.Graph.NodeCount; node++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (blocks[merged.BlockOf(node)].Representative != node)
            {
                continue;
            }

            int tail = LayerNode(node);
            foreach (var (head, arc, turnCost) in copies.Graph.Outgoing[node])
            {
                int inputArc = copies.InputArcs[arc];
                int weight = Distances.Add(input.Weights[inputArc], turnCost);
                draft.AddArc(tail, LayerNode(head), weight, inputArc);
            }

            int sink = draft.TargetNode(copies.InputNodes[node]);
            if (sink != tail)
            {
                draft.AddArc(tail, sink, weight: 0);
            }
        }

        return draft.Finish();

        // A node without copies is its own sink. Any other needs one more node for that.
        int LayerNodeCountOf(int inputNode) => blockCounts[inputNode] == 1 ? 1 : blockCounts[inputNode] + 1;

        int LayerNode(int node) => draft.NodeAt(copies.InputNodes[node], blocks[merged.BlockOf(node)].Rank);
    }
}
