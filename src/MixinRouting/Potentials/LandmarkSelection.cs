using MixinRouting.Primitives;

namespace MixinRouting.Potentials;

/// <summary>
/// Chooses landmarks by Goldberg and Werneck's method "avoid". It grows the shortest-path tree of a random root. A node's
/// shortfall is the amount by which the landmarks so far underestimate its distance from the root. The next landmark is a leaf of
/// the subtree whose shortfalls add up to most, among the subtrees that hold no landmark yet.
/// </summary>
internal sealed partial class LandmarkSelection
{
    private const string Stage = "Choosing landmarks";
    private const int NoNode = -1;

    /// <summary>A root may yield no landmark. The choice ends after this many roots for each landmark that is wanted.</summary>
    private const int RootsPerLandmark = 4;

    /// <summary>The seed is fixed, so that every run chooses the same landmarks.</summary>
    private const int Seed = 1;

    private readonly Graph<int> _graph;
    private readonly Preparation _preparation;
    private readonly int _wantedCount;
    private readonly bool _isSymmetric;
    private readonly LandmarkTable _table;
    private readonly List<int> _landmarks = [];

    // For each node, its distance and its parent in the tree that was grown last.
    private readonly int[] _distances;
    private readonly int[] _parents;

    private TreeSearch _forward;
    private TreeSearch _backward;

    public LandmarkSelection(Graph<int> graph, Preparation preparation)
    {
        var options = preparation.Setting<LandmarkOptions>() ?? new();
        _graph = graph;
        _preparation = preparation;
        _wantedCount = options.Count;
        _isSymmetric = Symmetry.HoldsForLightestArcs(graph.NodeCount, graph.Tails, graph.Heads, graph.Weights);
        _table = LandmarkTable.Empty(graph.NodeCount, _wantedCount, _isSymmetric);
        _distances = new int[graph.NodeCount];
        _parents = new int[graph.NodeCount];
        _forward = new(TreeSearch.Prepare(graph));
        _backward = _isSymmetric ? _forward : new(TreeSearch.Prepare(graph.Reversed()));
    }

    public (int[] Nodes, LandmarkTable Table) Run()
    {
        // A landmark bounds only the distances among nodes that it reaches or is reached by, so a small component would waste it.
        var components = StrongComponents.Of(_graph);
        int[] roots = [.. Enumerable.Range(0, _graph.NodeCount).Where(IsInLargeComponent)];
        int maxAttempts = roots.Length == 0 ? 0 : RootsPerLandmark * _wantedCount;

        var random = new Random(Seed);
        _preparation.Report(Stage, 0);
        for (int attempt = 0; attempt < maxAttempts && _landmarks.Count < _wantedCount; attempt++)
        {
            int root = roots[random.Next(roots.Length)];
            int leaf = FindWorstCoveredLeaf(root, components);
            if (leaf != NoNode)
            {
                AddLandmark(leaf);
            }

            _preparation.Report(Stage, (double)_landmarks.Count / _wantedCount);
        }

        _preparation.Report(Stage, 1);
        return ([.. _landmarks], _table);

        bool IsInLargeComponent(int node) =>
            IsQuarterOrMore(components.SizeOf(components.ComponentOf(node)), of: components.SizeOf(components.Largest));
    }

    private static bool IsQuarterOrMore(int count, int of) => 4L * count >= of;

    private void AddLandmark(int landmark)
    {
        GrowTree(landmark, Side.Forward);
        _table.SetColumn(_landmarks.Count, _distances, Side.Forward);
        if (!_isSymmetric)
        {
            GrowTree(landmark, Side.Backward);
            _table.SetColumn(_wantedCount + _landmarks.Count, _distances, Side.Backward);
        }

        _landmarks.Add(landmark);
    }

    /// <summary>
    /// Grows a shortest-path tree, and fills <see cref="_distances"/> and <see cref="_parents"/>. The tree that is returned lists
    /// each parent before its children.
    /// </summary>
    private SearchTree<int> GrowTree(int root, Side side)
    {
        ref var search = ref side == Side.Forward ? ref _forward : ref _backward;
        var tree = search.FindAll(root, _preparation.CancellationToken);
        var parentEnds = side == Side.Forward ? _graph.Tails : _graph.Heads;

        // The tree would throw if asked for a distance that overflows. So the distances are added up again here, with a cap.
        Array.Fill(_distances, Distances.Infinity<int>());
        _distances[root] = 0;
        int nodeCount = tree.NodeCount;
        for (int position = 1; position < nodeCount; position++)
        {
            int node = tree.NodeAt(position);
            int arc = tree.ParentArcOf(node);
            int parent = parentEnds[arc];
            int distance = Distances.Add(_distances[parent], _graph.Weights[arc]);
            _parents[node] = parent;
            _distances[node] = Math.Min(distance, LandmarkTable.MaxDistance);
        }

        return tree;
    }

    /// <summary>The next landmark, or <see cref="NoNode"/> if no subtree without a landmark has a bound to improve.</summary>
    private int FindWorstCoveredLeaf(int root, StrongComponents components)
    {
        var tree = GrowTree(root, Side.Forward);

        // For each node: the sum of the shortfalls in its subtree, whether that holds a landmark, and its child with the
        // largest sum.
        var shortfalls = new long[_graph.NodeCount];
        var holdsLandmark = new bool[_graph.NodeCount];
        var worstChildren = new int[_graph.NodeCount];
        Array.Fill(worstChildren, NoNode);
        foreach (int landmark in _landmarks)
        {
            holdsLandmark[landmark] = true;
        }

        // A leaf from which the root cannot be reached, such as the sink of a split node, gives bounds in one direction only.
        // Such a leaf is taken only if few nodes can reach the root again, as in an acyclic graph.
        int rootComponent = components.ComponentOf(root);
        bool mayLeaveComponent = !IsQuarterOrMore(components.SizeOf(rootComponent), of: tree.NodeCount);

        // Children come before their parents here, so each subtree is complete when its root is reached.
        int worst = NoNode;
        for (int position = tree.NodeCount - 1; position > 0; position--)
        {
            int node = tree.NodeAt(position);
            int parent = _parents[node];
            holdsLandmark[parent] |= holdsLandmark[node];
            shortfalls[node] += _distances[node] - _table.LowerBound(root, node);
            shortfalls[parent] += shortfalls[node];

            bool isEligible = mayLeaveComponent || components.ComponentOf(node) == rootComponent;
            if (isEligible && !holdsLandmark[node] && shortfalls[node] > 0)
            {
                worstChildren[parent] = Worse(worstChildren[parent], node);
                worst = Worse(worst, node);
            }
        }

        // Descend from the worst subtree's root to a leaf.
        while (worst != NoNode && worstChildren[worst] != NoNode)
        {
            worst = worstChildren[worst];
        }

        return worst;

        int Worse(int known, int node) => known == NoNode || shortfalls[node] > shortfalls[known] ? node : known;
    }

    [Search]
    private partial struct TreeSearch;
}
