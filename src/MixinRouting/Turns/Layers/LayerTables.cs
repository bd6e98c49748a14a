namespace MixinRouting.Turns.Layers;

/// <summary>The data of a <see cref="TurnLayer"/>, as it is built and stored.</summary>
/// <param name="Graph">The layer, without coordinates.</param>
/// <param name="FirstNodes">
/// By input node, the first of the nodes that stand for it. Routes begin at the first and end at the last. They lie side by
/// side, so the layer keeps the input's locality in memory.
/// </param>
/// <param name="LowerArcs">By arc: its input arc, <see cref="NoArc"/>, or the <see cref="BridgeCode"/> of several.</param>
/// <param name="FirstBridgeArcs">By bridge, where its arcs begin in <paramref name="BridgeArcs"/>.</param>
/// <param name="BridgeArcs">The input arcs of all bridges.</param>
internal sealed record LayerTables(Graph<int> Graph, int[] FirstNodes, int[] LowerArcs, int[] FirstBridgeArcs, int[] BridgeArcs)
{
    public const int NoArc = -1;

    public long SizeInBytes =>
        (12L * Graph.ArcCount) + Graph.Outgoing.SizeInBytes
        + (4L * FirstNodes.Length) + (4L * LowerArcs.Length) + (4L * FirstBridgeArcs.Length) + (4L * BridgeArcs.Length);

    /// <summary>Turns a bridge's number into its code, and back.</summary>
    public static int BridgeCode(int bridge) => NoArc - 1 - bridge;

    public static LayerTables Read(IndexReader reader, Graph<int> input, bool mayHaveBridges)
    {
        var graph = reader.ReadGraph<int>();
        int[] firstNodes = reader.ReadOffsets(input.NodeCount);
        reader.Require(firstNodes[^1] == graph.NodeCount, "the nodes do not add up");
        for (int node = 0; node < input.NodeCount; node++)
        {
            reader.Require(firstNodes[node] < firstNodes[node + 1], "an input node is missing");
        }

        int bridgeCount = reader.ReadInRange(0, mayHaveBridges ? graph.ArcCount : 0);
        int[] lowerArcs = reader.ReadArrayInRange(graph.ArcCount, NoArc - bridgeCount, input.ArcCount - 1);
        int[] firstBridgeArcs = reader.ReadOffsets(bridgeCount);
        int[] bridgeArcs = reader.ReadArrayInRange(firstBridgeArcs[^1], 0, input.ArcCount - 1);
        var tables = new LayerTables(graph, firstNodes, lowerArcs, firstBridgeArcs, bridgeArcs);
        tables.RequireWalksOf(input, reader);
        return tables;
    }

    public void Write(IndexWriter writer)
    {
        writer.WriteGraph(Graph);
        writer.WriteArray<int>(FirstNodes);
        writer.Write(FirstBridgeArcs.Length - 1);
        writer.WriteArray<int>(LowerArcs);
        writer.WriteArray<int>(FirstBridgeArcs);
        writer.WriteArray<int>(BridgeArcs);
    }

    public ReadOnlySpan<int> LowerArcsOf(int arc) => LowerArcs[arc] switch
    {
        >= 0 => new(ref LowerArcs[arc]),
        NoArc => [],
        var code => BridgeArcs.AsSpan(FirstBridgeArcs[BridgeCode(code)]..FirstBridgeArcs[BridgeCode(code) + 1]),
    };

    public int[] ListLowerNodes()
    {
        var lowerNodes = new int[Graph.NodeCount];
        for (int node = 0; node + 1 < FirstNodes.Length; node++)
        {
            lowerNodes.AsSpan(FirstNodes[node]..FirstNodes[node + 1]).Fill(node);
        }

        return lowerNodes;
    }

    /// <summary>Routes must unpack to walks of the input, and potentials need arcs that weigh no less than those walks.</summary>
    private void RequireWalksOf(Graph<int> input, IndexReader reader)
    {
        int[] lowerNodes = ListLowerNodes();
        int nextBridge = 0;
        for (int arc = 0; arc < Graph.ArcCount; arc++)
        {
            reader.Require(LowerArcs[arc] >= NoArc || LowerArcs[arc] == BridgeCode(nextBridge++), "bridges are out of order");
            var (node, weight) = (lowerNodes[Graph.Tails[arc]], 0);
            foreach (int lowerArc in LowerArcsOf(arc))
            {
                reader.Require(input.Tails[lowerArc] == node, "an arc stands for no walk");
                (node, weight) = (input.Heads[lowerArc], Distances.Add(weight, input.Weights[lowerArc]));
            }

            reader.Require(node == lowerNodes[Graph.Heads[arc]], "an arc stands for no walk");
            reader.Require(weight <= Graph.Weights[arc], "an arc weighs less than its walk");
        }
    }
}
