using MixinRouting.Containers.Building;
using MixinRouting.Primitives;

namespace MixinRouting.Containers.Sweeping;

/// <summary>
/// Builds containers by sweeps over a contraction hierarchy. One sweep serves a batch of fans, one in each vector lane. A run is
/// a number of batches whose origins lie close together, and is the work that a thread takes at a time.
/// </summary>
internal sealed class SweepBuilder<TContainer>(ContainerTask<TContainer> task, ContractionHierarchy hierarchy)
    where TContainer : unmanaged, IGeometricContainer<TContainer>
{
    private const int BatchesPerRun = 32;

    private readonly Preparation _preparation = task.Preparation;
    private readonly CellLayout _layout = new(task.Scope.Network, task.Points, task.Preparation.CancellationToken);

    /// <summary>Sets the containers of the arcs that one side of a search follows.</summary>
    public void Fill(Side side, TContainer[] containers, string stage)
    {
        var network = new SweepNetwork(task.Scope, hierarchy, _layout, task.Points, side, _preparation.CancellationToken);
        var runs = Fans(network).Chunk(BatchesPerRun * FirstArcSweep.LaneCount).ToArray();

        // Runs differ in cost from place to place. Shuffling them lets the pace so far predict the rest.
        new Random(1).Shuffle(runs);
        var progress = new StageProgress(_preparation.Report, stage, runs.Length);
        var workers = new Workers<TargetCollector>(_preparation.MaxThreads, () => new(network), _preparation.CancellationToken);
        workers.Run(runs.Length, (run, collector) =>
        {
            foreach (var batch in runs[run].Chunk(FirstArcSweep.LaneCount))
            {
                FillBatch(network, collector, batch, containers);
            }

            progress.Advance(1);
        });
    }

    private IEnumerable<Fan> Fans(SweepNetwork network)
    {
        for (int position = 0; position < _layout.NodeAt.Length; position++)
        {
            bool isCovered = task.CoveredNodes.Contains(_layout.NodeAt[position]);
            int degree = isCovered ? network.FirstArcs[position].Length : 0;
            for (int first = 0; first < degree; first += Fan.MaxArcs)
            {
                yield return new(position, first, Math.Min(Fan.MaxArcs, degree - first));
            }
        }
    }

    private void FillBatch(SweepNetwork network, TargetCollector collector, ReadOnlySpan<Fan> fans, TContainer[] containers)
    {
        _preparation.CancellationToken.ThrowIfCancellationRequested();
        collector.Collect(fans);
        for (int lane = 0; lane < fans.Length; lane++)
        {
            var arcs = fans[lane].ArcsIn(network);
            for (int bit = 0; bit < arcs.Length; bit++)
            {
                var targets = collector.TargetsOf(fans[lane], lane, bit);
                containers[arcs[bit].Id] = task.Shape.Enclose(targets, arcs[bit].Id);
            }
        }
    }
}
