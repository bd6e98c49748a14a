using System.Runtime.InteropServices;
using MixinRouting.Turns.Rules;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// Reissenberger and Brüchert's new arcs. A bridge is a walk of the split graph that has only copies inside it. Listing the
/// bridges that way makes them independent of the rules' order, and shows when they have no end: on a cycle of copies.
/// </summary>
internal sealed class ArcBridger
{
    private const string Stage = "Bridging turns";
    private const int NodesPerReport = 1 << 12;
    private const int Bridged = -1;

    private readonly LayerTables _split;
    private readonly int[] _inputNodes;
    private readonly LayerDraft _draft;
    private readonly int _maxBridgeArcs;

    /// <summary>By node of the split graph: its place among those that remain of its input node, or <see cref="Bridged"/>.</summary>
    private readonly int[] _ranks;

    /// <summary>By copy on the walk that is being extended, the number of arcs before it. Otherwise 0.</summary>
    private readonly int[] _steps;
    private readonly Stack<(int Node, int NextArc, int Weight)> _walk = new();
    private readonly List<int> _inputArcs = [];

    private ArcBridger(Graph<int> input, LayerTables split, BridgingOptions options)
    {
        (_split, _inputNodes, _steps) = (split, split.ListLowerNodes(), new int[split.Graph.NodeCount]);
        bool[] isOnCycle = options.SplitsCycles ? FindCopiesOnCycles() : new bool[_inputNodes.Length];
        var counts = new int[input.NodeCount];
        _ranks = new int[_inputNodes.Length];
        for (int node = 0; node < _ranks.Length; node++)
        {
            _ranks[node] = IsCopy(node) && !isOnCycle[node] ? Bridged : counts[_inputNodes[node]]++;
        }

        _draft = new(input.NodeCount, node => counts[node]);

        // Even without a cycle, their number can double at each junction. Give up before memory runs out.
        _maxBridgeArcs = (int)Math.Clamp(64L * split.Graph.ArcCount, 1 << 22, 1 << 28);
    }

    public static LayerTables Bridge(Graph<int> input, TurnAutomaton automaton, Preparation preparation)
    {
        var split = NodeSplitter.Split(input, automaton, preparation);
        var bridger = new ArcBridger(input, split, preparation.Setting<BridgingOptions>() ?? new());
        for (int node = 0; node < split.Graph.NodeCount; node++)
        {
            if (node % NodesPerReport == 0)
            {
                preparation.Report(Stage, (double)node / split.Graph.NodeCount);
            }

            if (bridger._ranks[node] != Bridged)
            {
                bridger.AddBridgesFrom(node, preparation.CancellationToken);
            }
        }

        preparation.Report(Stage, 1);
        return bridger._draft.Finish();
    }

    private bool IsCopy(int node) =>
        node != _split.FirstNodes[_inputNodes[node]] && node != _split.FirstNodes[_inputNodes[node] + 1] - 1;

    private int LayerNode(int node) => _draft.SourceNode(_inputNodes[node]) + _ranks[node];

    private bool[] FindCopiesOnCycles()
    {
        var graph = _split.Graph;
        var arcs = Enumerable.Range(0, graph.ArcCount).Select(arc => (Tail: graph.Tails[arc], Head: graph.Heads[arc]))
            .Where(arc => IsCopy(arc.Tail) && IsCopy(arc.Head)).ToList();
        var components = StrongComponents.Of(Graph.FromArcs(
            graph.NodeCount, [.. arcs.Select(arc => arc.Tail)], [.. arcs.Select(arc => arc.Head)], new int[arcs.Count]));
        var isOnCycle = new bool[graph.NodeCount];
        foreach (var (tail, head) in arcs)
        {
            isOnCycle[tail] |= components.ComponentOf(tail) == components.ComponentOf(head);
        }

        return isOnCycle;
    }

    private void AddBridgesFrom(int origin, CancellationToken cancellationToken)
    {
        _walk.Push((origin, 0, 0));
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
        if (_ranks[node] != Bridged)
        {
            _draft.AddBridge(LayerNode(origin), LayerNode(node), weight, CollectionsMarshal.AsSpan(_inputArcs));
            if (_draft.BridgeArcCount > _maxBridgeArcs)
            {
                throw new BridgingException(
                    FormattableString.Invariant($"the bridges would hold more than {_maxBridgeArcs} arcs"), []);
            }
        }
        else if (_steps[node] > 0)
        {
            int[] cycle = [.. _inputArcs.Skip(_steps[node])];
            throw new BridgingException(
                $"a rule binds at every node of the legal cycle over arcs {TurnRule.List(cycle)}, so each lap needs new bridges",
                cycle);
        }
        else
        {
            _steps[node] = _inputArcs.Count;
            _walk.Push((node, 0, weight));
        }
    }
}
