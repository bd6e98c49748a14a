using System.Runtime.InteropServices;

namespace MixinRouting.Runtime;

// This part serves a user's graph that changes between queries.
public abstract partial class SearchEngine<TWeight>
{
    private const int MaxNodesWithRoomUpFront = 1 << 24;

    // Each of the closest nodes takes a run, so with more than this many it is quicker to visit all nodes once.
    private const int MaxClosestCandidates = 16;

    private readonly IChangingGraph? _changingGraph;
    private List<Endpoint<TWeight>>? _openSources;
    private List<Endpoint<TWeight>>? _openTargets;

    private long GraphVersion => _changingGraph?.Version ?? 0;

    /// <summary>
    /// Whether the first query gives all nodes their labels. Such a graph is usually a game's map, where labels that grow in a
    /// later query would make a frame late. A huge graph may be implicit, so its labels still grow as they are needed.
    /// </summary>
    private bool HasRoomForAllNodes => _changingGraph is not null && NodeCount <= MaxNodesWithRoomUpFront;

    private bool IsOpenEnd(int node) => _changingGraph is null || _changingGraph.IsOpen(node);

    private bool AreOpenEnds(int source, int target) => IsOpenEnd(source) && IsOpenEnd(target);

    /// <summary>All open nodes that have the smallest gap, or none if they are too many.</summary>
    private Endpoint<TWeight>[] ClosestOpenNodes(Func<int, double> gap)
    {
        var closest = new List<Endpoint<TWeight>>();
        double smallest = double.PositiveInfinity;
        int nodeCount = NodeCount;
        for (int node = 0; node < nodeCount; node++)
        {
            double value = IsOpenEnd(node) ? gap(node) : double.NaN;
            if (value < smallest)
            {
                smallest = value;
                closest.Clear();
            }

            if (value == smallest && closest.Count <= MaxClosestCandidates)
            {
                closest.Add(new(node));
            }
        }

        return closest.Count <= MaxClosestCandidates ? [.. closest] : [];
    }

    /// <summary>The sources or targets without those that are closed. The list is the memory for them.</summary>
    private ReadOnlySpan<Endpoint<TWeight>> OpenEnds(ReadOnlySpan<Endpoint<TWeight>> ends, ref List<Endpoint<TWeight>>? list)
    {
        if (_changingGraph is null)
        {
            return ends;
        }

        list ??= [];
        list.Clear();
        foreach (var end in ends)
        {
            if (_changingGraph.IsOpen(end.Node))
            {
                list.Add(end);
            }
        }

        return CollectionsMarshal.AsSpan(list);
    }
}
