using System.Runtime.CompilerServices;

namespace MixinRouting.FacilityLocation.Approximation;

/// <summary>Each node's nearest centre. Adding a centre searches only the cell that it takes over.</summary>
internal sealed class Cells
{
    private readonly CenterProblem _problem;

    // A centre is entered from one node or two. A node's distance is a whole part, kept here, plus its entrance's fraction.
    private readonly int[] _distances;
    private readonly int[] _entranceOf;
    private readonly List<(int Center, Fraction Fraction)> _entrances = [];
    private CellSearch _search;

    public Cells(CenterProblem problem)
    {
        _problem = problem;
        (_distances, _entranceOf) = (new int[problem.Graph.NodeCount], new int[problem.Graph.NodeCount]);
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

        // With the smallest fractions first, a tie of whole parts rightly stays with the earlier entrance. Otherwise a scattered
        // order is best: neighbours in a row would each search most of the graph.
        var entrances = Centers.SelectMany(EntrancesOf).OrderBy(entrance => (entrance.Fraction, (uint)entrance.Node * 2654435761));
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
            int center = CenterOf(node);
            if (weights[node] * (_distances[node] + 1L) <= floors[center])
            {
                continue;
            }

            if (_distances[node] == Distances.Overflow<int>())
            {
                throw Distances.OverflowBetween<int>(Centers[center].From, node);
            }

            var distance = _entrances[_entranceOf[node]].Fraction.Plus(_distances[node]).Times(weights[node]);
            if (distance > farthest[center].Distance)
            {
                (farthest[center], floors[center]) = ((node, distance), distance.Floor);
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

    public void Begin(int entrance, int offset) => (_entrance, _offset) = (entrance, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnSettle(int node, int distance, Side side)
    {
        distance = Distances.Add(distance, _offset);
        _isClaimed = distance < distances[node];
        if (_isClaimed)
        {
            (distances[node], entranceOf[node]) = (distance, _entrance);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Allows(int arc) => _isClaimed;
}

[Search]
[Mixin<CellGrowth>]
internal partial struct CellSearch;
