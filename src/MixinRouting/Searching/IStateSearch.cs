using System.Numerics;

namespace MixinRouting;

/// <summary>
/// The queries of a search on an <see cref="IStateSpace{TState, TMove, TWeight}"/>. Each takes its goal as a state, or as a
/// predicate that any number of states may meet.
/// </summary>
public interface IStateSearch<TState, TMove, TWeight>
    where TState : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>The most states that a query may store. It is 20 million unless you set it.</summary>
    int MaxStates { get; set; }

    /// <summary>
    /// Finds a shortest route to a goal. The limit on states and a cancellation end the query without an exception:
    /// <see cref="StateRoute{TState, TMove, TWeight}.Outcome"/> tells them apart from a goal that cannot be reached.
    /// </summary>
    /// <exception cref="OverflowException">The distance is too large for the weight type.</exception>
    StateRoute<TState, TMove, TWeight> FindRoute(TState start, TState goal, CancellationToken cancellationToken = default);

    /// <inheritdoc cref="FindRoute(TState, TState, CancellationToken)"/>
    StateRoute<TState, TMove, TWeight> FindRoute(
        TState start, Func<TState, bool> isGoal, CancellationToken cancellationToken = default);

    /// <summary>Begins a query for a shortest route, which its <c>Advance</c> method carries out a few steps at a time.</summary>
    RouteQuery<StateRoute<TState, TMove, TWeight>> BeginRoute(TState start, TState goal);

    /// <inheritdoc cref="BeginRoute(TState, TState)"/>
    RouteQuery<StateRoute<TState, TMove, TWeight>> BeginRoute(TState start, Func<TState, bool> isGoal);

    /// <summary>
    /// Finds a shortest route to a goal. If the query ends without one, the route leads to the settled state with the smallest
    /// gap instead. Of states with equal gaps it takes the one with the shortest route.
    /// </summary>
    StateRoute<TState, TMove, TWeight> FindClosest(
        TState start, TState goal, Func<TState, double> gap, CancellationToken cancellationToken = default);

    /// <inheritdoc cref="FindClosest(TState, TState, Func{TState, double}, CancellationToken)"/>
    StateRoute<TState, TMove, TWeight> FindClosest(
        TState start, Func<TState, bool> isGoal, Func<TState, double> gap, CancellationToken cancellationToken = default);

    /// <summary>Finds all routes of the least length to any goal. The result stays valid after later queries.</summary>
    /// <exception cref="InvalidOperationException">The query needs more than <see cref="MaxStates"/> states.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    TiedRoutes<StateRoute<TState, TMove, TWeight>> FindTiedRoutes(
        TState start, TState goal, CancellationToken cancellationToken = default);

    /// <inheritdoc cref="FindTiedRoutes(TState, TState, CancellationToken)"/>
    TiedRoutes<StateRoute<TState, TMove, TWeight>> FindTiedRoutes(
        TState start, Func<TState, bool> isGoal, CancellationToken cancellationToken = default);

    /// <summary>
    /// The states that can be reached, with their distances, nearest first. The search runs only as far as you read, and without
    /// its potentials. Each enumeration is a query, and throws if it is read after the search's next query.
    /// </summary>
    /// <exception cref="InvalidOperationException">The enumeration needs more than <see cref="MaxStates"/> states.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    IEnumerable<(TState State, TWeight Distance)> EnumerateNearest(TState start, CancellationToken cancellationToken = default);
}
