using System.Numerics;

namespace MixinRouting;

/// <summary>The stop-rule hook: ends a query early, for example after a number of nodes or beyond a distance.</summary>
public interface IStopRule<TWeight>
{
    /// <summary>
    /// Called once for each settled node, in the order of distance. Return true to end the query. This node still counts as
    /// found, but a target that has not been settled yet does not.
    /// </summary>
    bool Stops(int node, TWeight distance);
}

/// <summary>The early-answer hook: answers a query without searching, for example from a distance table or a cache.</summary>
public interface IEarlyAnswer<TWeight>
{
    /// <summary>Gives the exact answer and returns true, or returns false to let the search run.</summary>
    /// <param name="source">The source.</param>
    /// <param name="target">The target.</param>
    /// <param name="arcs">An empty list for the route's arcs, or null if only the distance is wanted.</param>
    /// <param name="distance">
    /// The distance. Give <see cref="Distances.Infinity"/> if there is no route, and <see cref="Distances.Overflow"/> if the
    /// route is too long for the weight type.
    /// </param>
    bool TryAnswer(int source, int target, List<int>? arcs, out TWeight distance);
}

/// <summary>
/// The direction hook: makes a search bidirectional. It chooses the side that settles the next node, and decides when to stop.
/// </summary>
public interface IMeetingRule
{
    /// <summary>
    /// How bidirectional A* uses potentials. If true, both sides use the average of the forward and the backward potential, so
    /// the sum of the two smallest keys is a lower bound on all routes not yet seen. If false, each side uses its own potential,
    /// so each smallest key alone is such a bound.
    /// </summary>
    bool AveragesPotentials { get; }

    /// <summary>Chooses the side that settles a node next. Choosing a side whose queue is empty ends the search.</summary>
    /// <param name="forwardKey">The forward queue's smallest key, or <see cref="Distances.Infinity"/> if it is empty.</param>
    /// <param name="backwardKey">The same for the backward queue.</param>
    /// <param name="shortest">The length of the best route so far, or <see cref="Distances.Infinity"/>.</param>
    /// <param name="side">The chosen side.</param>
    /// <returns>False once no shorter route can exist.</returns>
    bool TryChooseSide<TWeight>(TWeight forwardKey, TWeight backwardKey, TWeight shortest, out Side side)
        where TWeight : unmanaged, INumber<TWeight>;
}

/// <summary>
/// The queue hook: replaces the priority queue. Each side of a search creates its own with <c>new()</c>. There is no
/// decrease-key: the search pushes a label again and skips the outdated entry.
/// </summary>
public interface IQueue<TWeight>
{
    /// <summary>
    /// Adds an entry. The key is its priority, and is finite. The label is the number of a node, or of a node in a walk state.
    /// Neither is negative.
    /// </summary>
    void Push(TWeight key, int label);

    /// <summary>Removes an entry with the smallest key, or returns false if there is none.</summary>
    bool TryPop(out TWeight key, out int label);

    /// <summary>Removes all entries.</summary>
    void Clear();
}

/// <summary>The direction of a search, or of one half of a bidirectional search.</summary>
public enum Side
{
    /// <summary>From the source, along the arcs.</summary>
    Forward,

    /// <summary>From the target, against the arcs.</summary>
    Backward,
}
