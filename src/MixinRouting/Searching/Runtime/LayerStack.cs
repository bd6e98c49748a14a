using System.Collections.Immutable;
using System.ComponentModel;
using System.Runtime.InteropServices;
using MixinRouting.Graphs;

namespace MixinRouting.Runtime;

/// <summary>For generated code: translates ids between the input graph and the layers above it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LayerStack
{
    private readonly IGraphLayer? _rewriting;
    private readonly IGraphLayer? _shortcuts;
    private readonly IGraphLayer _top;
    private readonly LayerStack? _rewritingAlone;

    // One map for each GraphLevel. A search needs few of them, so they are built on demand.
    private readonly Lazy<ImmutableArray<int>>[] _nodeMaps;
    private readonly Lazy<ImmutableArray<int>>[] _arcMaps;

    internal LayerStack(IGraphLayer? rewriting, IGraphLayer? shortcuts)
    {
        _rewriting = rewriting;
        _shortcuts = shortcuts;
        _top = shortcuts ?? rewriting ?? throw new ArgumentNullException(nameof(rewriting));
        _rewritingAlone = rewriting is null || shortcuts is null ? null : new(rewriting, shortcuts: null);
        LocalCopySource = new(_top.Forward.NodeCount, new(() => _top.Forward), new(() => _top.Backward));
        var levels = Enum.GetValues<GraphLevel>();
        _nodeMaps = [.. levels.Select(level => LazyMap(() => _top.Forward.NodeCount, node => NodeOn(level, node)))];
        _arcMaps = [.. levels.Select(level => LazyMap(() => _top.ArcCount, arc => ArcOn(level, arc)))];
    }

    /// <summary>The arcs that the forward search follows.</summary>
    public Adjacency<int> Forward => _top.Forward;

    /// <summary>The arcs that the backward search follows.</summary>
    public Adjacency<int> Backward => _top.Backward;

    /// <summary>The rewriting layer's graph with the search's weights, if those are not <c>int</c>.</summary>
    internal Graph? Weighted { get; init; }

    /// <summary>Shares a renumbered copy of the top layer's arcs between the searches on <c>int</c> weights.</summary>
    internal LocalCopySource<int> LocalCopySource { get; }

    /// <summary>The stack that ends below the shortcut layer, or null if there is no other layer.</summary>
    internal LayerStack? WithoutShortcuts => _shortcuts is null ? this : _rewritingAlone;

    internal IGraphLayer? Rewriting => _rewriting;

    internal IGraphLayer? Shortcuts => _shortcuts;

    /// <summary>The node on a level at which routes from an input node begin.</summary>
    public int SourceOn(GraphLevel level, int node)
    {
        if (level != GraphLevel.Input && _rewriting is not null)
        {
            node = _rewriting.SourceNode(node);
        }

        return level == GraphLevel.Top && _shortcuts is not null ? _shortcuts.SourceNode(node) : node;
    }

    /// <summary>The node on a level at which routes to an input node end.</summary>
    public int TargetOn(GraphLevel level, int node)
    {
        if (level != GraphLevel.Input && _rewriting is not null)
        {
            node = _rewriting.TargetNode(node);
        }

        return level == GraphLevel.Top && _shortcuts is not null ? _shortcuts.TargetNode(node) : node;
    }

    /// <summary>For each node of the top layer, the node on a level that it stands for.</summary>
    public ImmutableArray<int> NodesOn(GraphLevel level) => _nodeMaps[(int)level].Value;

    /// <summary>For each arc of the top layer, the one arc on a level that it stands for, or -1.</summary>
    public ImmutableArray<int> ArcsOn(GraphLevel level) => _arcMaps[(int)level].Value;

    internal int NodeOn(GraphLevel level, int topNode)
    {
        int node = level != GraphLevel.Top && _shortcuts is not null ? _shortcuts.LowerNode(topNode) : topNode;
        return level == GraphLevel.Input && _rewriting is not null ? _rewriting.LowerNode(node) : node;
    }

    /// <summary>
    /// Turns a route on a level into input arcs. Each layer unpacks from one list into the other, and the two are then swapped.
    /// </summary>
    internal void Unpack(GraphLevel level, ref List<int> arcs, ref List<int> spare)
    {
        UnpackOne(level == GraphLevel.Top ? _shortcuts : null, ref arcs, ref spare);
        UnpackOne(level != GraphLevel.Input ? _rewriting : null, ref arcs, ref spare);
    }

    private static void UnpackOne(IGraphLayer? layer, ref List<int> arcs, ref List<int> spare)
    {
        if (layer is not null)
        {
            spare.Clear();
            layer.Unpack(CollectionsMarshal.AsSpan(arcs), spare);
            (arcs, spare) = (spare, arcs);
        }
    }

    private static Lazy<ImmutableArray<int>> LazyMap(Func<int> count, Func<int, int> map) =>
        new(() => [.. Enumerable.Range(0, count()).Select(map)]);

    private int ArcOn(GraphLevel level, int topArc)
    {
        int arc = level != GraphLevel.Top && _shortcuts is not null ? _shortcuts.LowerArc(topArc) : topArc;
        if (arc < 0)
        {
            return arc;
        }

        return level == GraphLevel.Input && _rewriting is not null ? _rewriting.LowerArc(arc) : arc;
    }
}
