using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;
using MixinRouting.Runtime;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// One thread's witness searches. They run on the changing <see cref="RemainingGraph"/> and often end after a handful of nodes,
/// which is why they are not a composed search.
/// </summary>
/// <remarks>
/// Nodes that are contracted in the same round must not rely on each other for a witness of equal length, whereas a shorter one
/// always proves a shortcut needless. So a key is twice the distance, plus one if the path passes such a node, and a path is a
/// witness if its key is at most twice the shortcut's weight.
/// </remarks>
internal sealed class WitnessFinder(RemainingGraph graph)
{
    private const uint Unreached = uint.MaxValue;
    private const uint OverflowKey = 2u * Saturating.Overflow;

    private readonly Label[] _labels = NewLabels(graph.Nodes.Length);
    private readonly List<Target> _targets = [];
    private readonly List<(int Node, uint Key)> _ties = [];
    private InlineHeap<uint> _queue = new();
    private int[] _reached = new int[64];
    private int _reachedCount;
    private int[]? _hops;

    /// <summary>The nodes that all searches so far have settled.</summary>
    public long SettledNodes { get; private set; }

    /// <summary>Forgets the last search and its targets.</summary>
    public void Reset()
    {
        foreach (int node in _reached.AsSpan(0, _reachedCount))
        {
            _labels[node].Key = Unreached;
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

    /// <summary>Asks for a witness against a shortcut.</summary>
    /// <param name="node">The shortcut's head.</param>
    /// <param name="weight">The shortcut's weight.</param>
    /// <param name="lightestEntry">A lower bound on the last arc of a witness.</param>
    public void AddTarget(int node, int weight, int lightestEntry)
    {
        if (lightestEntry <= weight)
        {
            // A saturated path may end in any arc.
            uint key = 2u * (uint)weight;
            _labels[node].WitnessBound = key + 1;
            _targets.Add(new(node, key == OverflowKey ? key : key - (2u * (uint)lightestEntry)));
        }
    }

    /// <summary>Whether the search found a path that makes an arc of this weight to a node needless.</summary>
    public bool HasWitness(int node, int weight) => _labels[node].Key <= 2u * (uint)weight;

    /// <summary>The length of the best path found to a node, or <see cref="Distances.Infinity"/>.</summary>
    public int DistanceTo(int node) => (int)(_labels[node].Key / 2);

    /// <summary>Searches from a source until every target has a witness, or can have none within the limits.</summary>
    public void Search(int source, int avoided, in WitnessLimits limits)
    {
        if (_targets.Count == 0)
        {
            return;
        }

        // No path improves on a key of zero.
        Reach(avoided, 0);
        Reach(source, 0);
        if (limits.MaxHops <= 2)
        {
            ScanNeighborhood(source, avoided, limits);
        }
        else
        {
            RunDijkstra(source, limits);
        }

        _labels[avoided].Key = Unreached;
    }

    /// <summary>
    /// Lists the source's arcs that the search found a way round. Of equal length, a way counts only if all its arcs are lighter,
    /// so that arcs which are dropped together never rely on each other in a circle. It spoils the distances.
    /// </summary>
    public void ListNeedlessArcs(int source, List<(int Tail, int Head)> arcs)
    {
        foreach (var (node, key) in _ties)
        {
            _labels[node].Key = Math.Min(_labels[node].Key, key - 1);
        }

        foreach (ref readonly var link in graph.LinksOf(source))
        {
            if (link.HasOut && _labels[link.Neighbor].Key < 2u * (uint)link.OutWeight && !graph.Nodes[link.Neighbor].IsContracted)
            {
                arcs.Add((source, link.Neighbor));
            }
        }
    }

    private static Label[] NewLabels(int count)
    {
        var labels = GC.AllocateUninitializedArray<Label>(count);
        Array.Fill(labels, new() { Key = Unreached });
        return labels;
    }

    /// <summary>
    /// Adds an arc to a path's key. <see cref="Saturating"/> cannot do this, because a key uses all 32 bits, and its lowest bit
    /// must survive saturation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Extend(uint key, int weight) => (uint)Math.Min(key + (2UL * (uint)weight), OverflowKey | (key & 1));

    /// <summary>The fast forms: the source's arcs, and for two hops also the arcs into each target that is still open.</summary>
    private void ScanNeighborhood(int source, int avoided, in WitnessLimits limits)
    {
        SettledNodes++;
        foreach (ref readonly var link in graph.LinksOf(source))
        {
            if (link.HasOut)
            {
                Reach(link.Neighbor, Extend(0, link.OutWeight));
            }
        }

        if (limits.MaxHops == 1)
        {
            return;
        }

        _labels[avoided].Key = Unreached;
        foreach (ref var target in CollectionsMarshal.AsSpan(_targets))
        {
            target.TwoHopKey = IsOpen(target) ? BestEntry(target.Node, limits.MaxDegree) : Unreached;
        }

        // Only now, or one target's label would lend another a third hop.
        foreach (var target in _targets)
        {
            Reach(target.Node, target.TwoHopKey);
        }
    }

    private uint BestEntry(int node, int maxDegree)
    {
        SettledNodes++;
        var links = graph.LinksOf(node);
        uint best = Unreached;
        foreach (ref readonly var link in links.Length <= maxDegree ? links : [])
        {
            uint key = _labels[link.Neighbor].Key;
            if (key != Unreached && link.HasIn)
            {
                best = Math.Min(best, Extend(key | (graph.Nodes[link.Neighbor].IsContracted ? 1u : 0u), link.InWeight));
            }
        }

        return best;
    }

    private void RunDijkstra(int source, in WitnessLimits limits)
    {
        var labels = _labels;
        var nodes = graph.Nodes;
        int[]? hops = limits.MaxHops == WitnessSearch.Unlimited ? null : _hops ??= new int[labels.Length];
        hops?[source] = 0;
        long radius = Radius();
        int settled = 0;
        _queue.Push(0, source);
        while (settled < limits.MaxSettledNodes && _queue.TryPop(out uint key, out int node) && key <= radius)
        {
            ref readonly var entry = ref nodes[node];
            if (key != labels[node].Key || entry.LinkCount > limits.MaxDegree)
            {
                continue;
            }

            settled++;
            key |= entry.IsContracted ? 1u : 0u;
            bool goesOn = hops is null || hops[node] + 1 < limits.MaxHops;
            foreach (ref readonly var link in graph.LinksOf(entry))
            {
                ref var label = ref labels[link.Neighbor];
                uint next = Extend(key, link.OutWeight);
                if (next > label.Key || !link.HasOut)
                {
                    continue;
                }

                if (next == label.Key)
                {
                    if (key != 0 && next != key && next % 2 == 0 && next != OverflowKey)
                    {
                        _ties.Add((link.Neighbor, next));
                    }

                    continue;
                }

                bool becomesWitness = next < label.WitnessBound && label.Key >= label.WitnessBound;
                Reach(link.Neighbor, next);
                radius = becomesWitness ? Radius() : radius;
                if (next <= radius && goesOn)
                {
                    hops?[link.Neighbor] = hops[node] + 1;
                    _queue.Push(next, link.Neighbor);
                }
            }
        }

        SettledNodes += settled;
    }

    /// <summary>The largest key from which an open target can still get a witness, or -1 if none is open.</summary>
    private long Radius()
    {
        long radius = -1;
        foreach (var target in _targets)
        {
            radius = IsOpen(target) ? Math.Max(radius, target.Radius) : radius;
        }

        return radius;
    }

    private bool IsOpen(Target target) => _labels[target.Node].Key >= _labels[target.Node].WitnessBound;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int node, uint key)
    {
        // A node may be listed twice: that costs less than a branch that is hard to predict.
        if (_reachedCount == _reached.Length)
        {
            Array.Resize(ref _reached, 2 * _reachedCount);
        }

        _reached[_reachedCount++] = node;
        _labels[node].Key = Math.Min(_labels[node].Key, key);
    }

    private struct Label
    {
        public uint Key;

        /// <summary>The smallest key that is no witness, or 0 if the node is no target.</summary>
        public uint WitnessBound;
    }

    private record struct Target(int Node, uint Radius, uint TwoHopKey = Unreached);
}
