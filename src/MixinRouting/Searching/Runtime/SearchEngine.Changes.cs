using System.Runtime.InteropServices;

namespace MixinRouting.Runtime;

// This part serves a user's graph that changes between queries.
public abstract partial class SearchEngine<TWeight>
{
    private readonly IChangingGraph? _changingGraph;
    private List<Endpoint<TWeight>>? _openSources;
    private List<Endpoint<TWeight>>? _openTargets;

    private long GraphVersion => _changingGraph?.Version ?? 0;

    private bool IsOpenEnd(int node) => _changingGraph is null || _changingGraph.IsOpen(node);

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
