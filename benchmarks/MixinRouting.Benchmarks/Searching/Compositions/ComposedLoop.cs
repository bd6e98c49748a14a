using System.Runtime.CompilerServices;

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
        int loopTarget = _loopIds[target];
        Restart(_loopIds[source], _hooks.Bound(source, target));
        var outgoing = _outgoing;
        int[] distances = _distances;
        var keys = _hooks.HasPotential ? _keys : distances;
        var queue = _queue;
        while (queue.TryPop(out int key, out int node) && node != loopTarget)
        {
            if (key != keys[node])
            {
                continue;
            }

            int distance = distances[node];
            _hooks.OnSettle(_ownIds[node]);

            // The compositions with a potential also count scanned arcs, so they must see them all.
            if (_hooks.HasPotential)
            {
                foreach (ref readonly var arc in outgoing[node])
                {
                    Scan(arc, distance, target, distances);
                }
            }
            else
            {
                foreach (ref readonly var arc in outgoing.Promising(node, distance, distances))
                {
                    Scan(arc, distance, target, distances);
                }
            }
        }

        return Distances.ToAnswer(distances[loopTarget], source, target);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Scan(in AdjacentArc<int> arc, int distance, int target, int[] distances)
    {
        if (!_hooks.Allows(arc.Id))
        {
            return;
        }

        _hooks.OnScan(arc.Id);
        int head = arc.Neighbor;
        int candidate = Distances.Add(distance, _hooks.Cost(arc.Id, arc.Weight, distance));
        if (candidate < distances[head])
        {
            _outgoing.Prefetch(head);
            int newKey = candidate;
            if (_hooks.HasPotential)
            {
                newKey = Distances.Add(candidate, _hooks.Bound(_ownIds[head], target));
                _keys[head] = newKey;
            }

            _touched[_touchedCount] = head;
            _touchedCount += distances[head] == Infinity ? 1 : 0;
            distances[head] = candidate;
            _queue.Push(newKey, head);
            _hooks.OnRelax(arc.Id, _ownIds[head]);
        }
    }
}
