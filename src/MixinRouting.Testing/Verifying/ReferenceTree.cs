using System.Numerics;

namespace MixinRouting.Testing.Verifying;

/// <summary>
/// Dijkstra's algorithm as in a textbook, on pairs of node and walk state. It shares no code with the generated loops.
/// </summary>
internal sealed class ReferenceTree<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly Step?[] _firstArrivals;

    /// <summary>Settles all nodes, or only those up to a target.</summary>
    public ReferenceTree(
        ArcTable<TWeight> graph, WalkCosts<TWeight> costs, int source, int? target = null,
        CancellationToken cancellationToken = default)
        : this(graph, costs, new Endpoint<TWeight>(source), target, cancellationToken)
    {
    }

    /// <summary>The same for walks that begin with the source's offset.</summary>
    public ReferenceTree(
        ArcTable<TWeight> graph, WalkCosts<TWeight> costs, Endpoint<TWeight> source, int? target,
        CancellationToken cancellationToken)
    {
        costs.Start();
        _firstArrivals = new Step?[graph.NodeCount];

        // Most searches have no walk states, so state 0 has an array, which is much faster than the set.
        var settledInFirstState = new bool[graph.NodeCount];
        var settledInOtherStates = new HashSet<(int Node, int State)>();
        var queue = new PriorityQueue<Step, TWeight>();
        queue.Enqueue(new(source.Node, State: 0, source.Offset, Arc: -1, Previous: null), source.Offset);
        while (queue.TryDequeue(out var step, out _))
        {
            cancellationToken.ThrowIfCancellationRequested();
            bool isSettled = step.State == 0
                ? settledInFirstState[step.Node]
                : !settledInOtherStates.Add((step.Node, step.State));
            if (isSettled)
            {
                continue;
            }

            settledInFirstState[step.Node] |= step.State == 0;
            _firstArrivals[step.Node] ??= step;
            if (step.Node == target)
            {
                return;
            }

            foreach (var arc in graph.From(step.Node))
            {
                if (costs.Follow(arc, step.Distance, step.State) is not var (distance, state))
                {
                    continue;
                }

                if (state != 0 || !settledInFirstState[arc.Head])
                {
                    queue.Enqueue(new(arc.Head, state, distance, arc.Id, step), distance);
                }
            }
        }
    }

    /// <summary>A node's distance, which may be <see cref="Distances.Infinity"/> or <see cref="Distances.Overflow"/>.</summary>
    public TWeight this[int node] => _firstArrivals[node] is { } step ? step.Distance : Distances.Infinity<TWeight>();

    public Route<TWeight> RouteTo(int node)
    {
        var steps = new Stack<Step>();
        for (var step = _firstArrivals[node]; step is not null; step = step.Previous)
        {
            steps.Push(step);
        }

        return steps.Count == 0
            ? default
            : new(this[node], [.. steps.Select(step => step.Node)], [.. steps.Skip(1).Select(step => step.Arc)]);
    }

    private sealed record Step(int Node, int State, TWeight Distance, int Arc, Step? Previous);
}
