using MixinRouting.Runtime;

namespace MixinRouting.Benchmarks.Searching;

/// <summary>
/// What all baselines share with the generated loop: the renumbered rows of arcs, the queue, the layout of labels and the way to
/// reset them.
/// </summary>
internal abstract class BaselineState(Scenario scenario)
{
    protected const int Infinity = int.MaxValue;

    private protected readonly LoopArcs<int> _outgoing = scenario.Copy.Outgoing;
    private protected readonly int[] _ownIds = scenario.Copy.OldIds;
    private protected readonly int[] _loopIds = scenario.Copy.NewIds;
    private protected readonly int[] _distances = [.. Enumerable.Repeat(Infinity, scenario.Graph.NodeCount)];
    private protected readonly int[] _keys = new int[scenario.Graph.NodeCount];
    private protected readonly int[] _touched = new int[scenario.Graph.NodeCount + 1];
    private protected int _touchedCount;
    private protected readonly BucketQueue<int> _queue = new();

    protected void Restart(int source, int key)
    {
        if (_touchedCount > _distances.Length / 8)
        {
            Array.Fill(_distances, Infinity);
        }
        else
        {
            foreach (int node in _touched.AsSpan(0, _touchedCount))
            {
                _distances[node] = Infinity;
            }
        }

        (_distances[source], _keys[source], _touched[0], _touchedCount) = (0, key, source, 1);
        _queue.Clear();
        _queue.Push(key, source);
    }
}
