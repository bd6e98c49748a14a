using MixinRouting.Turns.Rules;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace MixinRouting.Turns.Layers;

/// <summary>Collects the arcs of a <see cref="TurnLayer"/>.</summary>
internal sealed class LayerDraft
{
    private readonly int[] _firstNodes;
    private readonly List<int> _tails = [];
    private readonly List<int> _heads = [];
    private readonly List<int> _weights = [];
    private readonly List<int> _lowerArcs = [];
    private readonly List<int> _firstBridgeArcs = [0];
    private readonly List<int> _bridgeArcs = [];

    /// <param name="inputNodeCount">The number of input nodes.</param>
    /// <param name="nodeCountOf">How many nodes stand for an input node.</param>
    public LayerDraft(int inputNodeCount, Func<int, int> nodeCountOf)
    {
        _firstNodes = new int[inputNodeCount + 1];
        for (int node = 0; node < inputNodeCount; node++)
        {
            _firstNodes[node + 1] = checked(_firstNodes[node] + nodeCountOf(node));
        }
    }

    public int BridgeArcCount => _bridgeArcs.Count;

    /// <summary>Turns grow with the square of a node's degree, so a hub can ask for more arcs than a graph holds.</summary>
    /// <param name="input">The input graph.</param>
    /// <param name="automaton">The rules.</param>
    /// <param name="isCopied">Whether a state gets its own copy of its node's arcs.</param>
    public static void RequireRoom(Graph<int> input, TurnAutomaton automaton, Func<int, bool> isCopied)
    {
        long arcCount = input.ArcCount;
        for (int state = 1; state < automaton.StateCount; state++)
        {
            arcCount += isCopied(state) ? input.Outgoing[input.Heads[automaton.LastArc(state)]].Length + 1 : 0;
        }

        if (arcCount > Graph.MaxCount)
        {
            throw new InvalidOperationException(FormattableString.Invariant(
                $"The rules need about {arcCount} arcs, more than a graph holds. Use TurnRestrictions<RepeatedAdmission>."));
        }
    }

    public int SourceNode(int inputNode) => _firstNodes[inputNode];

    public int TargetNode(int inputNode) => _firstNodes[inputNode + 1] - 1;

    public void AddArc(int tail, int head, int weight, int lowerArc = LayerTables.NoArc)
    {
        _tails.Add(tail);
        _heads.Add(head);
        _weights.Add(weight);
        _lowerArcs.Add(lowerArc);
    }

    public void AddBridge(int tail, int head, int weight, ReadOnlySpan<int> lowerArcs)
    {
        if (lowerArcs.Length <= 1)
        {
            AddArc(tail, head, weight, lowerArcs.IsEmpty ? LayerTables.NoArc : lowerArcs[0]);
            return;
        }

        AddArc(tail, head, weight, LayerTables.BridgeCode(_firstBridgeArcs.Count - 1));
        _bridgeArcs.AddRange(lowerArcs);
        _firstBridgeArcs.Add(_bridgeArcs.Count);
    }

    public LayerTables Finish() => new(
        Graph.FromArcs<int>(_firstNodes[^1], AsSpan(_tails), AsSpan(_heads), AsSpan(_weights)),
        _firstNodes,
        [.. _lowerArcs],
        [.. _firstBridgeArcs],
        [.. _bridgeArcs]);
}
