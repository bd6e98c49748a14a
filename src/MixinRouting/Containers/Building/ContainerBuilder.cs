using MixinRouting.Containers.Geometry;
using MixinRouting.Containers.Sweeping;
using MixinRouting.Hierarchies.Contracting;
using MixinRouting.Primitives;

namespace MixinRouting.Containers.Building;

/// <summary>Chooses the method and the nodes whose arcs get containers, and then runs that method for each side.</summary>
internal sealed class ContainerBuilder<TContainer>
    where TContainer : unmanaged, IGeometricContainer<TContainer>
{
    // A road network's hierarchy costs as much as a few hundred searches. Allowing this many keeps it also under a small budget,
    // where its order is the better way to choose the nodes.
    private const int MinSearchesForHierarchy = 2048;

    private readonly ContainerScope _scope;
    private readonly Preparation _preparation;
    private readonly ContainerTask<TContainer> _task;
    private readonly SweepBuilder<TContainer>? _sweeps;

    public ContainerBuilder(ContainerScope scope, Preparation preparation)
    {
        _scope = scope;
        _preparation = preparation;
        var options = preparation.Setting<ContainerOptions>() ?? new();
        int nodeCount = scope.Network.NodeCount;
        int coveredCount = Math.Min(nodeCount, options.NodeBudget ?? nodeCount);
        var hierarchy = scope.Hierarchy ?? FindHierarchy(options.Method, coveredCount);

        int[] coveredNodes = MostImportantNodes(hierarchy, coveredCount);
        CoveredNodes = coveredCount == nodeCount ? null : SetOf(coveredNodes.Select(scope.NodeInGraph));
        Grid = new(scope.Graph, GridProjection.Covering(scope.Graph));
        GridPoint[] points = [.. Enumerable.Range(0, nodeCount).Select(node => Grid[scope.NodeInGraph(node)])];
        _task = new(scope, points, SetOf(coveredNodes), new(nodeCount, coveredCount), preparation);
        if (hierarchy is not null && options.Method != ContainerMethod.Dijkstra)
        {
            _sweeps = new(_task, hierarchy);
        }
    }

    public NodeGrid Grid { get; }

    /// <summary>The nodes of the scope's graph whose arcs get containers, or null if all do.</summary>
    public BitSet? CoveredNodes { get; }

    /// <summary>Sets the containers of the arcs that one side of a search follows.</summary>
    public void Fill(Side side, TContainer[] containers)
    {
        string stage = side == Side.Forward ? "Building containers" : "Building backward containers";
        if (_sweeps is null)
        {
            new DijkstraBuilder<TContainer>(_task, side, containers).Run($"{stage} by Dijkstra's algorithm");
        }
        else
        {
            _sweeps.Fill(side, containers, stage);
        }
    }

    /// <summary>The hierarchy to sweep over, or null if Dijkstra's algorithm is to be used.</summary>
    private ContractionHierarchy? FindHierarchy(ContainerMethod method, int coveredCount)
    {
        var network = _scope.Network;
        if (method != ContainerMethod.Automatic)
        {
            return method == ContainerMethod.HierarchySweep ? _preparation.Borrow<ContractionHierarchy>(network) : null;
        }

        // Nothing cheap tells beforehand whether a graph has a good hierarchy. So the build begins, and gives up as soon as it is
        // on course to cost more than the searches that it would save. It counts steps, not time, so every run decides alike.
        double searchCount = Math.Max(MinSearchesForHierarchy, coveredCount * (_preparation.RunsBackward ? 2.0 : 1.0));
        double stepsPerSearch = (double)network.NodeCount + network.ArcCount;
        double maxSteps = searchCount * stepsPerSearch;
        return _preparation.TryBorrow(network, () => HierarchyBuilder.TryBuild(network, maxSteps, _preparation));
    }

    private int[] MostImportantNodes(ContractionHierarchy? hierarchy, int count)
    {
        var network = _scope.Network;
        var leastImportantFirst = hierarchy?.Order.AsEnumerable()
            ?? Enumerable.Range(0, network.NodeCount).OrderBy(node => network.Outgoing[node].Length);
        return [.. leastImportantFirst.TakeLast(count)];
    }

    private BitSet SetOf(IEnumerable<int> nodes)
    {
        var set = new BitSet(_scope.Network.NodeCount);
        foreach (int node in nodes)
        {
            set.Add(node);
        }

        return set;
    }
}
