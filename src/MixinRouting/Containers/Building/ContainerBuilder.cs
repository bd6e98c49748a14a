using MixinRouting.Containers.Geometry;
using MixinRouting.Primitives;

namespace MixinRouting.Containers.Building;

/// <summary>Chooses the nodes that get containers, and spreads their arcs over threads in batches of neighbours.</summary>
internal sealed class ContainerBuilder<TContainer>
    where TContainer : unmanaged, IGeometricContainer<TContainer>
{
    private const int BatchesPerRun = 32;

    private readonly ContainerScope _scope;
    private readonly Preparation _preparation;
    private readonly IGraphLayer _hierarchy;
    private readonly GridPoint[] _points;
    private readonly CellLayout _layout;
    private readonly int _lowestCoveredRank;
    private readonly CheckedShape<TContainer> _shape;

    public ContainerBuilder(ContainerScope scope, Preparation preparation)
    {
        (_scope, _preparation) = (scope, preparation);
        _hierarchy = scope.Hierarchy ?? preparation.Borrow<ContractionHierarchy>(scope.Network);
        int nodeCount = scope.Network.NodeCount;
        _lowestCoveredRank = Math.Max(0, nodeCount - (preparation.Setting<ContainerOptions>()?.NodeBudget ?? nodeCount));
        if (_lowestCoveredRank > 0)
        {
            var ranks = Enumerable.Range(_lowestCoveredRank, nodeCount - _lowestCoveredRank);
            var covered = new BitSet(nodeCount);
            foreach (int rank in ranks)
            {
                covered.Add(scope.Hierarchy is null ? _hierarchy.LowerNode(rank) : rank);
            }

            CoveredNodes = covered;
        }

        _shape = new(nodeCount, coveredNodeCount: nodeCount - _lowestCoveredRank);
        Grid = new(scope.Graph, GridProjection.Covering(scope.Graph));
        _points =
            [.. Enumerable.Range(0, nodeCount).Select(node => Grid[scope.Hierarchy is null ? node : _hierarchy.SourceNode(node)])];
        _layout = new(scope.Network, _points, preparation.CancellationToken);
    }

    public NodeGrid Grid { get; }

    public BitSet? CoveredNodes { get; }

    /// <summary>Sets the containers of the arcs that one side follows.</summary>
    public void Fill(Side side, TContainer[] containers)
    {
        string stage = side == Side.Forward ? "Building containers" : "Building backward containers";
        var network = new SweepNetwork(_scope, _hierarchy, _layout, _points, side, _preparation.CancellationToken);
        var runs = Fans(network).Chunk(BatchesPerRun * FirstArcSweep.LaneCount).ToArray();

        // Neighbours share a run for the sake of the cache. Runs are shuffled, so that the pace so far predicts the rest.
        new Random(1).Shuffle(runs);
        var progress = new StageProgress(_preparation.Report, stage, runs.Length);
        var workers = new Workers<TargetCollector>(
            _preparation.MaxThreads, () => new(network), _preparation.CancellationToken);
        workers.Run(runs.Length, (run, collector) =>
        {
            FillRun(network, collector, runs[run], containers);
            progress.Advance(1);
        });
    }

    private IEnumerable<Fan> Fans(SweepNetwork network)
    {
        for (int position = 0; position < _points.Length; position++)
        {
            int degree = _hierarchy.SourceNode(_layout.NodeAt[position]) >= _lowestCoveredRank
                ? network.FirstArcs[position].Length
                : 0;
            for (int first = 0; first < degree; first += Fan.MaxArcs)
            {
                yield return new(position, first, Math.Min(Fan.MaxArcs, degree - first));
            }
        }
    }

    private void FillRun(SweepNetwork network, TargetCollector collector, ReadOnlySpan<Fan> run, TContainer[] containers)
    {
        for (int first = 0; first < run.Length; first += FirstArcSweep.LaneCount)
        {
            _preparation.CancellationToken.ThrowIfCancellationRequested();
            var fans = run[first..Math.Min(run.Length, first + FirstArcSweep.LaneCount)];
            collector.Collect(fans);
            for (int lane = 0; lane < fans.Length; lane++)
            {
                var arcs = fans[lane].ArcsIn(network);
                for (int bit = 0; bit < arcs.Length; bit++)
                {
                    var targets = collector.TargetsOf(fans[lane], lane, bit);
                    containers[arcs[bit].Id] = _shape.Enclose(targets, arcs[bit].Id);
                }
            }
        }
    }
}
