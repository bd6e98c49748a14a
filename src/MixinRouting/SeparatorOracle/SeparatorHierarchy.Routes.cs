using System.Runtime.InteropServices;
using MixinRouting.NestedDissection.Chordal;
using MixinRouting.OracleTables;
using MixinRouting.Primitives;
using MixinRouting.SeparatorOracle;

namespace MixinRouting;

public sealed partial class SeparatorHierarchy
{
    /// <inheritdoc/>
    public Route<int> FindRoute(int source, int target, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        RequireNodes(source, target);
        var arcs = new List<int>();
        int saturated = Answer(source, target, arcs);
        return Distances.ToAnswer(saturated, source, target) is { } distance
            ? Route<int>.Along(_graph, source, CollectionsMarshal.AsSpan(arcs), distance)
            : default;
    }

    /// <summary>The general query, which handles all the cases that the fast one leaves out, and routes.</summary>
    /// <param name="source">Any node.</param>
    /// <param name="target">Any node.</param>
    /// <param name="arcs">
    /// Null, or an empty list. It receives the route if there is one and its length fits in an <c>int</c>.
    /// </param>
    /// <returns>The saturated distance.</returns>
    internal int Answer(int source, int target, List<int>? arcs)
    {
        int from = AnchorPosition(source);
        int to = AnchorPosition(target);
        if (from == to)
        {
            return AnswerWithinTree(source, target, arcs);
        }

        var tree = _layout.Tree;
        int boundarySize = tree[tree.LastCommonRegion(from, to)].RowLength;
        var toHubs = _tables.Forward.AsSpan(_layout.RowStarts[from], boundarySize);
        var fromHubs = _tables.Backward.AsSpan(_layout.RowStarts[to], boundarySize);
        int inCore = MinPlus.SmallestJoin(toHubs, fromHubs);
        int afterFirstAnchor = Saturating.Join(inCore, _headers[target].FromAnchor);
        int distance = Saturating.Join(_headers[source].ToAnchor, afterFirstAnchor);
        if (arcs is null || distance >= Saturating.Overflow)
        {
            return distance;
        }

        // Take the highest hub that gives the minimum. No shortest route passes a node above it, so from both ends a chain of
        // shortcuts leads straight up to it.
        int hubColumn = 0;
        while (Saturating.Join(toHubs[hubColumn], fromHubs[hubColumn]) != inCore)
        {
            hubColumn++;
        }

        _treeArcs.Walk(source, tree.Nodes[from], arcs);
        _weights.Unpack(ShortcutsOverHub(from, to, hubColumn), arcs);
        _treeArcs.Walk(tree.Nodes[to], target, arcs);
        ZeroCycles.Remove(_graph, arcs);
        return distance;
    }

    /// <summary>Two nodes with the same anchor have only one way between them, along their dangling tree.</summary>
    private int AnswerWithinTree(int source, int target, List<int>? arcs)
    {
        int distance = _treeArcs.Walk(source, target, arcs: null);
        if (arcs is not null && distance < Saturating.Overflow)
        {
            _treeArcs.Walk(source, target, arcs);
        }

        return distance;
    }

    /// <summary>
    /// A shortest route between two positions over a hub, in the form that <see cref="ChordalWeights.Unpack"/> takes.
    /// </summary>
    private Stack<int> ShortcutsOverHub(int from, int to, int hubColumn)
    {
        var wayDown = Climb(to, hubColumn, _tables.Backward, _weights.Down);
        var wayUp = Climb(from, hubColumn, _tables.Forward, _weights.Up);

        // The route's last shortcut goes to the bottom of the stack.
        var shortcuts = new Stack<int>(wayDown.Count + wayUp.Count);
        foreach (int edge in wayDown)
        {
            shortcuts.Push(~edge);
        }

        for (int step = wayUp.Count - 1; step >= 0; step--)
        {
            shortcuts.Push(wayUp[step]);
        }

        return shortcuts;
    }

    /// <summary>
    /// The edges of a shortest way between a position and a hub, from the position upward. Each step takes the lowest head that
    /// lies on such a way, so the whole climb looks at each column at most once.
    /// </summary>
    private List<int> Climb(int position, int hubColumn, int[] table, int[] weights)
    {
        var edges = new List<int>();
        while (_layout.Tree.ColumnAt(position) != hubColumn)
        {
            int edge = LowestEdgeTowardHub(position, hubColumn, table, weights);
            edges.Add(edge);
            position = _layout.Chordal.Heads[edge];
        }

        return edges;
    }

    /// <summary>Finds an edge whose weight plus its head's distance to the hub equals the position's own distance.</summary>
    private int LowestEdgeTowardHub(int position, int hubColumn, int[] table, int[] weights)
    {
        var chordal = _layout.Chordal;
        var rowStarts = _layout.RowStarts;
        int distance = table[rowStarts[position] + hubColumn];
        for (int edge = chordal.FirstEdges[position + 1] - 1; edge >= chordal.FirstEdges[position]; edge--)
        {
            int head = chordal.Heads[edge];
            bool isAboveHub = _layout.Tree.ColumnAt(head) < hubColumn;
            if (isAboveHub)
            {
                break;
            }

            if (Saturating.Join(weights[edge], table[rowStarts[head] + hubColumn]) == distance)
            {
                return edge;
            }
        }

        throw new InvalidDataException(
            "The separator hierarchy was read from a file whose distances are not the graph's. Build it again.");
    }
}
