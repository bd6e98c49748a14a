namespace MixinRouting.Generators.Tests.Samples;

// A user's aspect for each hook that needs an index. Each goes as far as its contract allows, and they sit on all three levels.

[Aspect(Level = GraphLevel.Top)]
public struct ExactBound : IUsesIndex<DistanceMatrix>, IPotential<int>, IBackwardPotential<int>
{
    private DistanceMatrix _matrix;

    public void Attach(DistanceMatrix index) => _matrix = index;

    public readonly int LowerBound(int node, int target) => _matrix[node, target] ?? Distances.Infinity<int>();

    public readonly int LowerBoundFromSource(int node, int source) => LowerBound(source, node);
}

[Aspect]
public struct ForwardBound : IUsesIndex<DistanceMatrix>, IPotential<int>
{
    private DistanceMatrix _matrix;

    public void Attach(DistanceMatrix index) => _matrix = index;

    public readonly int LowerBound(int node, int target) => _matrix[node, target] ?? Distances.Infinity<int>();
}

[Aspect]
public struct TightArcs : IUsesIndex<DistanceMatrix>, IArcPruner, IBackwardArcPruner
{
    private DistanceMatrix _matrix;

    public void Attach(DistanceMatrix index) => _matrix = index;

    public readonly bool PrunesArc(int arc, int tail, int target) => !_matrix.IsOnShortestWalk(arc, tail, target);

    public readonly bool PrunesArcFromSource(int arc, int head, int source) => !_matrix.IsOnShortestWalk(arc, source, head);
}

[Aspect(Level = GraphLevel.Rewritten)]
public struct ForwardTightArcs : IUsesIndex<DistanceMatrix>, IArcPruner
{
    private DistanceMatrix _matrix;

    public void Attach(DistanceMatrix index) => _matrix = index;

    public readonly bool PrunesArc(int arc, int tail, int target) => !_matrix.IsOnShortestWalk(arc, tail, target);
}

[Aspect(Level = GraphLevel.Rewritten)]
public struct TightNodes : IUsesIndex<DistanceMatrix>, INodePruner
{
    private DistanceMatrix _matrix;

    public void Attach(DistanceMatrix index) => _matrix = index;

    public readonly bool PrunesNode(int node, int source, int target) =>
        !(_matrix[source, node] + _matrix[node, target] <= _matrix[source, target]);
}

[Aspect(Level = GraphLevel.Top)]
public struct Stall : IUsesIndex<DistanceMatrix>, IStallRule<int>
{
    private DistanceMatrix _matrix;

    public void Attach(DistanceMatrix index) => _matrix = index;

    public readonly bool Stalls(int node, int distance, Side side, ReadOnlySpan<int> labels)
    {
        for (int other = 0; other < _matrix.Graph.NodeCount; other++)
        {
            if ((long)labels[other] + (side == Side.Forward ? _matrix[other, node] : _matrix[node, other]) < distance)
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>Answers every other pair.</summary>
[Aspect(Level = GraphLevel.Top)]
public struct Lookup : IUsesIndex<DistanceMatrix>, IEarlyAnswer<int>
{
    private DistanceMatrix _matrix;

    public void Attach(DistanceMatrix index) => _matrix = index;

    public readonly bool TryAnswer(int source, int target, List<int>? arcs, out int distance)
    {
        distance = _matrix[source, target] ?? Distances.Infinity<int>();
        arcs?.AddRange(_matrix.ArcsBetween(source, target));
        return (source + target) % 2 == 0;
    }
}
