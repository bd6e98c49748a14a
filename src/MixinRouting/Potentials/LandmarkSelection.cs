using MixinRouting.Primitives;

namespace MixinRouting.Potentials;

/// <summary>
/// Chooses landmarks by Goldberg and Werneck's method "avoid": in the shortest-path tree of a random root, the next landmark is a
/// leaf of the branch on which the bounds so far fall shortest.
/// </summary>
internal sealed partial class LandmarkSelection
{
    private const string Stage = "Choosing landmarks";
    private const int RootsPerLandmark = 4;

    private readonly Graph<int> _graph;
    private readonly Preparation _preparation;
    private readonly int _count;
    private readonly bool _isSymmetric;
    private readonly LandmarkTable _table;
    private readonly List<int> _landmarks = [];
    private readonly int[] _distances;
    private readonly int[] _parents;
    private TreeSearch _forward;
    private TreeSearch _backward;

    public LandmarkSelection(Graph<int> graph, Preparation preparation)
    {
        (_graph, _preparation) = (graph, preparation);
        _count = (preparation.Setting<LandmarkOptions>() ?? new()).Count;
        _isSymmetric = Symmetry.HoldsForLightestArcs(graph.NodeCount, graph.Tails, graph.Heads, graph.Weights);
        _table = LandmarkTable.Empty(graph.NodeCount, _count, _isSymmetric);
        (_distances, _parents) = (new int[graph.NodeCount], new int[graph.NodeCount]);
        _forward = new(TreeSearch.Prepare(graph));
        _backward = _isSymmetric ? _forward : new(TreeSearch.Prepare(graph.Reversed()));
    }

    public (int[] Nodes, LandmarkTable Table) Run()
    {
        // A landmark bounds only distances among the nodes that it reaches and is reached by, so it is wasted on an islet.
        var components = StrongComponents.Of(_graph);
        int[] roots = [.. Enumerable.Range(0, _graph.NodeCount).Where(node =>
            4L * components.SizeOf(components.ComponentOf(node)) >= components.SizeOf(components.Largest))];
        var random = new Random(1);
        _preparation.Report(Stage, 0);
        for (int attempt = 0; roots.Length > 0 && attempt < RootsPerLandmark * _count && _landmarks.Count < _count; attempt++)
        {
            int root = roots[random.Next(roots.Length)];
            if (WorstCoveredLeaf(root, components) is >= 0 and int leaf)
            {
                Add(leaf);
            }

            _preparation.Report(Stage, (double)_landmarks.Count / _count);
        }

        _preparation.Report(Stage, 1);
        return ([.. _landmarks], _table);
    }

    private void Add(int landmark)
    {
        Measure(landmark, Side.Forward);
        _table.SetColumn(_landmarks.Count, _distances, Side.Forward);
        if (!_isSymmetric)
        {
            Measure(landmark, Side.Backward);
            _table.SetColumn(_count + _landmarks.Count, _distances, Side.Backward);
        }

        _landmarks.Add(landmark);
    }

    /// <summary>
    /// Grows a tree into the fields, and lists its nodes, parents first. Sums are redone here, capped, so none can throw.
    /// </summary>
    private ReadOnlySpan<int> Measure(int root, Side side)
    {
        var tree = (side == Side.Forward ? ref _forward : ref _backward).FindAll(root, _preparation.CancellationToken);
        var nearEnds = side == Side.Forward ? _graph.Tails : _graph.Heads;
        Array.Fill(_distances, Distances.Infinity<int>());
        _distances[root] = 0;
        foreach (int node in tree.Nodes[1..])
        {
            int arc = tree.ParentArcOf(node);
            _parents[node] = nearEnds[arc];
            _distances[node] = Math.Min(Distances.Add(_distances[nearEnds[arc]], _graph.Weights[arc]), LandmarkTable.MaxDistance);
        }

        return tree.Nodes;
    }

    /// <summary>The next landmark, or -1 if no branch without a landmark has a bound to improve.</summary>
    private int WorstCoveredLeaf(int root, StrongComponents components)
    {
        var nodes = Measure(root, Side.Forward);
        var shortfalls = new long[_graph.NodeCount];
        var isCovered = new bool[_graph.NodeCount];
        var worstChildren = new int[_graph.NodeCount];
        Array.Fill(worstChildren, -1);
        _landmarks.ForEach(landmark => isCovered[landmark] = true);

        // A leaf that cannot get back, such as the sink of a split node, gives bounds in one direction only. It is taken only
        // where few nodes can get back, as in an acyclic graph.
        int home = 4L * components.SizeOf(components.ComponentOf(root)) >= nodes.Length ? components.ComponentOf(root) : -1;
        int worst = -1;
        for (int i = nodes.Length - 1; i > 0; i--)
        {
            int node = nodes[i], parent = _parents[node];
            isCovered[parent] |= isCovered[node];
            shortfalls[node] += _distances[node] - _table.LowerBound(root, node);
            shortfalls[parent] += shortfalls[node];

            if ((home < 0 || components.ComponentOf(node) == home) && !isCovered[node] && shortfalls[node] > 0)
            {
                worstChildren[parent] = Worse(worstChildren[parent], node);
                worst = Worse(worst, node);
            }
        }

        while (worst >= 0 && worstChildren[worst] >= 0)
        {
            worst = worstChildren[worst];
        }

        return worst;

        int Worse(int known, int node) => known < 0 || shortfalls[node] > shortfalls[known] ? node : known;
    }

    [Search]
    private partial struct TreeSearch;
}
