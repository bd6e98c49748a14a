using MixinRouting.Turns.Rules;

namespace MixinRouting.Turns.Layers;

/// <summary>Schmid's node splitting, from "Berechnung kürzester Wege in Graphen mit verbotenen Strukturen".</summary>
internal static class NodeSplitter
{
    private const string Stage = "Splitting nodes";

    public static LayerTables Split(Graph<int> input, TurnAutomaton automaton, Preparation preparation)
    {
        preparation.Report(Stage, 0);
        var copies = CopyGraph.Of(input, automaton, preparation.CancellationToken);
        preparation.Report(Stage, 0.3);
        var merged = new CopyMerger(copies, input.NodeCount).Merge(preparation.CancellationToken);
        preparation.Report(Stage, 0.7);
        var tables = Assemble(input, copies, merged, preparation.CancellationToken);
        preparation.Report(Stage, 1);
        return tables;
    }

    private static LayerTables Assemble(Graph<int> input, CopyGraph copies, Partition merged, CancellationToken cancellationToken)
    {
        // A block's first member stands for it. Originals come first, so each gets rank 0 and becomes its node's source.
        var counts = new int[input.NodeCount];
        var blocks = new (int Member, int Rank)[merged.BlockCount];
        blocks.AsSpan().Fill((-1, 0));
        for (int node = 0; node < copies.Graph.NodeCount; node++)
        {
            ref var block = ref blocks[merged.BlockOf(node)];
            block = block.Member < 0 ? (node, counts[copies.InputNodes[node]]++) : block;
        }

        var draft = new LayerDraft(input.NodeCount, node => counts[node] == 1 ? 1 : counts[node] + 1);
        for (int node = 0; node < copies.Graph.NodeCount; node++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (blocks[merged.BlockOf(node)].Member != node)
            {
                continue;
            }

            var (tail, sink) = (LayerNode(node), draft.TargetNode(copies.InputNodes[node]));
            foreach (var arc in copies.Graph.Outgoing[node])
            {
                int inputArc = copies.InputArcs[arc.Id];
                draft.AddArc(tail, LayerNode(arc.Neighbor), Distances.Add(input.Weights[inputArc], arc.Weight), inputArc);
            }

            if (sink != tail)
            {
                draft.AddArc(tail, sink, 0);
            }
        }

        return draft.Finish();

        int LayerNode(int node) => draft.SourceNode(copies.InputNodes[node]) + blocks[merged.BlockOf(node)].Rank;
    }
}
