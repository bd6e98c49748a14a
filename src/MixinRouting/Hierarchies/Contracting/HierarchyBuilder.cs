using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Hierarchies.Ordering;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// Builds a <see cref="ContractionHierarchy"/>. To contract a node is to take it out of the <see cref="RemainingGraph"/> and to
/// add shortcuts between its neighbours, so that all distances among the remaining nodes stay the same.
/// </summary>
/// <remarks>
/// The builder works in rounds. A round takes a batch of nodes of which no two are neighbours, finds their shortcuts in parallel
/// on the unchanged graph, and then lets each neighbour rewrite its own links. No step reads what another thread of that step
/// writes, so the result does not depend on the threads.
/// <para>
/// A city's hierarchy is finished before tiered compilation would have optimised anything. So each method that runs for every
/// node, here and in the classes that this one calls, is either marked for aggressive optimisation or inlined into one that is.
/// </para>
/// </remarks>
internal sealed class HierarchyBuilder
{
    private const string Stage = "contracting nodes";

    // A round has three parallel steps, and in a small graph each takes only a fraction of this time.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(1);

    private readonly ContractionOptions _options;
    private readonly RemainingGraph _graph;
    private readonly Workers<ContractionWorker> _workers;
    private readonly ContractionLog _log;
    private readonly List<int> _batch = [];

    // The remaining nodes whose links change in this round, as a list and as flags.
    private readonly List<int> _changed = [];
    private readonly bool[] _isChanged;

    // For each node of the batch, where its shortcuts are in the list of the thread that found them.
    private (List<Shortcut> List, int First, int Count)[] _shortcuts = [];

    // The number of links of all remaining nodes, and the highest average degree that it has given. Witness limits follow the
    // peak, so that they never go back to an earlier stage.
    private long _linkCount;
    private double _peakAverageDegree;

    // The limits of this round's witness searches.
    private WitnessLimits _limits;

    private HierarchyBuilder(Graph<int> input, ContractionOptions options, Preparation preparation)
    {
        _options = options;
        _graph = new(input, preparation.CancellationToken);
        _workers = new(preparation.MaxThreads, NewWorker, preparation.CancellationToken) { Patience = Patience };
        _linkCount = _graph.InputLinkCount;
        _log = new(input.NodeCount, _linkCount);
        _isChanged = new bool[input.NodeCount];

        ContractionWorker NewWorker() => new(_graph, preparation.CancellationToken);
    }

    public static ContractionHierarchy Build(Graph<int> input, Preparation preparation) =>
        TryBuild(input, maxSteps: double.PositiveInfinity, preparation)!;

    /// <summary>
    /// Returns null as soon as the work is on course to exceed a <see cref="ContractionBudget"/> of so many steps.
    /// </summary>
    public static ContractionHierarchy? TryBuild(Graph<int> input, double maxSteps, Preparation preparation)
    {
        if (preparation.MaxThreads > 1)
        {
            BuilderWarmUp.Start();
        }

        var options = preparation.Setting<ContractionOptions>() ?? new();
        int[]? givenRanks = options.Order is null ? null : GivenOrder.RanksOf(options.Order, input.NodeCount);
        preparation.Report(Stage, 0);
        var builder = new HierarchyBuilder(input, options, preparation);
        IContractionOrder order = givenRanks is null
            ? new PriorityOrder(input, builder._graph, options, builder._workers, preparation)
            : new GivenOrder(builder._graph, givenRanks);
        if (!builder.TryContractAll(order, new(maxSteps), preparation))
        {
            return null;
        }

        var hierarchy = builder._log.ToHierarchy(input, builder._graph.IsSymmetric, givenRanks, builder._workers);
        preparation.Report(Stage, 1);
        return hierarchy;
    }

    private bool TryContractAll(IContractionOrder order, ContractionBudget budget, Preparation preparation)
    {
        int nodeCount = _graph.Nodes.Length;
        int remaining = nodeCount;
        while (remaining > 0)
        {
            // The last few nodes take as long as the first half, which the cube root roughly allows for.
            preparation.Report(Stage, 1 - Math.Cbrt((double)remaining / nodeCount));
            if (remaining <= _graph.Nodes.Length / 2)
            {
                int[] oldIds = _graph.Compact(remaining);
                order.Renumber(oldIds);
            }

            _peakAverageDegree = Math.Max(_peakAverageDegree, (double)_linkCount / remaining);
            _batch.Clear();
            order.ChooseBatch(_batch, _peakAverageDegree);
            FindShortcuts();
            CollectChangedNodes();
            _workers.RunInChunks(_changed.Count, RewriteLinks);
            FinishRound();
            order.Update(CollectionsMarshal.AsSpan(_batch), CollectionsMarshal.AsSpan(_changed));
            remaining -= _batch.Count;

            if (!budget.AllowsMore(ScannedNodes(), _peakAverageDegree, _batch.Count, remaining))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Marks the batch as contracted, copies its links to the log and finds its shortcuts. No link changes yet.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindShortcuts()
    {
        if (_shortcuts.Length < _batch.Count)
        {
            _shortcuts = new (List<Shortcut>, int, int)[_batch.Count];
        }

        for (int position = 0; position < _batch.Count; position++)
        {
            ref var node = ref _graph.Nodes[_batch[position]];
            node.BatchPosition = position;
            _log.Reserve(node.InputNode, node.LinkCount);
            _linkCount -= node.LinkCount;
        }

        _limits = WitnessLimits.Of(_options.Witnesses, _peakAverageDegree);
        _workers.RunInChunks(_batch.Count, FindShortcutsOf);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindShortcutsOf(int position, ContractionWorker worker)
    {
        int node = _batch[position];
        var loggedLinks = _log.LinksOf(_log.NodeCount - _batch.Count + position);
        _graph.LinksOf(node).CopyTo(loggedLinks);

        var shortcuts = worker.Contractor.Shortcuts;
        int first = shortcuts.Count;
        worker.Contractor.AddShortcuts(node, loggedLinks, _limits, _options.ReducesEdges);
        _shortcuts[position] = (shortcuts, first, shortcuts.Count - first);

        // The remaining graph's ids change when it is compacted, so the log keeps the input's.
        foreach (ref var link in loggedLinks)
        {
            link.Neighbor = _graph.Nodes[link.Neighbor].InputNode;
        }
    }

    private long ScannedNodes()
    {
        long count = 0;
        foreach (var worker in _workers.All)
        {
            count += worker.Contractor.ScannedNodes;
        }

        return count;
    }

    /// <summary>Lists the batch's neighbours. It also removes the needless arcs, and lists their ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CollectChangedNodes()
    {
        _changed.Clear();
        foreach (int node in _batch)
        {
            foreach (ref readonly var link in _graph.LinksOf(node))
            {
                MarkChanged(link.Neighbor);
            }
        }

        foreach (var worker in _workers.All)
        {
            foreach (var (tail, head) in worker.Contractor.NeedlessArcs)
            {
                _graph.RemoveArc(tail, head);
                MarkChanged(tail);
                MarkChanged(head);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkChanged(int node)
    {
        if (!_isChanged[node])
        {
            _isChanged[node] = true;
            _changed.Add(node);

            // FinishRound counts the node's new links.
            _linkCount -= _graph.Nodes[node].LinkCount;
        }
    }

    /// <summary>Replaces a changed node's links to the batch by the shortcuts that begin or end at it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RewriteLinks(int position, ContractionWorker worker)
    {
        int node = _changed[position];
        var nodes = _graph.Nodes;
        var oldLinks = _graph.LinksOf(node);
        var links = worker.Links;
        links.Clear();
        foreach (ref readonly var link in oldLinks)
        {
            bool hasArc = link.HasOut || link.HasIn;
            if (hasArc && !nodes[link.Neighbor].IsContracted)
            {
                links.Add(link);
            }
        }

        foreach (ref readonly var link in oldLinks)
        {
            ref readonly var neighbor = ref nodes[link.Neighbor];
            if (neighbor.IsContracted)
            {
                UpdatePriorityTerms(ref nodes[node], neighbor);
                TakeShortcuts(node, neighbor, links);
            }
        }

        if (!_graph.TryReplace(node, links.Links))
        {
            worker.MovedNodes.Add((node, links.Links.Length));

            // Unlike Add, AddRange is not inlined, and so would run as unoptimised code.
            foreach (ref readonly var link in links.Links)
            {
                worker.MovedLinks.Add(link);
            }
        }
    }

    /// <summary>Updates the terms of a node's <see cref="NodePriority"/> that change when a neighbour is contracted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void UpdatePriorityTerms(ref RemainingNode node, in RemainingNode contracted)
    {
        node.ContractedNeighbors++;
        node.Depth = Math.Max(node.Depth, contracted.Depth + 1);
        node.AbsorbedNodes += (contracted.AbsorbedNodes + 1) / contracted.LinkCount;
    }

    /// <summary>Adds to a node's links those shortcuts of a contracted neighbour that begin or end at the node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeShortcuts(int node, in RemainingNode contracted, LinkSet links)
    {
        var (list, first, count) = _shortcuts[contracted.BatchPosition];
        foreach (var (tail, head, weight, hops) in CollectionsMarshal.AsSpan(list).Slice(first, count))
        {
            if (tail != node && head != node)
            {
                continue;
            }

            int otherEnd = tail == node ? head : tail;
            ref var link = ref links.To(otherEnd);
            if (tail == node || _graph.IsSymmetric)
            {
                link.OfferOut(weight, contracted.InputNode, hops);
            }

            if (head == node || _graph.IsSymmetric)
            {
                link.OfferIn(weight, contracted.InputNode, hops);
            }
        }
    }

    /// <summary>Stores the links that did not fit in their old slice, and clears the lists of this round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FinishRound()
    {
        foreach (var worker in _workers.All)
        {
            var links = CollectionsMarshal.AsSpan(worker.MovedLinks);
            foreach (var (node, count) in worker.MovedNodes)
            {
                // A node that has outgrown one slice is likely to grow further.
                _graph.Append(node, links[..count], capacity: count + (count / 2));
                links = links[count..];
            }

            worker.MovedNodes.Clear();
            worker.MovedLinks.Clear();
            worker.Contractor.Shortcuts.Clear();
            worker.Contractor.NeedlessArcs.Clear();
        }

        foreach (int node in _changed)
        {
            _isChanged[node] = false;
            _linkCount += _graph.Nodes[node].LinkCount;
        }
    }
}
