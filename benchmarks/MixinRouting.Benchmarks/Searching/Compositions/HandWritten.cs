using System.Runtime.CompilerServices;
using MixinRouting.Potentials;

namespace MixinRouting.Benchmarks.Searching;

/// <summary>
/// Each composition as an expert would write it: one loop with its data in locals and the aspects' bodies in place. It has
/// the same guard against overflow, but trusts its costs, cannot be cancelled and can give only distances.
/// </summary>
internal sealed class HandWritten(Scenario scenario) : BaselineState(scenario)
{
    private readonly Scenario _scenario = scenario;

    public (long Settled, long Scanned, long Relaxed) Counts { get; private set; }

    public int? OneAspect(int source, int target)
    {
        int loopTarget = _loopIds[target];
        Restart(_loopIds[source], 0);
        var (outgoing, distances, touched, hasToll) = (_outgoing, _distances, _touched, _scenario.HasToll);
        var queue = _queue;
        int touchedCount = 1;
        while (queue.TryPop(out int distance, out int node) && node != loopTarget)
        {
            if (distance != distances[node])
            {
                continue;
            }

            foreach (ref readonly var arc in outgoing.Promising(node, distance, distances))
            {
                int head = arc.Neighbor;
                int candidate = Distances.Add(distance, arc.Weight);
                if (!hasToll[arc.Id] && candidate < distances[head])
                {
                    outgoing.Prefetch(head);
                    touched[touchedCount] = head;
                    touchedCount += distances[head] == Infinity ? 1 : 0;
                    distances[head] = candidate;
                    queue.Push(candidate, head);
                }
            }
        }

        _touchedCount = touchedCount;
        return Distances.ToAnswer(distances[loopTarget], source, target);
    }

    public int? ThreeAspects(int source, int target)
    {
        var (positions, factor) = (_scenario.Lines.Points, _scenario.Lines.WeightPerStep);
        var (goalX, goalY, _) = positions[target];
        int[] ownIds = _ownIds;
        int loopTarget = _loopIds[target];
        Restart(_loopIds[source], Bound(positions[source], goalX, goalY, factor));
        var (outgoing, distances, keys, touched, hasToll) = (_outgoing, _distances, _keys, _touched, _scenario.HasToll);
        var queue = _queue;
        int touchedCount = 1;
        long settled = 0, scanned = 0, relaxed = 0;
        while (queue.TryPop(out int key, out int node) && node != loopTarget)
        {
            if (key != keys[node])
            {
                continue;
            }

            int distance = distances[node];
            settled++;
            foreach (ref readonly var arc in outgoing[node])
            {
                if (hasToll[arc.Id])
                {
                    continue;
                }

                scanned++;
                int head = arc.Neighbor;
                int candidate = Distances.Add(distance, arc.Weight);
                if (candidate < distances[head])
                {
                    outgoing.Prefetch(head);
                    int bound = Bound(positions[ownIds[head]], goalX, goalY, factor);
                    int newKey = keys[head] = Distances.Add(candidate, bound);
                    touched[touchedCount] = head;
                    touchedCount += distances[head] == Infinity ? 1 : 0;
                    distances[head] = candidate;
                    queue.Push(newKey, head);
                    relaxed++;
                }
            }
        }

        (_touchedCount, Counts) = (touchedCount, (settled, scanned, relaxed));
        return Distances.ToAnswer(distances[loopTarget], source, target);
    }

    public int? FiveAspects(int source, int target)
    {
        var (positions, factor, delays) = (_scenario.Lines.Points, _scenario.Lines.WeightPerStep, _scenario.Delays);
        var (goalX, goalY, _) = positions[target];
        int[] ownIds = _ownIds;
        int loopTarget = _loopIds[target];
        Restart(_loopIds[source], Bound(positions[source], goalX, goalY, factor));
        var (outgoing, distances, keys, touched, hasToll) = (_outgoing, _distances, _keys, _touched, _scenario.HasToll);
        var queue = _queue;
        int touchedCount = 1;
        long settled = 0, scanned = 0, relaxed = 0;
        while (queue.TryPop(out int key, out int node) && node != loopTarget)
        {
            if (key != keys[node])
            {
                continue;
            }

            // The rush-hour penalty is the same for all arcs of a node, so it is added once.
            int departure = Distances.Add(distances[node], distances[node] >> 12);
            settled++;
            foreach (ref readonly var arc in outgoing[node])
            {
                if (hasToll[arc.Id])
                {
                    continue;
                }

                scanned++;
                int head = arc.Neighbor;
                int candidate = Distances.Add(departure, Distances.Add(arc.Weight, delays[arc.Id]));
                if (candidate < distances[head])
                {
                    outgoing.Prefetch(head);
                    int bound = Bound(positions[ownIds[head]], goalX, goalY, factor);
                    int newKey = keys[head] = Distances.Add(candidate, bound);
                    touched[touchedCount] = head;
                    touchedCount += distances[head] == Infinity ? 1 : 0;
                    distances[head] = candidate;
                    queue.Push(newKey, head);
                    relaxed++;
                }
            }
        }

        (_touchedCount, Counts) = (touchedCount, (settled, scanned, relaxed));
        return Distances.ToAnswer(distances[loopTarget], source, target);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Bound(in LatticePoint position, int goalX, int goalY, double factor)
    {
        double x = position.X - goalX, y = position.Y - goalY;
        return double.ConvertToIntegerNative<int>(double.MinNative(factor * Math.Sqrt((x * x) + (y * y)), int.MaxValue - 1));
    }
}
