using System.Numerics;

namespace MixinRouting.Searching.Ties;

/// <summary>
/// Counts the paths of a <see cref="TightGraph"/>, from the ends backward. A path never returns to a strong component that it
/// has left, so the number of ways on from the node at which it enters one does not depend on its past.
/// </summary>
internal sealed class TightPathCounter(TightGraph graph, CancellationToken cancellationToken)
{
    // Inside a component, no method is known that is much better than trying all paths. This many steps take a few seconds.
    private const long MaxStepsInCycles = 200_000_000;

    private readonly BigInteger[] _waysFromEntry = new BigInteger[graph.NodeCount];
    private readonly bool[] _isOnPath = new bool[graph.NodeCount];
    private readonly Stack<(int Node, int NextArc)> _path = new();

    // How many paths inside the component lead from the present entry to each node, and the nodes for which that is not 0.
    private readonly int[] _visits = new int[graph.NodeCount];
    private readonly List<int> _visited = [];
    private long _stepsInCycles;

    public static BigInteger Count(TightGraph graph, CancellationToken cancellationToken) =>
        new TightPathCounter(graph, cancellationToken).CountFromStart();

    private BigInteger CountFromStart()
    {
        // No arc leads to a component with a higher number, so the ways on from the later entries are known in time.
        foreach (int entry in Entries().Distinct().OrderBy(graph.Components.ComponentOf))
        {
            cancellationToken.ThrowIfCancellationRequested();
            _waysFromEntry[entry] = graph.IsEnd(entry) ? BigInteger.One : CountFrom(entry);
        }

        return _waysFromEntry[graph.Start];
    }

    /// <summary>The nodes at which a path can enter a component.</summary>
    private List<int> Entries()
    {
        List<int> entries = [graph.Start];
        for (int node = 0; node < graph.NodeCount; node++)
        {
            foreach (var arc in graph.Outgoing[node])
            {
                if (!graph.ShareCycle(node, arc.Neighbor))
                {
                    entries.Add(arc.Neighbor);
                }
            }
        }

        return entries;
    }

    private BigInteger CountFrom(int entry)
    {
        WalkComponent(entry);
        var ways = BigInteger.Zero;
        foreach (int node in _visited)
        {
            foreach (var arc in graph.Outgoing[node])
            {
                if (!graph.ShareCycle(node, arc.Neighbor))
                {
                    ways += _visits[node] * _waysFromEntry[arc.Neighbor];
                }
            }

            _visits[node] = 0;
        }

        _visited.Clear();
        return ways;
    }

    /// <summary>Follows every path from a node that stays in its component, and counts the visits to each node.</summary>
    private void WalkComponent(int entry)
    {
        Visit(entry);
        while (_path.TryPop(out var step))
        {
            var arcs = graph.Outgoing[step.Node];
            if (step.NextArc == arcs.Length)
            {
                _isOnPath[step.Node] = false;
                continue;
            }

            _path.Push((step.Node, step.NextArc + 1));
            int head = arcs[step.NextArc].Neighbor;
            if (!graph.ShareCycle(entry, head))
            {
                continue;
            }

            CountStepInCycle();
            if (!_isOnPath[head])
            {
                Visit(head);
            }
        }
    }

    private void Visit(int node)
    {
        if (_visits[node] == 0)
        {
            _visited.Add(node);
        }

        _visits[node]++;
        _isOnPath[node] = true;
        _path.Push((node, 0));
    }

    private void CountStepInCycle()
    {
        cancellationToken.ThrowIfCancellationRequested();
        _stepsInCycles++;
        if (_stepsInCycles > MaxStepsInCycles)
        {
            throw new InvalidOperationException(
                "The tied routes cannot be counted, because they pass too many entangled cycles of zero weight, or of weights "
                + "that are lost in rounding. List as many routes as you need instead, or give those arcs more weight.");
        }
    }
}
