namespace MixinRouting.Generators.Tests.Samples;

/// <summary>A user's successor rule. It takes two arcs at a time, and never goes straight back to where it came from.</summary>
[Aspect]
public struct DoubleSteps : IUsesIndex<DistanceMatrix>, ISuccessorRule<int>
{
    private Graph<int> _graph;

    // A successor's id has the id of its first arc, and that of its second one plus 1, or 0 if it has only one.
    private readonly int Radix => _graph.ArcCount + 1;

    public void Attach(DistanceMatrix index) => _graph = index.Graph;

    public readonly void AddSuccessors(int node, int arrival, int target, ArcList<int> successors)
    {
        int cameFrom = arrival < 0 ? -1 : _graph.Tails[arrival / Radix];
        foreach (var first in _graph.Outgoing[node])
        {
            if (first.Neighbor == target)
            {
                successors.Add(target, first.Id * Radix, first.Weight);
                continue;
            }

            foreach (var second in _graph.Outgoing[first.Neighbor])
            {
                if (second.Neighbor != cameFrom)
                {
                    successors.Add(second.Neighbor, (first.Id * Radix) + second.Id + 1, first.Weight + second.Weight);
                }
            }
        }
    }

    public readonly void Unpack(int node, int successor, int head, ArcList<int> arcs)
    {
        int[] ids = [successor / Radix, (successor % Radix) - 1];
        foreach (int arc in ids.Where(arc => arc >= 0))
        {
            arcs.Add(_graph.Heads[arc], arc, _graph.Weights[arc]);
        }
    }
}
