using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// Runs one thread's witness searches. Contracting a node v replaces each path u → v → w by a shortcut, unless there is a
/// witness: a path from u to w that avoids v and is no longer. One search serves one source u and all of its targets w. Call
/// <see cref="Reset"/>, <see cref="AddTarget"/> for each w and <see cref="Search"/>, and then ask <see cref="HasWitness"/>.
/// </summary>
/// <remarks>
/// Paths are compared by their <see cref="WitnessKey"/>. A target is open as long as it has no witness. The search has its own
/// loop and is not composed from aspects, because the <see cref="RemainingGraph"/> keeps changing and most searches settle few
/// nodes.
/// </remarks>
internal sealed class WitnessFinder(RemainingGraph graph)
{
    private const long NoOpenTarget = -1;

    private readonly Label[] _labels = NewLabels(graph.Nodes.Length);
    private readonly List<Target> _targets = [];

    // The nodes to which the search found a second path with the same key. Only edge reduction reads them.
    private readonly List<(int Node, uint Key)> _ties = [];
    private InlineHeap<uint> _queue = new();

    // The nodes whose labels the next Reset has to clear.
    private int[] _reached = new int[64];
    private int _reachedCount;

    // The number of arcs on the path to each node. It is allocated only if a search limits that number.
    private int[]? _hops;

    /// <summary>The number of nodes that all searches so far have settled.</summary>
    public long SettledNodes { get; private set; }

    /// <summary>Forgets the last search and its targets.</summary>
    public void Reset()
    {
        foreach (int node in _reached.AsSpan(0, _reachedCount))
        {
            _labels[node].Key = WitnessKey.Unreached;
        }

        foreach (var target in _targets)
        {
            _labels[target.Node].WitnessBound = 0;
        }

        _reachedCount = 0;
        _targets.Clear();
        _ties.Clear();
        _queue.Clear();
    }

    /// <summary>Asks the next search to look for a witness that would make a shortcut needless.</summary>
    /// <param name="node">The shortcut's head.</param>
    /// <param name="weight">The shortcut's weight.</param>
    /// <param name="lightestLastArc">A lower bound on the weight of the arc by which a witness enters the head.</param>
    public void AddTarget(int node, int weight, int lightestLastArc)
    {
        if (lightestLastArc > weight)
        {
            return;
        }

        uint shortcutKey = WitnessKey.Of(weight);
        _labels[node].WitnessBound = shortcutKey + 1;

        // The radius leaves room for the last arc. A saturated weight needs none, because adding an arc does not change it.
        uint radius = shortcutKey == WitnessKey.Overflow ? shortcutKey : shortcutKey - WitnessKey.Of(lightestLastArc);
        _targets.Add(new(node, radius));
    }

    /// <summary>Searches from a source until every target has a witness or cannot get one within the limits.</summary>
    /// <param name="source">The tail of the shortcuts.</param>
    /// <param name="avoided">The node that is being contracted, which no witness may pass.</param>
    /// <param name="limits">When to give up.</param>
    public void Search(int source, int avoided, in WitnessLimits limits)
    {
        if (_targets.Count == 0)
        {
            return;
        }

        // No path improves on a key of zero, so this keeps the search out of the avoided node without a test in the loop.
        Reach(avoided, 0);
        Reach(source, 0);
        if (limits.MaxHops <= 2)
        {
            SearchWithoutQueue(source, avoided, limits);
        }
        else
        {
            RunDijkstra(source, limits);
        }

        _labels[avoided].Key = WitnessKey.Unreached;
    }

    /// <summary>Whether the search found a path that makes a shortcut of this weight to a node needless.</summary>
    public bool HasWitness(int node, int weight) => _labels[node].Key <= WitnessKey.Of(weight);

    /// <summary>The length of the best path found to a node, or <see cref="Distances.Infinity"/>.</summary>
    public int DistanceTo(int node) => WitnessKey.LengthOf(_labels[node].Key);

    /// <summary>
    /// Edge reduction: lists the source's arcs that can be dropped, because the search found another path to their head that is
    /// no longer. Call it last, since <see cref="HasWitness"/> and <see cref="DistanceTo"/> are wrong afterwards.
    /// </summary>
    public void ListNeedlessArcs(int source, List<(int Tail, int Head)> arcs)
    {
        // Count each tie as slightly shorter than it is, so that the strict comparison below accepts it.
        foreach (var (node, key) in _ties)
        {
            _labels[node].Key = Math.Min(_labels[node].Key, key - 1);
        }

        foreach (ref readonly var link in graph.LinksOf(source))
        {
            bool hasBetterPath = link.HasOut && _labels[link.Neighbor].Key < WitnessKey.Of(link.OutWeight);
            if (hasBetterPath && !graph.Nodes[link.Neighbor].IsContracted)
            {
                arcs.Add((source, link.Neighbor));
            }
        }
    }

    private static Label[] NewLabels(int count)
    {
        var labels = GC.AllocateUninitializedArray<Label>(count);
        Array.Fill(labels, new() { Key = WitnessKey.Unreached });
        return labels;
    }

    /// <summary>
    /// Whether a path may replace an arc of the same length. Each of the path's arcs must be lighter than that arc, or arcs that
    /// are dropped in the same round could rely on each other in a circle.
    /// </summary>
    /// <param name="keyBeforeLastArc">The key of the path without its last arc.</param>
    /// <param name="key">The key of the whole path.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CanReplaceEqualArc(uint keyBeforeLastArc, uint key)
    {
        bool hasTwoPositiveParts = keyBeforeLastArc != 0 && key != keyBeforeLastArc;
        return hasTwoPositiveParts && !WitnessKey.PassesBatch(key) && key != WitnessKey.Overflow;
    }

    /// <summary>
    /// Finds witnesses of one or two arcs. The first arc leaves the source, and the second is sought backward from each open
    /// target.
    /// </summary>
    private void SearchWithoutQueue(int source, int avoided, in WitnessLimits limits)
    {
        SettledNodes++;
        foreach (ref readonly var link in graph.LinksOf(source))
        {
            if (link.HasOut)
            {
                Reach(link.Neighbor, WitnessKey.Extend(0, link.OutWeight));
            }
        }

        if (limits.MaxHops == 1)
        {
            return;
        }

        // The second arc may start at any labelled node, so the avoided node must lose its label first.
        _labels[avoided].Key = WitnessKey.Unreached;
        foreach (ref var target in CollectionsMarshal.AsSpan(_targets))
        {
            target.TwoHopKey = IsOpen(target) ? BestKeyOverIncomingArcs(target.Node, limits.MaxDegree) : WitnessKey.Unreached;
        }

        // The labels change in a second pass. Otherwise a path of two arcs to one target could grow a third arc to the next.
        foreach (var target in _targets)
        {
            Reach(target.Node, target.TwoHopKey);
        }
    }

    /// <summary>The best key of a path that goes to a labelled neighbour of a node and then takes one arc to the node.</summary>
    private uint BestKeyOverIncomingArcs(int node, int maxDegree)
    {
        SettledNodes++;
        var links = graph.LinksOf(node);
        if (links.Length > maxDegree)
        {
            return WitnessKey.Unreached;
        }

        uint best = WitnessKey.Unreached;
        foreach (ref readonly var link in links)
        {
            uint neighborKey = _labels[link.Neighbor].Key;
            if (neighborKey != WitnessKey.Unreached && link.HasIn)
            {
                uint leavingKey = WitnessKey.Through(neighborKey, graph.Nodes[link.Neighbor]);
                best = Math.Min(best, WitnessKey.Extend(leavingKey, link.InWeight));
            }
        }

        return best;
    }

    private void RunDijkstra(int source, in WitnessLimits limits)
    {
        var labels = _labels;
        var nodes = graph.Nodes;
        int[]? hops = null;
        if (limits.MaxHops != WitnessSearch.Unlimited)
        {
            _hops ??= new int[labels.Length];
            hops = _hops;
            hops[source] = 0;
        }

        long radius = Radius();
        int settledCount = 0;
        _queue.Push(0, source);
        while (settledCount < limits.MaxSettledNodes && _queue.TryPop(out uint key, out int node))
        {
            if (key > radius)
            {
                break;
            }

            // A node is queued again when its key falls, which leaves a stale entry behind. The arcs of hubs are not scanned.
            ref readonly var state = ref nodes[node];
            bool isStale = key != labels[node].Key;
            if (isStale || state.LinkCount > limits.MaxDegree)
            {
                continue;
            }

            settledCount++;
            uint leavingKey = WitnessKey.Through(key, state);
            bool allowsAnotherHop = hops is null || hops[node] + 1 < limits.MaxHops;
            foreach (ref readonly var link in graph.LinksOf(state))
            {
                ref var label = ref labels[link.Neighbor];
                uint newKey = WitnessKey.Extend(leavingKey, link.OutWeight);
                if (newKey > label.Key || !link.HasOut)
                {
                    continue;
                }

                if (newKey == label.Key)
                {
                    if (CanReplaceEqualArc(leavingKey, newKey))
                    {
                        _ties.Add((link.Neighbor, newKey));
                    }

                    continue;
                }

                bool closesTarget = newKey < label.WitnessBound && label.Key >= label.WitnessBound;
                Reach(link.Neighbor, newKey);
                if (closesTarget)
                {
                    radius = Radius();
                }

                if (newKey <= radius && allowsAnotherHop)
                {
                    hops?[link.Neighbor] = hops[node] + 1;
                    _queue.Push(newKey, link.Neighbor);
                }
            }
        }

        SettledNodes += settledCount;
    }

    /// <summary>The largest key that is still worth settling: the largest radius of an open target.</summary>
    private long Radius()
    {
        long radius = NoOpenTarget;
        foreach (var target in _targets)
        {
            if (IsOpen(target))
            {
                radius = Math.Max(radius, target.Radius);
            }
        }

        return radius;
    }

    private bool IsOpen(Target target) => _labels[target.Node].Key >= _labels[target.Node].WitnessBound;

    /// <summary>Lowers a node's key, unless it is lower already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int node, uint key)
    {
        if (_reachedCount == _reached.Length)
        {
            Array.Resize(ref _reached, 2 * _reachedCount);
        }

        // A node may be listed twice: that costs less than a branch that is hard to predict.
        _reached[_reachedCount] = node;
        _reachedCount++;
        _labels[node].Key = Math.Min(_labels[node].Key, key);
    }

    private struct Label
    {
        /// <summary>The key of the best path found to the node.</summary>
        public uint Key;

        /// <summary>A path to the node is a witness if its key is below this bound. It is 0 if the node is no target.</summary>
        public uint WitnessBound;
    }

    /// <param name="Node">The shortcut's head.</param>
    /// <param name="Radius">The largest key that the node before the head can have on a witness.</param>
    /// <param name="TwoHopKey">The best key that <see cref="SearchWithoutQueue"/> found with its second arc.</param>
    private record struct Target(int Node, uint Radius, uint TwoHopKey = WitnessKey.Unreached);
}
