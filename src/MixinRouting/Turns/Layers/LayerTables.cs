using System.Runtime.InteropServices;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// The data of a <see cref="TurnLayer"/>, as it is built and stored. Lower nodes and arcs are those of the input graph, which
/// lies below the layer. A bridge is an arc of the layer that stands for several input arcs.
/// </summary>
/// <param name="Graph">The layer, without coordinates.</param>
/// <param name="FirstNodes">
/// For each input node, the first of the nodes that stand for it. Routes begin at the first and end at the last. Their ids are
/// consecutive, so the layer keeps the input's locality in memory.
/// </param>
/// <param name="LowerArcs">For each arc, its input arc, <see cref="NoArc"/>, or a <see cref="BridgeCode"/>.</param>
/// <param name="FirstBridgeArcs">For each bridge, where its arcs begin in <paramref name="BridgeArcs"/>.</param>
/// <param name="BridgeArcs">The input arcs of all bridges.</param>
internal sealed record LayerTables(Graph<int> Graph, int[] FirstNodes, int[] LowerArcs, int[] FirstBridgeArcs, int[] BridgeArcs)
{
    /// <summary>Marks an arc that stands for no input arc, such as one into a sink.</summary>
    public const int NoArc = -1;

    /// <summary>A graph stores a tail, a head and a weight for each arc.</summary>
    private const long BytesPerArc = 3 * sizeof(int);

    public long SizeInBytes
    {
        get
        {
            long graphBytes = (BytesPerArc * Graph.ArcCount) + Graph.Outgoing.SizeInBytes;
            long entryCount = (long)FirstNodes.Length + LowerArcs.Length + FirstBridgeArcs.Length + BridgeArcs.Length;
            return graphBytes + (sizeof(int) * entryCount);
        }
    }

    /// <summary>
    /// Gives the bridges 0, 1, 2, … the codes -2, -3, -4, …, which no arc has. The same formula turns a code back into a number.
    /// </summary>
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

    public int SourceNode(int inputNode) => FirstNodes[inputNode];

    public int TargetNode(int inputNode) => FirstNodes[inputNode + 1] - 1;

    /// <summary>The input arcs that an arc of the layer stands for, in the order of the walk.</summary>
    public ReadOnlySpan<int> LowerArcsOf(int arc) => LowerArcs[arc] switch
    {
        >= 0 => new(ref LowerArcs[arc]),
        NoArc => [],
        int code => ArcsOfBridge(BridgeCode(code)),
    };

    /// <summary>Appends the input arcs that some arcs of the layer stand for.</summary>
    public void Unpack(ReadOnlySpan<int> arcs, List<int> lowerArcs)
    {
        // Nearly every arc stands for one input arc. This loop is so short that the cache misses of many arcs overlap.
        int[] codes = LowerArcs;
        int start = lowerArcs.Count;
        CollectionsMarshal.SetCount(lowerArcs, start + arcs.Length);
        var added = CollectionsMarshal.AsSpan(lowerArcs).Slice(start, arcs.Length);
        int count = 0;
        while (count < arcs.Length && codes[arcs[count]] is >= 0 and var inputArc)
        {
            added[count] = inputArc;
            count++;
        }

        CollectionsMarshal.SetCount(lowerArcs, start + count);
        foreach (int arc in arcs[count..])
        {
            foreach (int lowerArc in LowerArcsOf(arc))
            {
                lowerArcs.Add(lowerArc);
            }
        }
    }

    /// <summary>For each node of the layer, the input node that it stands for.</summary>
    public int[] ListLowerNodes()
    {
        var lowerNodes = new int[Graph.NodeCount];
        for (int node = 0; node + 1 < FirstNodes.Length; node++)
        {
            lowerNodes.AsSpan(FirstNodes[node]..FirstNodes[node + 1]).Fill(node);
        }

        return lowerNodes;
    }

    private ReadOnlySpan<int> ArcsOfBridge(int bridge) => BridgeArcs.AsSpan(FirstBridgeArcs[bridge]..FirstBridgeArcs[bridge + 1]);

    /// <summary>
    /// Checks that each arc stands for a walk of the input between its own ends, so that routes can be unpacked, and that it
    /// weighs no less than that walk, which potentials rely on.
    /// </summary>
    /// <remarks>
    /// Preparing a search checks much the same for any layer. This check is needed as well, because a layer can be loaded and
    /// used without a search, and because a fault here means a damaged file and must be reported as one.
    /// </remarks>
    private void RequireWalksOf(Graph<int> input, IndexReader reader)
    {
        int[] lowerNodes = ListLowerNodes();
        int nextBridge = 0;
        for (int arc = 0; arc < Graph.ArcCount; arc++)
        {
            bool isBridge = LowerArcs[arc] < NoArc;
            if (isBridge)
            {
                reader.Require(LowerArcs[arc] == BridgeCode(nextBridge), "bridges are out of order");
                nextBridge++;
            }

            int node = lowerNodes[Graph.Tails[arc]];
            int weight = 0;
            foreach (int lowerArc in LowerArcsOf(arc))
            {
                reader.Require(input.Tails[lowerArc] == node, "an arc stands for no walk");
                node = input.Heads[lowerArc];
                weight = Distances.Add(weight, input.Weights[lowerArc]);
            }

            reader.Require(node == lowerNodes[Graph.Heads[arc]], "an arc stands for no walk");
            reader.Require(weight <= Graph.Weights[arc], "an arc weighs less than its walk");
        }
    }
}
