using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Ordering;

/// <summary>Assigns each contracted node to the remaining node from which it is nearest in the input graph.</summary>
internal sealed class VoronoiRegions
{
    private const int None = -1;

    private readonly Graph<int> _graph;
    private readonly int[] _centers;
    private readonly int[] _distances;
    private readonly int[] _sizes;

    // Each region is a linked list that begins at its centre.
    private readonly int[] _nextMembers;
    private readonly List<int> _orphans = [];
    private InlineHeap<int> _queue = new();

    public VoronoiRegions(Graph<int> graph)
    {
        _graph = graph;
        _centers = [.. Enumerable.Range(0, graph.NodeCount)];
        _nextMembers = [.. Enumerable.Repeat(None, graph.NodeCount)];
        (_distances, _sizes) = (new int[graph.NodeCount], new int[graph.NodeCount]);
    }

    /// <summary>The contracted nodes in a remaining node's region.</summary>
    public int SizeOf(int center) => _sizes[center];

    /// <summary>Leaves a contracted node and its region without a centre until <see cref="Redistribute"/>.</summary>
    public void Dissolve(int center)
    {
        for (int node = center; node != None; node = _nextMembers[node])
        {
            (_centers[node], _distances[node]) = (None, Distances.Infinity<int>());
            _orphans.Add(node);
        }
    }

    /// <summary>
    /// Grows the regions around into the dissolved ones. A node that no remaining one reaches stays without a centre.
    /// </summary>
    public void Redistribute()
    {
        foreach (int node in _orphans)
        {
            foreach (var (tail, _, weight) in _graph.Incoming[node])
            {
                Offer(tail, node, weight);
            }
        }

        while (_queue.TryPop(out int distance, out int node))
        {
            if (distance == _distances[node])
            {
                int center = _centers[node];
                (_nextMembers[node], _nextMembers[center]) = (_nextMembers[center], node);
                _sizes[center]++;
                foreach (var (head, _, weight) in _graph.Outgoing[node])
                {
                    Offer(node, head, weight);
                }
            }
        }

        _orphans.Clear();
    }

    /// <summary>Only orphans can gain: removing centres brings no other node nearer to one.</summary>
    private void Offer(int tail, int head, int weight)
    {
        int distance = Distances.Add(_distances[tail], weight);
        if (_centers[tail] != None && distance < _distances[head])
        {
            (_centers[head], _distances[head]) = (_centers[tail], distance);
            _queue.Push(distance, head);
        }
    }
}
