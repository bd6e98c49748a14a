using System.Runtime.CompilerServices;
using MixinRouting.Hierarchies.Contracting;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Ordering;

/// <summary>
/// Orders the nodes by their <see cref="NodePriority"/>. The candidates of a round are the nodes of lowest priority, and its
/// batch is those candidates whose priority is below that of all their neighbours.
/// </summary>
/// <remarks>
/// Part of a priority comes from simulating the node's contraction, which is expensive. When a node's links change, that part is
/// only marked as stale, and it is simulated again once the node is a candidate.
/// </remarks>
internal sealed class PriorityOrder : IContractionOrder
{
    // The key of a contracted node, which is above all others.
    private const ulong Contracted = ulong.MaxValue;

    // About this share of the remaining nodes are candidates. The key that divides them from the rest is taken from a sample.
    private const double CandidateShare = 0.4;
    private const int ThresholdSampleSize = 256;

    // A batch is too small if it has fewer than one in this many candidates.
    private const int MaxCandidatesPerBatchNode = 32;

    // A simulation takes time in the square of the node's degree. Nodes of a higher degree than this go last, by degree.
    private const int MaxSimulatedDegree = 128;
    private const float UnsimulatedPriority = 1e20f;

    // A simulated priority often falls when the node's links change. So a stale one is lowered by this share, or the node would
    // become a candidate too late.
    private const float StaleDiscount = 0.4f;

    private readonly RemainingGraph _graph;
    private readonly ContractionOptions _options;
    private readonly Workers<ContractionWorker> _workers;

    // These two are null if their terms have no weight.
    private readonly VoronoiRegions? _regions;
    private readonly float[]? _centralities;

    private readonly List<int> _candidates = [];
    private readonly List<ulong> _sample = [];

    // By node of the remaining graph. A key is a priority in the form that KeyOf describes.
    private ulong[] _keys;
    private bool[] _isStale;

    // The limits of this round's simulations.
    private WitnessLimits _limits;

    public PriorityOrder(
        Graph<int> input, RemainingGraph graph, ContractionOptions options, Workers<ContractionWorker> workers,
        Preparation preparation)
    {
        _graph = graph;
        _options = options;
        _workers = workers;
        if (options.Priority.VoronoiRegion != 0)
        {
            _regions = new(input);
        }

        if (options.Priority.Betweenness != 0 || options.Priority.Reach != 0)
        {
            _centralities = SampledCentrality.Priorities(input, options.Priority, workers, preparation);
        }

        // All keys start at zero, so the first round simulates every node.
        _keys = new ulong[input.NodeCount];
        _isStale = new bool[input.NodeCount];
        Array.Fill(_isStale, true);
    }

    public void ChooseBatch(List<int> batch, double averageDegree)
    {
        _limits = WitnessLimits.Of(_options.EstimateWitnesses, averageDegree);

        // Refreshing the candidates may lift them all above the threshold, and then the choice starts again.
        while (batch.Count == 0)
        {
            ulong threshold = Threshold();
            CollectCandidates(threshold);
            _workers.RunInChunks(_candidates.Count, Refresh);
            TakeLocalMinima(threshold, batch);
        }

        // Where priorities rise steadily along a path, few nodes are local minima, and there would be as many rounds as nodes.
        if (batch.Count < _candidates.Count / MaxCandidatesPerBatchNode)
        {
            ChooseGreedily(batch);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
            ref var state = ref _graph.Nodes[node];
            state.SimulatedPriority -= StaleDiscount * Math.Abs(state.SimulatedPriority);
            _keys[node] = KeyOf(state);
        }

        // The Voronoi regions that grow need not belong to neighbours of the batch, so any key may change.
        if (_regions is not null)
        {
            _regions.Redistribute();
            for (int node = 0; node < _keys.Length; node++)
            {
                if (_keys[node] != Contracted)
                {
                    _keys[node] = KeyOf(_graph.Nodes[node]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Renumber(int[] oldIds)
    {
        var keys = new ulong[oldIds.Length];
        var isStale = new bool[oldIds.Length];
        for (int node = 0; node < oldIds.Length; node++)
        {
            keys[node] = _keys[oldIds[node]];
            isStale[node] = _isStale[oldIds[node]];
        }

        _keys = keys;
        _isStale = isStale;
    }

    /// <summary>Estimates the key that has <see cref="CandidateShare"/> of the remaining nodes at or below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong Threshold()
    {
        _sample.Clear();
        int stride = (_keys.Length / ThresholdSampleSize) + 1;
        int node = 0;
        while (node < _keys.Length)
        {
            if (_keys[node] == Contracted)
            {
                node++;
                continue;
            }

            _sample.Add(_keys[node]);
            node += stride;
        }

        _sample.Sort();
        return _sample[(int)((_sample.Count - 1) * CandidateShare)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

    /// <summary>Simulates a candidate's contraction again if its priority is stale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refresh(int position, ContractionWorker worker)
    {
        int node = _candidates[position];
        if (!_isStale[node])
        {
            return;
        }

        ref var state = ref _graph.Nodes[node];
        state.SimulatedPriority = state.LinkCount > MaxSimulatedDegree
            ? UnsimulatedPriority * state.LinkCount
            : (float)SimulatedTerms(worker.Contractor.Simulate(node, _limits));
        _keys[node] = KeyOf(state);
        _isStale[node] = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SimulatedTerms(in ContractionEstimate estimate)
    {
        var weights = _options.Priority;
        return (weights.EdgeDifference * (estimate.AddedArcs - estimate.RemovedArcs))
            + (weights.EdgeQuotient * estimate.AddedArcs / Math.Max(1, estimate.RemovedArcs))
            + (weights.Hops * estimate.AddedHops / Math.Max(1, estimate.RemovedHops))
            + (weights.ContractionCost * estimate.ScannedNodes);
    }

    /// <summary>
    /// A number that sorts nodes by priority and is different for each node. Its high half is the priority. Its low half is a
    /// hash of the node's id, which breaks ties evenly over the graph, so that many nodes are local minima.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong KeyOf(in RemainingNode node)
    {
        double priority = PriorityOf(node);
        uint highHalf = SortableBits(double.IsNaN(priority) ? 0 : (float)priority);
        return ((ulong)highHalf << 32) | Scramble(node.InputNode);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PriorityOf(in RemainingNode node)
    {
        var weights = _options.Priority;
        double priority = node.SimulatedPriority;
        priority += weights.Depth * node.Depth;
        priority += weights.ContractedNeighbors * node.ContractedNeighbors;
        priority += _centralities?[node.InputNode] ?? 0;
        priority += weights.AbsorbedNodes * Math.Sqrt(node.AbsorbedNodes);
        priority += _regions is null ? 0 : weights.VoronoiRegion * Math.Sqrt(_regions.SizeOf(node.InputNode));
        return priority;
    }

    /// <summary>Maps floats to unsigned integers of the same order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint SortableBits(float value)
    {
        // A negative number has all its bits flipped, and any other number only its sign bit.
        int bits = BitConverter.SingleToInt32Bits(value);
        int flippedBits = (bits >> 31) | int.MinValue;
        return (uint)(bits ^ flippedBits);
    }

    /// <summary>A multiplicative hash. Both factors are odd and each step can be undone, so no two ids collide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Scramble(int id)
    {
        uint hash = (uint)id * 0x9E3779B1;
        hash ^= hash >> 15;
        return hash * 0x85EBCA6B;
    }

    /// <summary>Keeps the candidates that are still within the threshold, and takes those below their neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeLocalMinima(ulong threshold, List<int> batch)
    {
        int keptCount = 0;
        for (int position = 0; position < _candidates.Count; position++)
        {
            int node = _candidates[position];
            if (_keys[node] > threshold)
            {
                continue;
            }

            _candidates[keptCount] = node;
            keptCount++;
            if (IsBelowNeighbors(node))
            {
                batch.Add(node);
            }
        }

        _candidates.RemoveRange(keptCount, _candidates.Count - keptCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

    /// <summary>
    /// Chooses the batch anew: it goes through the candidates by key, and takes each that has no neighbour in it.
    /// </summary>
    private void ChooseGreedily(List<int> batch)
    {
        var isBlocked = new bool[_keys.Length];
        batch.Clear();
        foreach (int node in _candidates.OrderBy(node => _keys[node]))
        {
            if (isBlocked[node])
            {
                continue;
            }

            batch.Add(node);
            foreach (ref readonly var link in _graph.LinksOf(node))
            {
                isBlocked[link.Neighbor] = true;
            }
        }

        batch.Sort();
    }
}
