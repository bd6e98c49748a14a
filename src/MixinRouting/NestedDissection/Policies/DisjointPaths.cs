using System.Runtime.CompilerServices;

namespace MixinRouting.NestedDissection.Policies;

/// <summary>
/// A largest set of paths without common nodes between the first and the last nodes of an order. By Menger's theorem, a smallest
/// separator has one node on each. Both sets of ends may grow, and the paths found so far remain.
/// </summary>
/// <remarks>
/// This is a unit flow in which each node is an entry and an exit. The only way on from an entry is to one exit: the node's own
/// if it is on no path, or else that of its predecessor. A free node counts as its own predecessor and successor, so searches
/// step from exit to exit and need no residual graph.
/// </remarks>
internal sealed class DisjointPaths(RegionGraph region)
{
    private const int End = -1;
    private const int Unreached = int.MaxValue;

    private readonly int[] _predecessors = new int[region.NodeCount];
    private readonly int[] _successors = new int[region.NodeCount];
    private readonly int[] _levels = new int[region.NodeCount];
    private readonly int[] _queue = new int[region.NodeCount];
    private readonly bool[] _isCutCandidate = new bool[region.NodeCount];
    private int _reachedCount;

    public int Count { get; private set; }

    public void Clear()
    {
        Count = 0;
        for (int node = 0; node < _successors.Length; node++)
        {
            _predecessors[node] = _successors[node] = node;
        }
    }

    /// <summary>Adds paths until there are no more, and leaves the sources' side as the one reached.</summary>
    /// <returns>False if it gave up because there are more than <paramref name="limit"/>.</returns>
    public bool Maximize(ReadOnlySpan<int> sources, ReadOnlySpan<int> sinks, double limit, CancellationToken cancellationToken)
    {
        for (int before = -1; before < Count;)
        {
            if (Count > limit)
            {
                return false;
            }

            cancellationToken.ThrowIfCancellationRequested();
            before = Count;
            Reach(sources, _predecessors);
            foreach (int sink in sinks)
            {
                Count += _levels[sink] != Unreached && TryAugment(sink) ? 1 : 0;
            }
        }

        return true;
    }

    /// <summary>The number of nodes on the side reached last, without its separator.</summary>
    public int SideSize => _reachedCount;

    /// <summary>Makes the sinks' side the one reached.</summary>
    public void ReachFromSinks(ReadOnlySpan<int> sinks) => Reach(sinks, _successors);

    /// <summary>
    /// The separator that bounds the side reached last from the given ends: nodes that can be entered but not left.
    /// </summary>
    public int[] Separator(ReadOnlySpan<int> ends)
    {
        var separator = new List<int>(Count);
        Collect(ends);
        foreach (int node in _queue.AsSpan(0, _reachedCount))
        {
            Collect(region.NeighborsOf(node));
        }

        separator.ForEach(node => _isCutCandidate[node] = false);
        return [.. separator];

        void Collect(ReadOnlySpan<int> entered)
        {
            foreach (int node in entered)
            {
                if (_levels[node] == Unreached && !_isCutCandidate[node])
                {
                    _isCutCandidate[node] = true;
                    separator.Add(node);
                }
            }
        }
    }

    /// <summary>Gives every exit that can be reached its breadth-first level.</summary>
    private void Reach(ReadOnlySpan<int> ends, int[] exits)
    {
        var (levels, queue) = (_levels, _queue);
        Array.Fill(levels, Unreached);
        int count = 0;
        foreach (int end in ends)
        {
            Enter(exits[end], 0, levels, queue, ref count);
        }

        for (int next = 0; next < count; next++)
        {
            int node = queue[next];
            int level = levels[node] + 1;
            Enter(exits[node], level, levels, queue, ref count);
            foreach (int neighbor in region.NeighborsOf(node))
            {
                Enter(exits[neighbor], level, levels, queue, ref count);
            }
        }

        _reachedCount = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Enter(int exit, int level, int[] levels, int[] queue, ref int count)
    {
        if (exit != End && levels[exit] == Unreached)
        {
            levels[exit] = level;
            queue[count++] = exit;
        }
    }

    /// <summary>
    /// Walks down the levels from a sink, depth first. Each exit is tried once in a round, as in Dinic's algorithm.
    /// </summary>
    private bool TryAugment(int sink)
    {
        var (levels, trail) = (_levels, _queue);
        int sinkLevel = levels[sink];
        (trail[0], levels[sink]) = (sink, Unreached);
        for (int depth = 0; depth >= 0;)
        {
            if (depth == sinkLevel)
            {
                Reroute(trail.AsSpan(0, depth + 1));
                return true;
            }

            int entry = _successors[trail[depth]];
            int wanted = sinkLevel - depth - 1;
            int previous = entry;
            foreach (int neighbor in region.NeighborsOf(entry))
            {
                if (levels[neighbor] == wanted)
                {
                    previous = neighbor;
                    break;
                }
            }

            if (levels[previous] == wanted)
            {
                (trail[++depth], levels[previous]) = (previous, Unreached);
            }
            else
            {
                depth--;
            }
        }

        return false;
    }

    /// <summary>
    /// Each exit on the trail, which runs from a sink to a source, takes over the successor of the one before it.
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

            (_successors[exit], entry) = (entry, _successors[exit]);
        }

        _predecessors[entry] = End;
    }
}
