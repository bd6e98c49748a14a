using MixinRouting.Hierarchies.Contracting;
using MixinRouting.Primitives;
using MixinRouting.Runtime;

namespace MixinRouting.Hierarchies.Ordering;

/// <summary>
/// Chooses, among the nodes of lowest priority, those whose priority is below that of all their neighbours. A contraction is
/// simulated again only once a node whose links have changed comes up for choice.
/// </summary>
internal sealed class PriorityOrder : IContractionOrder
{
    private const int ThresholdSampleSize = 1024;
    private const ulong Contracted = ulong.MaxValue;

    // Simulating a node takes the square of its degree. Larger ones go last, by degree.
    private const int MaxSimulatedDegree = 128;
    private const float UnsimulatedPriority = 1e20f;

    private const double CandidateShare = 0.4;

    // A simulated priority often falls when the links change. Unless it is lowered on suspicion, such a node comes up too late.
    private const float StaleDiscount = 0.5f;

    private readonly RemainingGraph _graph;
    private readonly ContractionOptions _options;
    private readonly Workers<ContractionWorker> _workers;
    private readonly VoronoiRegions? _regions;
    private readonly float[]? _centralities;
    private readonly List<int> _candidates = [];
    private readonly List<ulong> _sample = [];
    private ulong[] _keys;
    private bool[] _isStale;

    public PriorityOrder(
        Graph<int> input, RemainingGraph graph, ContractionOptions options, Workers<ContractionWorker> workers,
        Preparation preparation)
    {
        (_graph, _options, _workers) = (graph, options, workers);
        _regions = options.Priority.VoronoiRegion == 0 ? null : new(input);
        _centralities = options.Priority is { Betweenness: 0, Reach: 0 }
            ? null
            : SampledCentrality.Priorities(input, options.Priority, workers, preparation);
        _keys = new ulong[input.NodeCount];
        _isStale = new bool[input.NodeCount];
        Array.Fill(_isStale, true);
    }

    public void ChooseBatch(List<int> batch, double averageDegree)
    {
        var limits = WitnessLimits.Of(_options.EstimateWitnesses, averageDegree);
        while (batch.Count == 0)
        {
            ulong threshold = Threshold();
            CollectCandidates(threshold);
            _workers.RunInChunks(_candidates.Count, (position, worker) => Refresh(worker, _candidates[position], limits));
            _candidates.RemoveAll(node => _keys[node] > threshold);
            batch.AddRange(_candidates.Where(IsBelowNeighbors));
        }

        // Where priorities rise steadily along a path, few nodes are local minima, and rounds would be as many as nodes.
        if (batch.Count < _candidates.Count / 32)
        {
            FillUp(batch);
        }
    }

    public void Update(ReadOnlySpan<int> batch, ReadOnlySpan<int> changed)
    {
        foreach (int node in batch)
        {
            _keys[node] = Contracted;
            _regions?.Dissolve(_graph.Nodes[node].InputNode);
        }

        foreach (int node in changed)
        {
            _isStale[node] = true;
            ref var entry = ref _graph.Nodes[node];
            entry.SimulatedPriority -= StaleDiscount * Math.Abs(entry.SimulatedPriority);
            _keys[node] = KeyOf(entry);
        }

        // The regions that grow need not be those of neighbours.
        if (_regions is not null)
        {
            _regions.Redistribute();
            for (int node = 0; node < _keys.Length; node++)
            {
                _keys[node] = _keys[node] == Contracted ? Contracted : KeyOf(_graph.Nodes[node]);
            }
        }
    }

    public void Renumber(int[] oldIds)
    {
        _keys = Array.ConvertAll(oldIds, oldId => _keys[oldId]);
        _isStale = Array.ConvertAll(oldIds, oldId => _isStale[oldId]);
    }

    /// <summary>The key of some node that has about the candidates' share of all nodes below it.</summary>
    private ulong Threshold()
    {
        _sample.Clear();
        int stride = (_keys.Length / ThresholdSampleSize) + 1;
        for (int node = 0; node < _keys.Length; node += _keys[node] == Contracted ? 1 : stride)
        {
            if (_keys[node] != Contracted)
            {
                _sample.Add(_keys[node]);
            }
        }

        _sample.Sort();
        return _sample[(int)((_sample.Count - 1) * CandidateShare)];
    }

    private void CollectCandidates(ulong threshold)
    {
        _candidates.Clear();
        var keys = _keys;
        for (int node = 0; node < keys.Length; node++)
        {
            if (keys[node] <= threshold)
            {
                _candidates.Add(node);
            }
        }
    }

    private void Refresh(ContractionWorker worker, int node, in WitnessLimits limits)
    {
        if (!_isStale[node])
        {
            return;
        }

        ref var entry = ref _graph.Nodes[node];
        entry.SimulatedPriority = entry.LinkCount > MaxSimulatedDegree
            ? UnsimulatedPriority * entry.LinkCount
            : (float)Weigh(worker.Contractor.Simulate(node, limits));
        (_keys[node], _isStale[node]) = (KeyOf(entry), false);
    }

    private double Weigh(in ContractionEstimate estimate)
    {
        var weights = _options.Priority;
        return (weights.EdgeDifference * (estimate.AddedArcs - estimate.RemovedArcs))
            + (weights.EdgeQuotient * estimate.AddedArcs / Math.Max(1, estimate.RemovedArcs))
            + (weights.Hops * estimate.AddedHops / Math.Max(1, estimate.RemovedHops))
            + (weights.ContractionCost * estimate.SettledNodes);
    }

    /// <summary>
    /// The priority as an integer of the same order, above a scrambled node id that breaks ties evenly over the graph.
    /// </summary>
    private ulong KeyOf(in RemainingNode node)
    {
        var weights = _options.Priority;
        double priority = node.SimulatedPriority
            + (weights.Depth * node.Depth)
            + (weights.ContractedNeighbors * node.ContractedNeighbors);
        priority += _centralities?[node.InputNode] ?? 0;
        priority += weights.AbsorbedNodes * Math.Sqrt(node.AbsorbedNodes);
        priority += _regions is null ? 0 : weights.VoronoiRegion * Math.Sqrt(_regions.SizeOf(node.InputNode));

        int bits = BitConverter.SingleToInt32Bits(double.IsNaN(priority) ? 0 : (float)priority);
        uint scrambled = (uint)node.InputNode * 0x9E3779B1;
        return ((ulong)(uint)(bits ^ ((bits >> 31) | int.MinValue)) << 32) | ((scrambled ^ (scrambled >> 15)) * 0x85EBCA6B);
    }

    private bool IsBelowNeighbors(int node)
    {
        foreach (ref readonly var link in _graph.LinksOf(node))
        {
            if (_keys[link.Neighbor] < _keys[node])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Adds candidates, lowest first, for as long as one has no neighbour in the batch.</summary>
    private void FillUp(List<int> batch)
    {
        var isBlocked = new bool[_keys.Length];
        batch.Clear();
        foreach (int node in _candidates.OrderBy(node => _keys[node]).Where(node => !isBlocked[node]))
        {
            batch.Add(node);
            foreach (ref readonly var link in _graph.LinksOf(node))
            {
                isBlocked[link.Neighbor] = true;
            }
        }

        batch.Sort();
    }
}
