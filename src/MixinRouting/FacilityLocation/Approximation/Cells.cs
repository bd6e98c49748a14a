using System.Runtime.CompilerServices;

namespace MixinRouting.FacilityLocation.Approximation;

/// <summary>
/// Knows each node's nearest centre. The nodes that a centre is nearest to are its cell, as in a Voronoi diagram. Adding a centre
/// searches only the cell that it takes over.
/// </summary>
internal sealed class Cells
{
    // Multiplying ids by this prime near 2^32 over the golden ratio scatters them (Fibonacci hashing).
    private const uint ScatteringFactor = 2654435761;

    private readonly CenterProblem _problem;

    // A centre is reached through an entrance: its node, or either end of its edge. A node's distance from its centre is a whole
    // part, which is kept here, plus the fractional part of its entrance's distance.
    private readonly int[] _distances;
    private readonly int[] _entranceOf;
    private readonly List<(int Center, Fraction Fraction)> _entrances = [];
    private CellSearch _search;

    public Cells(CenterProblem problem)
    {
        _problem = problem;
        _distances = new int[problem.Graph.NodeCount];
        _entranceOf = new int[problem.Graph.NodeCount];
        _search = new(CellSearch.Prepare(problem.Graph), new CellGrowth(_distances, _entranceOf));
    }

    public List<Center> Centers { get; } = [];

    /// <summary>The index of a node's nearest centre.</summary>
    public int CenterOf(int node) => _entrances[_entranceOf[node]].Center;

    /// <summary>The whole part of a node's distance, which is all of it while the centres are nodes.</summary>
    public int DistanceOf(int node) => _distances[node];

    public long WeightedDistanceOf(int node) => (long)_problem.NodeWeights[node] * _distances[node];

    /// <summary>Starts again with these centres, of which there must be at least one.</summary>
    public void Assign(IEnumerable<Center> centers)
    {
        Array.Fill(_distances, Distances.Infinity<int>());
        _entrances.Clear();
        Centers.Clear();
        Centers.AddRange(centers.Distinct());
        if (Centers.TrueForAll(center => center.Node is not null))
        {
            GrowAllAtOnce();
            return;
        }

        // With the smallest fractions first, a tie of whole parts rightly stays with the earlier entrance. Otherwise a scattered
        // order is best: neighbours in a row would each search most of the graph.
        var entrances = Centers.SelectMany(EntrancesOf)
            .OrderBy(entrance => (entrance.Fraction, (uint)entrance.Node * ScatteringFactor));
        foreach (var (center, node, distance, fraction) in entrances)
        {
            Grow(center, node, distance, fraction);
        }
    }

    /// <summary>Adds a node. Beside centres inside edges, the cells are exact only after the next <see cref="Assign"/>.</summary>
    public void Add(int node)
    {
        Centers.Add(Center.At(_problem.Graph, node));
        Grow(Centers.Count - 1, node, 0, 0);
    }

    /// <summary>For each centre, the node of its cell with the largest weighted distance, and that distance.</summary>
    public (int Node, Fraction Distance)[] Farthest()
    {
        var farthest = new (int Node, Fraction Distance)[Centers.Count];
        var floors = new long[Centers.Count];
        var weights = _problem.NodeWeights;
        for (int node = 0; node < weights.Length; node++)
        {
            // Most nodes are ruled out with whole numbers, which is much faster than with fractions.
            int center = CenterOf(node);
            if (weights[node] * (_distances[node] + 1L) <= floors[center])
            {
                continue;
            }

            // This throws if the distance has overflowed. It is never null, because the graph is connected.
            int wholePart = Distances.ToAnswer(_distances[node], Centers[center].From, node).GetValueOrDefault();
            var distance = _entrances[_entranceOf[node]].Fraction.Plus(wholePart).Times(weights[node]);
            if (distance > farthest[center].Distance)
            {
                farthest[center] = (node, distance);
                floors[center] = distance.Floor;
            }
        }

        return farthest;
    }

    public Placement ToPlacement() => new([.. Centers], Farthest().Max(farthest => farthest.Distance));

    private IEnumerable<(int Center, int Node, int Distance, Fraction Fraction)> EntrancesOf(Center center, int index)
    {
        yield return Entrance(center.From, center.Offset);
        if (center.Arc is { } arc)
        {
            yield return Entrance(center.To, center.Offset.Times(-1).Plus(_problem.Graph.Weights[arc]));
        }

        (int, int, int, Fraction) Entrance(int node, Fraction distance) =>
            (index, node, (int)distance.Floor, distance.Plus(-distance.Floor));
    }

    /// <summary>Finds the cells of centres at nodes with one search from all of them, which visits each node only once.</summary>
    private void GrowAllAtOnce()
    {
        _problem.Deadline.Check();
        _search.CellGrowth.Begin(entrance: 0, offset: 0);
        Endpoint<int>[] sources = [.. Centers.Select(center => new Endpoint<int>(center.From))];
        var tree = _search.FindAll(sources, _problem.Deadline.CancellationToken);
        for (int center = 0; center < Centers.Count; center++)
        {
            _entrances.Add((center, Fraction: 0));
            _entranceOf[Centers[center].From] = center;
        }

        // Each other node is in the cell of its parent, which comes before it in the tree.
        var tails = _problem.Graph.Tails;
        for (int position = 0; position < _entranceOf.Length; position++)
        {
            int node = tree.NodeAt(position);
            int parentArc = tree.ParentArcOf(node);
            if (parentArc >= 0)
            {
                _entranceOf[node] = _entranceOf[tails[parentArc]];
            }
        }
    }

    private void Grow(int center, int node, int distance, Fraction fraction)
    {
        _problem.Deadline.Check();
        _search.CellGrowth.Begin(_entrances.Count, distance);
        _entrances.Add((center, fraction));
        _search.FindAll(node, _problem.Deadline.CancellationToken);
    }
}

/// <summary>Claims the nodes that a new centre is nearer to, and closes the arcs that leave all others.</summary>
[Aspect]
internal struct CellGrowth(int[] distances, int[] entranceOf) : ISettleObserver<int>, IArcFilter
{
    private int _entrance;
    private int _offset;
    private bool _isClaimed;

    /// <summary>Prepares a search from an entrance that is a whole distance, the offset, away from its centre.</summary>
    public void Begin(int entrance, int offset)
    {
        _entrance = entrance;
        _offset = offset;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnSettle(int node, int distance, Side side)
    {
        distance = Distances.Add(distance, _offset);
        _isClaimed = distance < distances[node];
        if (_isClaimed)
        {
            distances[node] = distance;
            entranceOf[node] = _entrance;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Allows(int arc) => _isClaimed;
}

[Search]
[Mixin<CellGrowth>]
internal partial struct CellSearch;
