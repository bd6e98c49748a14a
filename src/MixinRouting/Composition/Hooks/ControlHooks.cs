using System.Numerics;

namespace MixinRouting;

/// <summary>The stop-rule hook: ends a query before it is complete.</summary>
public interface IStopRule<TWeight>
{
    /// <summary>
    /// Called once for each node, in the order of distance. True ends the query with this node as the last one found: a
    /// farther target counts as not found.
    /// </summary>
    bool Stops(int node, TWeight distance);
}

/// <summary>The early-answer hook: answers a query before the loop starts.</summary>
public interface IEarlyAnswer<TWeight>
{
    /// <summary>Answers exactly, or returns false to let the search run.</summary>
    /// <param name="source">The source.</param>
    /// <param name="target">The target.</param>
    /// <param name="arcs">An empty list for the route's arcs, or null if only the distance is wanted.</param>
    /// <param name="distance">The distance, which may be <see cref="Distances.Infinity"/> or <see cref="Distances.Overflow"/>.</param>
    bool TryAnswer(int source, int target, List<int>? arcs, out TWeight distance);
}

/// <summary>The direction hook: searches from both ends, and decides whose turn it is and when they are done.</summary>
public interface IMeetingRule
{
    /// <summary>
    /// How potentials enter the keys. True averages the forward and the backward one, so that the two smallest keys add up
    /// to a bound on all routes not yet seen. False gives each side its own, so that each key alone is such a bound.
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
    /// <summary>Adds an entry. Keys are finite and not negative, and so are labels.</summary>
    void Push(TWeight key, int label);

    /// <summary>Removes an entry with the smallest key, or returns false if there is none.</summary>
    bool TryPop(out TWeight key, out int label);

    /// <summary>Removes all entries.</summary>
    void Clear();
}

/// <summary>The end from which a search runs.</summary>
public enum Side
{
    /// <summary>From the source, along the arcs.</summary>
    Forward,

    /// <summary>From the target, against the arcs.</summary>
    Backward,
}
