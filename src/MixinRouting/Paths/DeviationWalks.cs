using System.Numerics;
using System.Runtime.InteropServices;

namespace MixinRouting.Paths;

/// <summary>
/// Lists walks by Hoffman and Pavley's method. Each walk follows an earlier one, its parent, beyond the parent's own last
/// deviation. It then deviates by one arc, and follows the tree from there. Of each parent's deviations, only the cheapest that
/// has not been listed yet waits in the queue.
/// </summary>
internal sealed class DeviationWalks<TWeight>(BackwardTree<TWeight> tree)
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int NoArc = -1;

    // Equally long walks come in the order of their discovery, so laps of a zero-weight cycle do not crowd out the others.
    private readonly PriorityQueue<Deviation, (TWeight Length, long Number)> _queue = new();
    private long _queuedCount;

    private static TWeight NoDetour => Distances.Infinity<TWeight>();

    public IEnumerable<Walk<TWeight>> Enumerate()
    {
        List<int> arcs = [];
        tree.AddPathFrom(tree.Source, arcs);
        var walk = new Walk<TWeight>(tree.DistanceFrom(tree.Source), [.. arcs]);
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

            // The parent's next deviation takes the place of this one, and the new walk adds its own first deviation.
            EnqueueAfter(deviation);
            EnqueueAfter(Deviation.BeforeAll(walk, firstStep: deviation.Step + 1));
        }
    }

    /// <summary>Queues the next deviation from the same parent, if any. They are ordered by detour and then by arc.</summary>
    private void EnqueueAfter(Deviation previous)
    {
        var next = previous with { Detour = NoDetour };
        var outgoing = tree.Graph.Outgoing;
        int[] arcs = previous.Parent.Arcs;

        // The last step is at the target, from where a walk may go on and come back.
        for (int step = previous.FirstStep; step <= arcs.Length; step++)
        {
            int node = previous.Parent.NodeAt(step, tree);
            int treeArc = step < arcs.Length ? arcs[step] : NoArc;
            foreach (var (head, arc, weight) in outgoing[node])
            {
                // The test of the detour comes first because it rules out most arcs.
                TWeight detour = tree.Detour(node, head, weight);
                if (detour > next.Detour || arc == treeArc || !tree.Contains(head))
                {
                    continue;
                }

                bool isAfterPrevious = detour > previous.Detour || (detour == previous.Detour && arc > previous.Arc);
                if (!isAfterPrevious)
                {
                    continue;
                }

                if (detour < next.Detour || arc < next.Arc)
                {
                    next = next with { Step = step, Arc = arc, Detour = detour };
                }
            }
        }

        if (next.Detour != NoDetour)
        {
            _queue.Enqueue(next, (Length: Distances.Add(next.Parent.Length, next.Detour), Number: _queuedCount));
            _queuedCount++;
        }
    }

    /// <summary>A walk, described by where it leaves its parent.</summary>
    /// <param name="Parent">The walk from which this one deviates.</param>
    /// <param name="FirstStep">The step from which the parent follows the tree.</param>
    /// <param name="Step">The number of arcs that are taken over from the parent.</param>
    /// <param name="Arc">The arc that follows those.</param>
    /// <param name="Detour">How much longer than its parent the new walk is.</param>
    private readonly record struct Deviation(Walk<TWeight> Parent, int FirstStep, int Step, int Arc, TWeight Detour)
    {
        /// <summary>A placeholder that comes before all real deviations from a walk, whose detours are not negative.</summary>
        public static Deviation BeforeAll(Walk<TWeight> parent, int firstStep) =>
            new(parent, firstStep, Step: -1, NoArc, Detour: -TWeight.One);
    }
}
