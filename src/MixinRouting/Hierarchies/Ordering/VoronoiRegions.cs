using System.Runtime.InteropServices;

namespace MixinRouting.Hierarchies.Ordering;

/// <summary>
/// Assigns each contracted node to a centre: the remaining node from which it is nearest in the input graph. A centre's region is
/// the nodes assigned to it. When a centre is contracted, it and the nodes of its region become orphans, and the regions around
/// them grow into the gap. All ids are those of the input graph.
/// </summary>
internal sealed partial class VoronoiRegions
{
    private const int None = -1;

    private readonly Graph<int> _graph;

    // By node: its centre, its distance from that centre and, if it is a centre itself, the size of its region.
    private readonly int[] _centers;
    private readonly int[] _distances;
    private readonly int[] _sizes;

    // Each region is a linked list that begins at its centre.
    private readonly int[] _nextMembers;
    private readonly List<int> _orphans = [];
    private readonly List<Endpoint<int>> _rim = [];
    private readonly OrphanSearch _search;

    public VoronoiRegions(Graph<int> graph)
    {
        _graph = graph;
        _centers = [.. Enumerable.Range(0, graph.NodeCount)];
        _nextMembers = [.. Enumerable.Repeat(None, graph.NodeCount)];
        _distances = new int[graph.NodeCount];
        _sizes = new int[graph.NodeCount];
        _search = new(OrphanSearch.Prepare(graph), new IntoOrphans(graph, _centers));
    }

    /// <summary>The number of contracted nodes in a remaining node's region.</summary>
    public int SizeOf(int center) => _sizes[center];

    /// <summary>Leaves a contracted node and its region without a centre until <see cref="Redistribute"/>.</summary>
    public void Dissolve(int center)
    {
        for (int node = center; node != None; node = _nextMembers[node])
        {
            _centers[node] = None;
            _orphans.Add(node);
        }
    }

    /// <summary>Gives each orphan its nearest centre. One that no remaining node reaches stays without a centre.</summary>
    public void Redistribute()
    {
        CollectRim();
        _orphans.Clear();

        // The tree lists each node after its parent, whose centre is therefore known.
        var tree = _search.FindAll(CollectionsMarshal.AsSpan(_rim));
        for (int position = 0; position < tree.NodeCount; position++)
        {
            int node = tree.NodeAt(position);
            if (_centers[node] == None)
            {
                Adopt(node, tree.ParentArcOf(node));
            }
        }
    }

    /// <summary>
    /// Lists the rim of the gap, where the search starts: the nodes that still have a centre and have an arc to an orphan, each
    /// at its distance from its centre.
    /// </summary>
    private void CollectRim()
    {
        _rim.Clear();
        foreach (int orphan in _orphans)
        {
            foreach (var (tail, _, _) in _graph.Incoming[orphan])
            {
                if (_centers[tail] != None)
                {
                    _rim.Add(new(tail, _distances[tail]));
                }
            }
        }
    }

    /// <summary>Puts an orphan in the region of the node from which the search reached it.</summary>
    private void Adopt(int orphan, int parentArc)
    {
        int parent = _graph.Tails[parentArc];
        int center = _centers[parent];
        _centers[orphan] = center;
        _distances[orphan] = Distances.Add(_distances[parent], _graph.Weights[parentArc]);
        _nextMembers[orphan] = _nextMembers[center];
        _nextMembers[center] = orphan;
        _sizes[center]++;
    }

    /// <summary>
    /// Keeps the search among the orphans. All other nodes keep their centres, since no centre has come nearer.
    /// </summary>
    [Aspect]
    internal readonly struct IntoOrphans(Graph<int> graph, int[] centers) : IArcFilter
    {
        public bool Allows(int arc) => centers[graph.Heads[arc]] == None;
    }

    [Search]
    [Mixin<IntoOrphans>]
    private partial struct OrphanSearch;
}
