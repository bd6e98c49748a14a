using MixinRouting.Turns.Rules;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// Collects the arcs of a <see cref="TurnLayer"/>. The nodes that stand for one input node have consecutive ids, and a node's
/// rank is its position among them. Routes begin at the first, the source, and end at the last, the sink.
/// </summary>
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

    /// <summary>
    /// Throws if the layer would have more arcs than a graph holds. A single hub can cause that, since the number of turns at a
    /// node is the square of its degree.
    /// </summary>
    /// <param name="input">The input graph.</param>
    /// <param name="automaton">The rules.</param>
    /// <param name="isCopied">Whether a state gets its own copy of its node's arcs.</param>
    public static void RequireRoom(Graph<int> input, TurnAutomaton automaton, Func<int, bool> isCopied)
    {
        long arcCount = input.ArcCount;
        for (int state = RuleMatcher.Start + 1; state < automaton.StateCount; state++)
        {
            if (isCopied(state))
            {
                // A copy has the arcs of its node, and one more to the sink.
                int node = input.Heads[automaton.LastArc(state)];
                arcCount += input.Outgoing[node].Length + 1;
            }
        }

        if (arcCount > Graph.MaxCount)
        {
            throw new InvalidOperationException(FormattableString.Invariant(
                $"The rules need about {arcCount} arcs, more than a graph holds. Use TurnRestrictions<RepeatedAdmission>."));
        }
    }

    public int SourceNode(int inputNode) => _firstNodes[inputNode];

    public int NodeAt(int inputNode, int rank) => _firstNodes[inputNode] + rank;

    public int TargetNode(int inputNode) => _firstNodes[inputNode + 1] - 1;

    /// <summary>Adds an arc that stands for one input arc, or for none.</summary>
    public void AddArc(int tail, int head, int weight, int lowerArc = LayerTables.NoArc)
    {
        _tails.Add(tail);
        _heads.Add(head);
        _weights.Add(weight);
        _lowerArcs.Add(lowerArc);
    }

    /// <summary>Adds an arc that stands for a walk of the input. Only a walk of several arcs is stored as a bridge.</summary>
    public void AddBridge(int tail, int head, int weight, ReadOnlySpan<int> lowerArcs)
    {
        if (lowerArcs.Length <= 1)
        {
            AddArc(tail, head, weight, lowerArcs.IsEmpty ? LayerTables.NoArc : lowerArcs[0]);
            return;
        }

        int bridge = _firstBridgeArcs.Count - 1;
        AddArc(tail, head, weight, LayerTables.BridgeCode(bridge));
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
