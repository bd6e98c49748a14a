namespace MixinRouting.Benchmarks.Searching;

/// <summary>All hooks that the three compositions use.</summary>
internal interface IHooks
{
    bool HasPotential { get; }

    bool Allows(int arc);

    int Cost(int arc, int weight, int arrival);

    int Bound(int node, int target);

    void OnSettle(int node);

    void OnScan(int arc);

    void OnRelax(int arc, int head);
}

/// <summary>
/// The hand-written loop with its hooks left open, as a library without a generator would ship it. The JIT compiles it anew
/// for each struct of hooks, so each way of composing pays only for itself.
/// </summary>
internal sealed class ComposedLoop<THooks>(Scenario scenario, THooks hooks) : BaselineState(scenario)
    where THooks : struct, IHooks
{
    private THooks _hooks = hooks;

    public int? FindDistance(int source, int target)
    {
        ref var hooks = ref _hooks;
        int[] ownIds = _ownIds;
        int loopTarget = _loopIds[target];
        Restart(_loopIds[source], hooks.Bound(source, target));
        var (outgoing, distances, touched) = (_outgoing, _distances, _touched);
        var keys = hooks.HasPotential ? _keys : distances;
        var queue = _queue;
        int touchedCount = 1;
        while (queue.TryPop(out int key, out int node) && node != loopTarget)
        {
            if (key != keys[node])
            {
                continue;
            }

            int distance = distances[node];
            hooks.OnSettle(ownIds[node]);

            // The compositions with a potential also count scanned arcs, so they must see them all.
            var arcs = hooks.HasPotential ? new(outgoing[node]) : outgoing.Promising(node, distance, distances);
            foreach (ref readonly var arc in arcs)
            {
                if (!hooks.Allows(arc.Id))
                {
                    continue;
                }

                hooks.OnScan(arc.Id);
                int head = arc.Neighbor;
                int candidate = Distances.Add(distance, hooks.Cost(arc.Id, arc.Weight, distance));
                if (candidate < distances[head])
                {
                    outgoing.Prefetch(head);
                    int newKey = candidate;
                    if (hooks.HasPotential)
                    {
                        newKey = keys[head] = Distances.Add(candidate, hooks.Bound(ownIds[head], target));
                    }

                    touched[touchedCount] = head;
                    touchedCount += distances[head] == Infinity ? 1 : 0;
                    distances[head] = candidate;
                    queue.Push(newKey, head);
                    hooks.OnRelax(arc.Id, ownIds[head]);
                }
            }
        }

        _touchedCount = touchedCount;
        return Distances.ToAnswer(distances[loopTarget], source, target);
    }
}
