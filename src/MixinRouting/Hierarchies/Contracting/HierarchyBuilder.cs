using System.Runtime.InteropServices;
using MixinRouting.Hierarchies.Ordering;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// Contracts a graph in rounds. A round takes a batch of nodes of which no two are neighbours, finds their shortcuts in parallel
/// on the unchanged graph, and then lets each neighbour rewrite its own links. No step reads what another thread of that step
/// writes, so the result does not depend on the threads.
/// </summary>
internal sealed class HierarchyBuilder
{
    private const string Stage = "contracting nodes";

    private readonly ContractionOptions _options;
    private readonly RemainingGraph _graph;
    private readonly Workers<ContractionWorker> _workers;
    private readonly ContractionLog _log;
    private readonly List<int> _batch = [];
    private readonly List<int> _changed = [];
    private readonly bool[] _isChanged;
    private (List<Shortcut> List, int First, int Count)[] _shortcuts = [];
    private long _linkCount;
    private double _peakAverageDegree;

    private HierarchyBuilder(Graph<int> input, ContractionOptions options, Preparation preparation)
    {
        _options = options;
        _graph = new(input, preparation.CancellationToken);
        _workers = new(
            preparation.MaxThreads, () => new(_graph, preparation.CancellationToken), preparation.CancellationToken);
        _linkCount = _graph.Nodes.Sum(node => (long)node.LinkCount);
        _log = new(input.NodeCount, _linkCount);
        _isChanged = new bool[input.NodeCount];
    }

    public static ContractionHierarchy Build(Graph<int> input, Preparation preparation) =>
        TryBuild(input, maxSteps: double.PositiveInfinity, preparation)!;

    /// <summary>
    /// Returns null as soon as the work is on course to exceed a <see cref="ContractionBudget"/> of so many steps.
    /// </summary>
    public static ContractionHierarchy? TryBuild(Graph<int> input, double maxSteps, Preparation preparation)
    {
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
        for (int remaining = nodeCount; remaining > 0; remaining -= _batch.Count)
        {
            // The last few nodes take as long as the first half, which the cube root roughly allows for.
            preparation.Report(Stage, 1 - Math.Cbrt((double)remaining / nodeCount));
            if (remaining <= _graph.Nodes.Length / 2)
            {
                order.Renumber(_graph.Compact(remaining));
            }

            _peakAverageDegree = Math.Max(_peakAverageDegree, (double)_linkCount / remaining);
            _batch.Clear();
            order.ChooseBatch(_batch, _peakAverageDegree);
            FindShortcuts();
            CollectChangedNodes();
            _workers.RunInChunks(_changed.Count, (position, worker) => RewriteLinks(worker, _changed[position]));
            FinishRound();
            order.Update(CollectionsMarshal.AsSpan(_batch), CollectionsMarshal.AsSpan(_changed));

            long settledNodes = _workers.All.Sum(worker => worker.Contractor.SettledNodes);
            if (!budget.AllowsMore(settledNodes, _peakAverageDegree, _batch.Count, remaining - _batch.Count))
            {
                return false;
            }
        }

        return true;
    }

    private void FindShortcuts()
    {
        if (_shortcuts.Length < _batch.Count)
        {
            _shortcuts = new (List<Shortcut>, int, int)[_batch.Count];
        }

        int firstEntry = _log.NodeCount;
        for (int position = 0; position < _batch.Count; position++)
        {
            ref var node = ref _graph.Nodes[_batch[position]];
            node.BatchPosition = position;
            _log.Reserve(node.InputNode, node.LinkCount);
            _linkCount -= node.LinkCount;
        }

        var limits = WitnessLimits.Of(_options.Witnesses, _peakAverageDegree);
        _workers.RunInChunks(_batch.Count, (position, worker) =>
        {
            var links = _log.LinksOf(firstEntry + position);
            _graph.LinksOf(_batch[position]).CopyTo(links);
            var shortcuts = worker.Contractor.Shortcuts;
            int first = shortcuts.Count;
            worker.Contractor.AddShortcuts(_batch[position], links, limits, _options.ReducesEdges);
            _shortcuts[position] = (shortcuts, first, shortcuts.Count - first);
            foreach (ref var link in links)
            {
                link.Neighbor = _graph.Nodes[link.Neighbor].InputNode;
            }
        });
    }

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

    private void MarkChanged(int node)
    {
        if (!_isChanged[node])
        {
            _isChanged[node] = true;
            _changed.Add(node);
            _linkCount -= _graph.Nodes[node].LinkCount;
        }
    }

    /// <summary>Replaces a node's links to the batch by the shortcuts that begin or end at it.</summary>
    private void RewriteLinks(ContractionWorker worker, int node)
    {
        var nodes = _graph.Nodes;
        var oldLinks = _graph.LinksOf(node);
        var links = worker.Links;
        links.Clear();
        foreach (ref readonly var link in oldLinks)
        {
            if (!nodes[link.Neighbor].IsContracted && (link.HasOut || link.HasIn))
            {
                links.Add(link);
            }
        }

        foreach (ref readonly var link in oldLinks)
        {
            ref readonly var neighbor = ref nodes[link.Neighbor];
            if (neighbor.IsContracted)
            {
                nodes[node].ContractedNeighbors++;
                nodes[node].Depth = Math.Max(nodes[node].Depth, neighbor.Depth + 1);
                nodes[node].AbsorbedNodes += (neighbor.AbsorbedNodes + 1) / neighbor.LinkCount;
                TakeShortcuts(node, neighbor, links);
            }
        }

        if (!_graph.TryReplace(node, links.Links))
        {
            worker.MovedNodes.Add((node, links.Links.Length));
            worker.MovedLinks.AddRange(links.Links);
        }
    }

    private void TakeShortcuts(int node, in RemainingNode contracted, LinkSet links)
    {
        var (list, first, count) = _shortcuts[contracted.BatchPosition];
        foreach (var (tail, head, weight, hops) in CollectionsMarshal.AsSpan(list).Slice(first, count))
        {
            if (tail != node && head != node)
            {
                continue;
            }

            ref var link = ref links.To(tail == node ? head : tail);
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

    private void FinishRound()
    {
        foreach (var worker in _workers.All)
        {
            var links = CollectionsMarshal.AsSpan(worker.MovedLinks);
            foreach (var (node, count) in worker.MovedNodes)
            {
                _graph.Append(node, links[..count], count + (count / 2));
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
