using System.Runtime.InteropServices;

namespace MixinRouting.Paths;

/// <summary>
/// Hoffman and Pavley's method. Each walk follows an earlier one, leaves it by one arc after that walk's own last deviation,
/// and then follows the tree. Only the cheapest deviation of each walk that is not yet taken waits in the queue.
/// </summary>
internal sealed class DeviationWalks(BackwardTree tree)
{
    // Equally long walks come in the order of their discovery, so laps of a zero-weight cycle do not crowd out the others.
    private readonly PriorityQueue<Deviation, (long Length, long Number)> _queue = new();
    private long _queuedCount;

    public IEnumerable<Walk> Enumerate()
    {
        List<int> arcs = [];
        tree.AddPathFrom(tree.Source, arcs);
        var walk = new Walk(tree.DistanceFrom(tree.Source), [.. arcs]);
        yield return walk;

        EnqueueAfter(Deviation.BeforeAll(walk, firstStep: 0));
        while (_queue.TryDequeue(out var deviation, out var key))
        {
            arcs.Clear();
            arcs.AddRange(deviation.Parent.Arcs.AsSpan(0, deviation.Step));
            arcs.Add(deviation.Arc);
            tree.AddPathFrom(tree.Graph.Heads[deviation.Arc], arcs);
            walk = new(key.Length, CollectionsMarshal.AsSpan(arcs).ToArray());
            yield return walk;

            EnqueueAfter(deviation);
            EnqueueAfter(Deviation.BeforeAll(walk, deviation.Step + 1));
        }
    }

    /// <summary>Queues the next deviation from the same walk, in the order of detour and then of arc.</summary>
    private void EnqueueAfter(Deviation previous)
    {
        var next = previous with { Detour = long.MaxValue };
        var outgoing = tree.Graph.Outgoing;
        int[] arcs = previous.Parent.Arcs;
        for (int step = previous.FirstStep; step <= arcs.Length; step++)
        {
            int node = previous.Parent.NodeAt(step, tree);
            int treeArc = step < arcs.Length ? arcs[step] : -1;
            foreach (var (head, arc, weight) in outgoing[node])
            {
                long detour = tree.Detour(node, head, weight);
                if (detour <= next.Detour && arc != treeArc && tree.Contains(head)
                    && (detour > previous.Detour || (detour == previous.Detour && arc > previous.Arc))
                    && (detour < next.Detour || arc < next.Arc))
                {
                    next = next with { Step = step, Arc = arc, Detour = detour };
                }
            }
        }

        if (next.Detour != long.MaxValue)
        {
            _queue.Enqueue(next, (next.Parent.Length + next.Detour, _queuedCount++));
        }
    }

    /// <param name="Parent">The walk that is left.</param>
    /// <param name="FirstStep">The step from which the parent follows the tree.</param>
    /// <param name="Step">The number of arcs that are taken over from the parent.</param>
    /// <param name="Arc">The arc that follows those.</param>
    /// <param name="Detour">How much longer than its parent the new walk is.</param>
    private readonly record struct Deviation(Walk Parent, int FirstStep, int Step, int Arc, long Detour)
    {
        public static Deviation BeforeAll(Walk parent, int firstStep) => new(parent, firstStep, Step: -1, Arc: -1, Detour: -1);
    }
}
