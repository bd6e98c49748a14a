using System.Runtime.InteropServices;
using MixinRouting.Turns.Rules;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// Builds the <see cref="BridgedGraph"/>, with the new arcs of Reissenberger and Brüchert. It splits the nodes first and then
/// removes the copies: each walk of the split graph that has only copies between its ends becomes one arc, a bridge.
/// </summary>
/// <remarks>
/// Deriving the bridges from the split graph makes them independent of the order of the rules. It also shows when there are
/// infinitely many, which is when copies form a cycle.
/// </remarks>
internal sealed class ArcBridger
{
    private const string Stage = "Bridging turns";
    private const int NodesPerReport = 1 << 12;

    /// <summary>The rank of a copy that bridges replace, and that so has no node in the layer.</summary>
    private const int Bridged = -1;

    // Even without a cycle, the number of bridges can double at each junction. To give up before memory runs out, the arcs in
    // all bridges are limited to a multiple of the split graph's arcs, but to no less and no more than these two bounds.
    private const long BridgeArcsPerSplitArc = 64;
    private const int LowestArcLimit = 1 << 22;
    private const int HighestArcLimit = 1 << 28;

    private readonly LayerTables _split;
    private readonly LayerDraft _draft;
    private readonly int _maxBridgeArcs;

    /// <summary>For each node of the split graph, the input node that it stands for.</summary>
    private readonly int[] _inputNodes;

    /// <summary>For each node of the split graph, its rank in the <see cref="LayerDraft"/>, or <see cref="Bridged"/>.</summary>
    private readonly int[] _ranks;

    /// <summary>
    /// The walk that the depth-first search is extending. Each of its nodes comes with the position of the next outgoing arc to
    /// try, and with the weight of the walk up to that node.
    /// </summary>
    private readonly Stack<(int Node, int NextArc, int Weight)> _walk = new();

    /// <summary>The input arcs of that walk.</summary>
    private readonly List<int> _inputArcs = [];

    /// <summary>For each copy on that walk, the number of arcs before it. It is 0 for all other nodes.</summary>
    private readonly int[] _depths;

    private ArcBridger(Graph<int> input, LayerTables split, BridgingOptions options)
    {
        int nodeCount = split.Graph.NodeCount;
        _split = split;
        _inputNodes = split.ListLowerNodes();
        _depths = new int[nodeCount];
        _maxBridgeArcs = (int)Math.Clamp(BridgeArcsPerSplitArc * split.Graph.ArcCount, LowestArcLimit, HighestArcLimit);

        bool[] isKeptCopy = options.SplitsCycles ? FindCopiesOnCycles() : new bool[nodeCount];
        var keptCounts = new int[input.NodeCount];
        _ranks = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++)
        {
            if (IsCopy(node) && !isKeptCopy[node])
            {
                _ranks[node] = Bridged;
                continue;
            }

            int inputNode = _inputNodes[node];
            _ranks[node] = keptCounts[inputNode];
            keptCounts[inputNode]++;
        }

        _draft = new(input.NodeCount, inputNode => keptCounts[inputNode]);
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

    /// <summary>Whether a node of the split graph is neither the source nor the sink of its input node.</summary>
    private bool IsCopy(int node)
    {
        int inputNode = _inputNodes[node];
        return node != _split.SourceNode(inputNode) && node != _split.TargetNode(inputNode);
    }

    private int LayerNode(int node) => _draft.NodeAt(_inputNodes[node], _ranks[node]);

    /// <summary>Marks the copies that lie on a cycle of copies, which are those with an arc inside a strong component.</summary>
    private bool[] FindCopiesOnCycles()
    {
        var graph = _split.Graph;
        List<int> tails = [];
        List<int> heads = [];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            if (IsCopy(graph.Tails[arc]) && IsCopy(graph.Heads[arc]))
            {
                tails.Add(graph.Tails[arc]);
                heads.Add(graph.Heads[arc]);
            }
        }

        var copiesAlone = Graph.FromArcs(graph.NodeCount, [.. tails], [.. heads], new int[tails.Count]);
        var components = StrongComponents.Of(copiesAlone);
        var isOnCycle = new bool[graph.NodeCount];
        foreach (var (tail, head) in tails.Zip(heads))
        {
            isOnCycle[tail] |= components.ComponentOf(tail) == components.ComponentOf(head);
        }

        return isOnCycle;
    }

    /// <summary>Follows, depth first, every walk from a node that is kept up to the next node that is kept.</summary>
    private void AddBridgesFrom(int origin, CancellationToken cancellationToken)
    {
        _walk.Push((origin, NextArc: 0, Weight: 0));
        while (_walk.TryPop(out var step))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var arcs = _split.Graph.Outgoing[step.Node];
            if (step.NextArc == arcs.Length)
            {
                _depths[step.Node] = 0;
                continue;
            }

            // Cut the input arcs back to those that lead to this node, and go on by its next arc.
            var arc = arcs[step.NextArc];
            CollectionsMarshal.SetCount(_inputArcs, _walk.Count);
            _inputArcs.AddRange(_split.LowerArcsOf(arc.Id));
            _walk.Push(step with { NextArc = step.NextArc + 1 });

            int weight = Distances.Add(step.Weight, arc.Weight);
            if (_ranks[arc.Neighbor] == Bridged)
            {
                EnterCopy(arc.Neighbor, weight);
            }
            else
            {
                AddBridge(origin, arc.Neighbor, weight);
            }
        }
    }

    private void EnterCopy(int copy, int weight)
    {
        bool isOnWalk = _depths[copy] > 0;
        if (isOnWalk)
        {
            int[] cycle = [.. _inputArcs.Skip(_depths[copy])];
            string arcs = TurnRule.FormatIds(cycle);
            throw new BridgingException(
                $"a rule binds at every node of the legal cycle over arcs {arcs}, so each lap needs new bridges", cycle);
        }

        _depths[copy] = _inputArcs.Count;
        _walk.Push((copy, NextArc: 0, weight));
    }

    private void AddBridge(int origin, int end, int weight)
    {
        _draft.AddBridge(LayerNode(origin), LayerNode(end), weight, CollectionsMarshal.AsSpan(_inputArcs));
        if (_draft.BridgeArcCount > _maxBridgeArcs)
        {
            throw new BridgingException(
                FormattableString.Invariant($"the bridges would hold more than {_maxBridgeArcs} arcs"), cycle: []);
        }
    }
}
