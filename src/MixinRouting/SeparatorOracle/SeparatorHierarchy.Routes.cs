using System.Runtime.InteropServices;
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
        return Distances.ToAnswer(Answer(source, target, arcs), source, target) is { } distance
            ? Route<int>.Along(_graph, source, CollectionsMarshal.AsSpan(arcs), distance)
            : default;
    }

    /// <summary>
    /// The general query, for any two nodes. It fills the empty list of arcs if there is one and the distance is exact.
    /// </summary>
    internal int Answer(int source, int target, List<int>? arcs)
    {
        var (from, to) = (AnchorPosition(source), AnchorPosition(target));
        if (from == to)
        {
            int inTree = _treeArcs.Walk(source, target, arcs: null);
            return inTree < Saturating.Overflow && arcs is not null ? _treeArcs.Walk(source, target, arcs) : inTree;
        }

        var tree = _layout.Tree;
        int size = tree[tree.LastCommonRegion(from, to)].RowLength;
        var forward = _tables.Forward.AsSpan(_layout.RowStarts[from], size);
        var backward = _tables.Backward.AsSpan(_layout.RowStarts[to], size);
        int inCore = MinPlus.SmallestJoin(forward, backward);
        int distance = Saturating.Join(_headers[source].ToAnchor, Saturating.Join(inCore, _headers[target].FromAnchor));
        if (arcs is null || distance >= Saturating.Overflow)
        {
            return distance;
        }

        // No shortest route passes a node above the first hub that gives the minimum, so shortcuts lead straight up to that hub.
        int hubColumn = 0;
        while (Saturating.Join(forward[hubColumn], backward[hubColumn]) != inCore)
        {
            hubColumn++;
        }

        var shortcuts = new Stack<int>(Climb(to, hubColumn, _tables.Backward, _weights.Down).Select(edge => ~edge));
        foreach (int edge in Enumerable.Reverse(Climb(from, hubColumn, _tables.Forward, _weights.Up)))
        {
            shortcuts.Push(edge);
        }

        _treeArcs.Walk(source, tree.Nodes[from], arcs);
        _weights.Unpack(shortcuts, arcs);
        _treeArcs.Walk(tree.Nodes[to], target, arcs);
        ZeroCycles.Remove(_graph, arcs);
        return distance;
    }

    /// <summary>
    /// The edges of a shortest way up to a hub. Each step takes the lowest head that will do, so the whole climb looks at each
    /// column at most once.
    /// </summary>
    private List<int> Climb(int position, int hubColumn, int[] table, int[] weights)
    {
        var (chordal, rowStarts) = (_layout.Chordal, _layout.RowStarts);
        var edges = new List<int>();
        for (int edge = chordal.FirstEdges[position + 1] - 1; _layout.Tree.ColumnAt(position) != hubColumn; edge--)
        {
            if (edge < chordal.FirstEdges[position] || _layout.Tree.ColumnAt(chordal.Heads[edge]) < hubColumn)
            {
                throw new InvalidDataException(
                    "The separator hierarchy was read from a file whose distances are not the graph's. Build it again.");
            }

            int head = chordal.Heads[edge];
            if (Saturating.Join(weights[edge], table[rowStarts[head] + hubColumn]) == table[rowStarts[position] + hubColumn])
            {
                edges.Add(edge);
                (position, edge) = (head, chordal.FirstEdges[head + 1]);
            }
        }

        return edges;
    }
}
