using System.Numerics;

namespace MixinRouting.Paths;

/// <summary>
/// A view of a graph from which single walks between the source and the target can be deleted. All other walks remain, as
/// walks from <see cref="Start"/> to <see cref="End"/>, and the graph itself is not changed.
/// </summary>
/// <remarks>
/// Deleting a walk copies its nodes, and leads the walk's arcs from each copy to the next. All other arcs of a copy lead back
/// into the graph. The last copy lacks the arc to the end, so exactly this walk is cut off. Deleted walks share the copies of
/// their common prefix, and so form a tree whose root is the start.
/// </remarks>
internal sealed class DeletionGraph<TWeight>(BackwardTree<TWeight> tree) : IGraph<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>The id of the arc that leads to the end from the target, or from a copy of it.</summary>
    private readonly int _finalArc = tree.Graph.ArcCount;

    /// <summary>For each copy, beginning with the start, the node of the graph that it copies.</summary>
    private readonly List<int> _originals = [];

    /// <summary>
    /// The next copy for each arc by which a deleted walk leaves a copy. An entry for the final arc means that the copy lacks it.
    /// </summary>
    private readonly Dictionary<(int Copy, int Arc), int> _redirections = [];

    /// <summary>A new node behind the target. With it, walks that pass the target survive the deletion of their prefix.</summary>
    public int End { get; } = tree.Graph.NodeCount;

    /// <summary>A copy of the source that no arc enters, so that a walk which returns to the source is not cut off.</summary>
    public int Start => End + 1;

    public int NodeCount => Start + _originals.Count;

    /// <summary>Undoes all deletions, and takes over the tree's current source.</summary>
    public void Restart()
    {
        _redirections.Clear();
        _originals.Clear();
        _originals.Add(tree.Source);
    }

    /// <summary>Deletion makes no way shorter, so the distances from before are a consistent bound.</summary>
    public TWeight LowerBound(int node) => node == End ? TWeight.Zero : tree.DistanceFrom(OriginalOf(node));

    public void AddOutgoingArcs(int node, ArcList<TWeight> arcs)
    {
        if (node == End)
        {
            return;
        }

        bool isCopy = node >= Start;
        int original = OriginalOf(node);
        foreach (var (head, arc, weight) in tree.Graph.Outgoing[original])
        {
            if (isCopy && _redirections.TryGetValue((node, arc), out int nextCopy))
            {
                arcs.Add(nextCopy, arc, weight);
            }
            else
            {
                arcs.Add(head, arc, weight);
            }
        }

        if (original == tree.Target && !_redirections.ContainsKey((node, _finalArc)))
        {
            arcs.Add(End, _finalArc, weight: TWeight.Zero);
        }
    }

    /// <summary>Deletes a walk from the source to the target.</summary>
    public void Delete(int[] arcs)
    {
        int copy = Start;
        foreach (int arc in arcs)
        {
            if (!_redirections.TryGetValue((copy, arc), out int nextCopy))
            {
                nextCopy = NodeCount;
                _originals.Add(tree.Graph.Heads[arc]);
                _redirections.Add((copy, arc), nextCopy);
            }

            copy = nextCopy;
        }

        _redirections.Add((copy, _finalArc), End);
    }

    private int OriginalOf(int node) => node < End ? node : _originals[node - Start];
}
