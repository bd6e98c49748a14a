using MixinRouting.Searching.States;
using MixinRouting.Searching.Ties;
using static System.FormattableString;

namespace MixinRouting.Runtime;

// This part builds routes. A label does not keep the move that led to it, so the moves are found by asking the space again.
public abstract partial class StateEngine<TState, TMove, TWeight>
{
    /// <inheritdoc/>
    public TiedRoutes<StateRoute<TState, TMove, TWeight>> FindTiedRoutes(
        TState start, TState goal, CancellationToken cancellationToken) =>
        FindTiedRoutes(start, new StateGoal<TState>(goal), cancellationToken);

    /// <inheritdoc/>
    public TiedRoutes<StateRoute<TState, TMove, TWeight>> FindTiedRoutes(
        TState start, Func<TState, bool> isGoal, CancellationToken cancellationToken) =>
        FindTiedRoutes(start, new StateGoal<TState>(isGoal), cancellationToken);

    private static Func<IReadOnlyList<TightArc>, StateRoute<TState, TMove, TWeight>> RouteBuilder(
        TState start, Dictionary<TightArc, (TMove Move, TState Next)> steps, TWeight distance, int stateCount) =>
        path =>
        {
            TState[] states = [start, .. path.Select(arc => steps[arc].Next)];
            TMove[] moves = [.. path.Select(arc => steps[arc].Move)];
            return new(SearchOutcome.Found, new(distance, states, moves), stateCount);
        };

    private TiedRoutes<StateRoute<TState, TMove, TWeight>> FindTiedRoutes(
        TState start, StateGoal<TState> goal, CancellationToken cancellationToken)
    {
        using var query = BeginQuery();
        StartQuery(start, goal);
        _findsAllGoals = true;
        switch (RunToEnd(cancellationToken))
        {
            case SearchOutcome.NoRoute:
                return new(graph: null, _ => default);
            case SearchOutcome.StateLimitReached:
                throw LimitReached();
            case SearchOutcome.Canceled:
                throw new OperationCanceledException(cancellationToken);
        }

        var distance = DistanceTo(_reachedGoals[0]);
        var graph = TightGraph.Of(TightMoves(cancellationToken), StartNode, [.. _reachedGoals.Distinct()]);
        var steps = graph.Arcs.ToDictionary(arc => arc, arc => (MovesOf(arc.Tail)[arc.Id].Move, StateLabels.StateOf(arc.Head)));
        return new(graph, RouteBuilder(start, steps, distance, StateLabels.Count));
    }

    /// <summary>The moves between settled states that lie on a shortest route. The id of each is its place in its list.</summary>
    private List<TightArc> TightMoves(CancellationToken cancellationToken)
    {
        var labels = StateLabels;
        var goals = _reachedGoals.ToHashSet();
        var tight = new List<TightArc>();
        foreach (int tail in Enumerable.Range(0, labels.Count).Where(node => labels.IsSettled(node) && !goals.Contains(node)))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var moves = MovesOf(tail);
            for (int position = 0; position < moves.Length; position++)
            {
                int head = HeadOf(position);
                bool isSettled = head >= 0 && labels.IsSettled(head);
                if (isSettled && DistanceBy(tail, moves[position]) <= Tolerance.Above(labels.DistanceOf(head)))
                {
                    tight.Add(new(tail, position, head));
                }
            }
        }

        return tight;
    }

    private Route<TState, TMove, TWeight> RouteTo(int end)
    {
        List<int> nodes = [end];
        while (nodes[^1] != StartNode)
        {
            nodes.Add(StateLabels.ParentOf(nodes[^1]));
        }

        nodes.Reverse();
        TState[] states = [.. nodes.Select(StateLabels.StateOf)];
        TMove[] moves = [.. nodes.Zip(nodes.Skip(1), CheapestMove)];
        return new(DistanceTo(end), states, moves);
    }

    private TMove CheapestMove(int tail, int head)
    {
        var next = StateLabels.StateOf(head);
        var shortest = Infinity;
        TMove cheapest = default!;
        foreach (ref readonly var move in MovesOf(tail))
        {
            bool leadsToHead = EqualityComparer<TState>.Default.Equals(move.Next, next);
            if (leadsToHead && DistanceBy(tail, move) is { } distance && distance < shortest)
            {
                shortest = distance;
                cheapest = move.Move;
            }
        }

        return shortest <= StateLabels.DistanceOf(head) ? cheapest : throw new InvalidOperationException(
            Invariant($"The move from '{StateLabels.StateOf(tail)}' to '{next}' was there when the search made it, ")
            + "but now it is gone or costs more. States must compare by value, must not change, and must keep the same moves.");
    }

    /// <summary>The distance after a move from a state, or null if the move is banned.</summary>
    private TWeight? DistanceBy(int node, in (TState Next, TMove Move, TWeight Cost) move)
    {
        var cost = move.Cost;
        bool isAllowed = TryPrice(StateLabels.StateOf(node), move.Move, move.Next, ref cost);
        return isAllowed ? Add(StateLabels.DistanceOf(node), cost) : null;
    }

    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    private TWeight DistanceTo(int node)
    {
        var distance = StateLabels.DistanceOf(node);
        return distance == Distances.Overflow<TWeight>()
            ? throw Distances.OverflowBetween<TWeight>(Invariant($"'{_start}'"), Invariant($"'{StateLabels.StateOf(node)}'"))
            : distance;
    }
}
