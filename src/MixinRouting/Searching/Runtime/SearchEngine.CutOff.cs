using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Runtime;

// This part notices a target that filters have cut off. A potential does not know of the filters, so it leads the search through
// all nodes that the source can reach, and makes each dearer than Dijkstra's algorithm would. A few closed arcs usually cut off
// only a small piece of the graph. So a long search now and then walks backward from the target, to see if that piece ends.
public abstract partial class SearchEngine<TWeight>
{
    // The first probe comes when one node in this many has been settled, and each further one after four times as many.
    private const int NodesForFirstProbe = 16;
    private const int ProbeGrowth = 4;

    // A probe may visit one node for this many settled ones, so that it costs a search that does succeed about one percent.
    private const int SettledForProbedNode = 32;
    private const int MinProbedNodes = 8;

    // The loop could pass the run's ends, but would have to keep them in registers all the way.
    private readonly List<Endpoint<TWeight>> _runSources = [];
    private int _runTarget;

    private readonly List<int> _probedNodes = [];
    private BitSet? _isProbed;
    private long _settledAtProbe;
    private int _stepsUntilProbe;

    /// <summary>Whether all filters allow an arc of the input graph. Only a search that probes overrides it.</summary>
    protected virtual bool IsOpen(int arc) => true;

    /// <summary>Counts a settled node, and returns true once it has become known that no source can reach the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool IsCutOff()
    {
        _stepsUntilProbe--;
        return _stepsUntilProbe == 0 && Probe();
    }

    private void ScheduleFirstProbe(ReadOnlySpan<Endpoint<TWeight>> sources, int target)
    {
        _runSources.Clear();
        _runSources.AddRange(sources);
        _runTarget = target;
        _stepsUntilProbe = 1 + ((_storedGraph?.NodeCount ?? 0) / NodesForFirstProbe);
        _settledAtProbe = _stepsUntilProbe;
    }

    /// <summary>Whether the nodes that can reach the target are few, and no source is among them.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Probe()
    {
        long budget = MinProbedNodes + (_settledAtProbe / SettledForProbedNode);
        _stepsUntilProbe = (int)Math.Min((ProbeGrowth - 1) * _settledAtProbe, int.MaxValue);
        _settledAtProbe += _stepsUntilProbe;

        var isProbed = _isProbed ??= new(_storedGraph!.NodeCount);
        isProbed.Clear();
        if (!TryWalkBackward(budget, isProbed))
        {
            return false;
        }

        foreach (var source in _runSources)
        {
            if (isProbed.Contains(source.Node))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Marks all nodes that can reach the target over open arcs, or returns false if there are too many.</summary>
    private bool TryWalkBackward(long maxNodeCount, BitSet isProbed)
    {
        var incoming = _storedGraph!.Incoming;
        _probedNodes.Clear();
        _probedNodes.Add(_runTarget);
        isProbed.Add(_runTarget);
        for (int position = 0; position < _probedNodes.Count; position++)
        {
            if (_probedNodes.Count > maxNodeCount)
            {
                return false;
            }

            foreach (ref readonly var arc in incoming[_probedNodes[position]])
            {
                if (!isProbed.Contains(arc.Neighbor) && IsOpen(arc.Id))
                {
                    isProbed.Add(arc.Neighbor);
                    _probedNodes.Add(arc.Neighbor);
                }
            }
        }

        return true;
    }
}
