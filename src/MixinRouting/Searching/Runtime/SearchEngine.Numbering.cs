using System.Runtime.CompilerServices;
using MixinRouting.Graphs;

namespace MixinRouting.Runtime;

// This part moves a search from its graph's own node ids to those of the graph's local copy, once that exists. It does so between
// runs, when no label is in use. The loop translates the ids that it gives to hooks, so users see only their own. Under a
// rewriting layer, the graph in question is the layer's.
public abstract partial class SearchEngine<TWeight>
{
    // The source is null once the search has its final numbering. The maps are null while it uses the graph's own.
    private LocalCopySource<TWeight>? _localCopySource;
    private LocalCopy<TWeight>? _localCopy;
    private int[]? _ownIds;

    /// <summary>In a search with <see cref="SearchTraits.AnyNumbering"/>, the outgoing arcs in the loop's node ids.</summary>
    protected LoopArcs<TWeight> LoopOutgoing { get; private set; }

    /// <summary>The incoming arcs in the loop's node ids, if such a search runs backward too.</summary>
    protected LoopArcs<TWeight> LoopIncoming { get; private set; }

    /// <summary>The graph's own id for a node of the loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int OwnId(int loopId) => _ownIds is { } ownIds ? ownIds[loopId] : loopId;

    /// <summary>The loop's id for a node of the graph.</summary>
    protected int LoopId(int ownId) => _localCopy is { } copy ? copy.NewIds[ownId] : ownId;

    private static LocalCopySource<TWeight> LocalCopySourceOf(Graph<TWeight> graph, LayerStack? layers) => layers switch
    {
        null => graph.LocalCopySource,
        { Weighted: Graph<TWeight> weighted } => weighted.LocalCopySource,
        _ => (LocalCopySource<TWeight>)(object)layers.LocalCopySource,
    };

    private void BeginWithOwnNumbering(LocalCopySource<TWeight> source)
    {
        _localCopySource = source;
        LoopOutgoing = new(source.Outgoing);
        LoopIncoming = _prepared.RunsBackward ? new(source.Incoming) : default;
    }

    private void ReviewNumbering(LocalCopySource<TWeight> source, bool mayBlock)
    {
        source.DecideIfDue(mayBlock);
        if (!source.IsDecided)
        {
            return;
        }

        _localCopySource = null;
        if (source.Copy is not { } copy)
        {
            return;
        }

        try
        {
            LoopIncoming = _prepared.RunsBackward ? copy.Incoming : default;
        }
        catch (OutOfMemoryException)
        {
            // The copy only saves time, so the search goes on without it.
            return;
        }

        LoopOutgoing = copy.Outgoing;
        _localCopy = copy;
        _ownIds = copy.OldIds;
    }

    private void NoteWorkOfRun() =>
        _localCopySource?.NoteWork(ForwardLabels.ReachedCount + (_backwardLabels?.ReachedCount ?? 0));
}
