using System.Runtime.CompilerServices;

namespace MixinRouting.NestedDissection.Policies;

/// <summary>
/// Finds a smallest set of nodes that separates some sources from some sinks. By Menger's theorem it has as many nodes as there
/// can be paths between them that share no node, and one node on each such path. Sources and sinks may be added between calls,
/// and the paths found so far remain.
/// </summary>
/// <remarks>
/// <para>
/// This is a maximum flow in which each node has a capacity of one. As usual, think of a node as an entry, where its edges
/// arrive, and an exit, where they leave. In the residual graph only one arc leaves an entry: to the node's own exit if the node
/// is on no path, and otherwise back to the exit of its predecessor on the path.
/// </para>
/// <para>
/// A node on no path counts as its own predecessor and successor. Entering any node then leads to its predecessor's exit, so
/// searches step from exit to exit, and the residual graph is never built.
/// </para>
/// </remarks>
internal sealed class DisjointPaths(RegionGraph region)
{
    // The predecessor of a path's first node, and the successor of its last.
    private const int End = -1;
    private const int Unreached = int.MaxValue;

    private readonly int[] _predecessors = new int[region.NodeCount];
    private readonly int[] _successors = new int[region.NodeCount];

    // The last breadth-first search: by node, the level of its exit; and the nodes whose exits it reached.
    private readonly int[] _levels = new int[region.NodeCount];
    private readonly int[] _queue = new int[region.NodeCount];
    private int _reachedCount;

    // All false between calls of Separator.
    private readonly bool[] _isInSeparator = new bool[region.NodeCount];

    /// <summary>The number of paths. After <see cref="Maximize"/> it is the size of a smallest separator.</summary>
    public int Count { get; private set; }

    /// <summary>The number of nodes on the side that was searched last, without its separator.</summary>
    public int SideSize => _reachedCount;

    /// <summary>Removes all paths. Call it before the first use, too.</summary>
    public void Clear()
    {
        Count = 0;
        for (int node = 0; node < _successors.Length; node++)
        {
            _predecessors[node] = node;
            _successors[node] = node;
        }
    }

    /// <summary>Adds paths until no more fit. Afterwards the side that was searched last is that of the sources.</summary>
    /// <returns>False if it gave up because there are more paths than <paramref name="limit"/>.</returns>
    public bool Maximize(ReadOnlySpan<int> sources, ReadOnlySpan<int> sinks, double limit, CancellationToken cancellationToken)
    {
        int countBefore;
        do
        {
            if (Count > limit)
            {
                return false;
            }

            cancellationToken.ThrowIfCancellationRequested();
            countBefore = Count;
            Reach(sources, _predecessors);
            foreach (int sink in sinks)
            {
                if (_levels[sink] != Unreached && TryAugment(sink))
                {
                    Count++;
                }
            }
        }
        while (Count > countBefore);

        return true;
    }

    /// <summary>Searches the side of the sinks, which may be bounded by another separator of the same size.</summary>
    public void ReachFromSinks(ReadOnlySpan<int> sinks) => Reach(sinks, _successors);

    /// <summary>
    /// The separator that bounds the side that was searched last: the nodes whose entry the search reached, but not their exit.
    /// </summary>
    /// <param name="ends">The sources or the sinks, whichever that search started from.</param>
    public int[] Separator(ReadOnlySpan<int> ends)
    {
        var separator = new List<int>(Count);
        Collect(ends);
        foreach (int node in _queue.AsSpan(0, _reachedCount))
        {
            Collect(region.NeighborsOf(node));
        }

        separator.ForEach(node => _isInSeparator[node] = false);
        return [.. separator];

        void Collect(ReadOnlySpan<int> entered)
        {
            foreach (int node in entered)
            {
                if (_levels[node] == Unreached && !_isInSeparator[node])
                {
                    _isInSeparator[node] = true;
                    separator.Add(node);
                }
            }
        }
    }

    /// <summary>Searches the residual graph breadth first, and gives every exit that it reaches a level.</summary>
    /// <param name="ends">The sources or the sinks.</param>
    /// <param name="exits">
    /// By node, the exit that its entry leads to: the predecessors, or the successors for a search from the sinks.
    /// </param>
    private void Reach(ReadOnlySpan<int> ends, int[] exits)
    {
        var levels = _levels;
        var queue = _queue;
        Array.Fill(levels, Unreached);
        int count = 0;
        foreach (int end in ends)
        {
            Visit(exits[end], 0, levels, queue, ref count);
        }

        for (int next = 0; next < count; next++)
        {
            int node = queue[next];
            int level = levels[node] + 1;

            // From the exit of a node on a path, the search can also go back to the node's own entry.
            Visit(exits[node], level, levels, queue, ref count);
            foreach (int neighbor in region.NeighborsOf(node))
            {
                Visit(exits[neighbor], level, levels, queue, ref count);
            }
        }

        _reachedCount = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Visit(int exit, int level, int[] levels, int[] queue, ref int count)
    {
        if (exit != End && levels[exit] == Unreached)
        {
            levels[exit] = level;
            queue[count] = exit;
            count++;
        }
    }

    /// <summary>
    /// Looks for an augmenting path by walking down the levels from a sink, depth first. An exit loses its level when it is
    /// visited, so each is tried only once after a breadth-first search, as in Dinic's algorithm.
    /// </summary>
    private bool TryAugment(int sink)
    {
        // The trail is the exits from the sink to where the walk stands. It borrows the queue, which the next search fills again.
        var trail = _queue;
        var levels = _levels;
        int sinkLevel = levels[sink];
        trail[0] = sink;
        levels[sink] = Unreached;
        int depth = 0;
        while (depth >= 0)
        {
            if (depth == sinkLevel)
            {
                Reroute(trail.AsSpan(0, depth + 1));
                return true;
            }

            // Only one entry leads to this exit. The search came to that entry from a neighbour's exit, or else from its own.
            int entry = _successors[trail[depth]];
            int wantedLevel = sinkLevel - depth - 1;
            int previous = entry;
            foreach (int neighbor in region.NeighborsOf(entry))
            {
                if (levels[neighbor] == wantedLevel)
                {
                    previous = neighbor;
                    break;
                }
            }

            if (levels[previous] == wantedLevel)
            {
                depth++;
                trail[depth] = previous;
                levels[previous] = Unreached;
            }
            else
            {
                depth--;
            }
        }

        return false;
    }

    /// <summary>
    /// Augments the flow along a trail that runs from a sink to a source. The sink becomes the end of a path, and each later exit
    /// takes over the old successor of the one before it.
    /// </summary>
    private void Reroute(ReadOnlySpan<int> trail)
    {
        int entry = End;
        foreach (int exit in trail)
        {
            if (entry != End)
            {
                _predecessors[entry] = exit;
            }

            int oldSuccessor = _successors[exit];
            _successors[exit] = entry;
            entry = oldSuccessor;
        }

        _predecessors[entry] = End;
    }
}
