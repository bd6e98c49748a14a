using System.Runtime.InteropServices;

namespace MixinRouting;

/// <summary>
/// Reissenberger and Brüchert's new arcs. A bridge is a walk of the split graph that has only copies inside it. Listing the
/// bridges that way makes them independent of the rules' order, and shows when they have no end: on a cycle of copies.
/// </summary>
internal sealed class ArcBridger
{
    private const string Stage = "Bridging turns";
    private const int NodesPerReport = 1 << 12;

    private readonly LayerTables _split;
    private readonly int[] _inputNodes;
    private readonly LayerDraft _draft;
    private readonly int _maxBridgeArcs;

    /// <summary>By copy on the walk that is being extended, the number of arcs before it. Otherwise 0.</summary>
    private readonly int[] _steps;
    private readonly Stack<(int Node, int NextArc, int Weight)> _walk = new();
    private readonly List<int> _inputArcs = [];

    private ArcBridger(Graph<int> input, LayerTables split)
    {
        (_split, _inputNodes, _steps) = (split, split.ListLowerNodes(), new int[split.Graph.NodeCount]);
        _draft = new(input.NodeCount, node => Math.Min(2, split.FirstNodes[node + 1] - split.FirstNodes[node]));

        // Even without a cycle, their number can double at each junction. Give up before memory runs out.
        _maxBridgeArcs = (int)Math.Clamp(64L * split.Graph.ArcCount, 1 << 22, 1 << 28);
    }

    public static LayerTables Bridge(Graph<int> input, TurnAutomaton automaton, Preparation preparation)
    {
        var bridger = new ArcBridger(input, NodeSplitter.Split(input, automaton, preparation));
        for (int node = 0; node < input.NodeCount; node++)
        {
            if (node % NodesPerReport == 0)
            {
                preparation.Report(Stage, (double)node / input.NodeCount);
            }

            bridger.AddBridgesFrom(node, preparation.CancellationToken);
        }

        preparation.Report(Stage, 1);
        return bridger._draft.Finish();
    }

    private void AddBridgesFrom(int origin, CancellationToken cancellationToken)
    {
        _walk.Push((_split.FirstNodes[origin], 0, 0));
        while (_walk.TryPop(out var step))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var arcs = _split.Graph.Outgoing[step.Node];
            if (step.NextArc == arcs.Length)
            {
                _steps[step.Node] = 0;
                continue;
            }

            var arc = arcs[step.NextArc];
            CollectionsMarshal.SetCount(_inputArcs, _walk.Count);
            _inputArcs.AddRange(_split.LowerArcsOf(arc.Id));
            _walk.Push(step with { NextArc = step.NextArc + 1 });
            Reach(arc.Neighbor, Distances.Add(step.Weight, arc.Weight), origin);
        }
    }

    private void Reach(int node, int weight, int origin)
    {
        int inputNode = _inputNodes[node];
        bool isOriginal = node == _split.FirstNodes[inputNode];
        if (isOriginal || node == _split.FirstNodes[inputNode + 1] - 1)
        {
            int head = isOriginal ? _draft.SourceNode(inputNode) : _draft.TargetNode(inputNode);
            _draft.AddBridge(_draft.SourceNode(origin), head, weight, CollectionsMarshal.AsSpan(_inputArcs));
            if (_draft.BridgeArcCount > _maxBridgeArcs)
            {
                throw new BridgingException(FormattableString.Invariant($"the bridges would hold more than {_maxBridgeArcs} arcs"), []);
            }
        }
        else if (_steps[node] > 0)
        {
            int[] cycle = [.. _inputArcs.Skip(_steps[node])];
            throw new BridgingException(
                $"a rule binds at every node of the legal cycle over arcs {TurnRule.List(cycle)}, so each lap needs new bridges", cycle);
        }
        else
        {
            _steps[node] = _inputArcs.Count;
            _walk.Push((node, 0, weight));
        }
    }
}
