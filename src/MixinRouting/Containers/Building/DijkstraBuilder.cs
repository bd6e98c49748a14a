using MixinRouting.Primitives;

namespace MixinRouting.Containers.Building;

/// <summary>
/// Builds one side's containers as Möller does, by a search from every node. It needs no hierarchy, and takes quadratic time.
/// </summary>
internal sealed class DijkstraBuilder<TContainer>(ContainerTask<TContainer> task, Side side, TContainer[] containers)
    where TContainer : unmanaged, IGeometricContainer<TContainer>
{
    private readonly Graph<int> _network = task.Scope.NetworkOf(side);
    private readonly Adjacency<int> _firstArcs = task.Scope.FirstArcsOf(side);
    private readonly bool[] _isTarget = task.Scope.IsSoughtBy(side);

    public void Run(string stage)
    {
        var preparation = task.Preparation;
        var prepared = FirstArcSearch.Prepare(_network, cancellationToken: preparation.CancellationToken);
        int[] origins = task.CoveredNodes.ToArray();
        var progress = new StageProgress(preparation.Report, stage, origins.Length);
        var workers = new Workers<Scratch>(preparation.MaxThreads, NewScratch, preparation.CancellationToken);
        workers.Run(origins.Length, (position, scratch) =>
        {
            FillArcsOf(origins[position], scratch);
            progress.Advance(1);
        });

        Scratch NewScratch() => new(new(prepared, new FirstArcs(_network.Outgoing)), new GridPoint[_network.NodeCount]);
    }

    private void FillArcsOf(int origin, Scratch scratch)
    {
        var search = scratch.Search;
        var remaining = _firstArcs[origin];
        while (!remaining.IsEmpty)
        {
            var arcs = remaining[..Math.Min(remaining.Length, FirstArcs.MaxArcs)];
            remaining = remaining[arcs.Length..];
            search.FirstArcs.Begin(origin, arcs);
            search.FindAll(origin, task.Preparation.CancellationToken);
            for (int bit = 0; bit < arcs.Length; bit++)
            {
                var points = TargetsOf(bit, search.FirstArcs, scratch.Points);
                var targets = new ArcTargets(task.Points[origin], task.Points[arcs[bit].Neighbor], points);
                containers[arcs[bit].Id] = task.Shape.Enclose(targets, arcs[bit].Id);
            }
        }
    }

    private ReadOnlySpan<GridPoint> TargetsOf(int bit, FirstArcs firstArcs, GridPoint[] buffer)
    {
        var points = task.Points;
        int count = 0;
        foreach (int node in firstArcs.SettledNodes)
        {
            // Each point is written, and kept only if it counts. That avoids a branch that the processor cannot predict.
            buffer[count] = points[node];
            count += (int)(firstArcs.To(node) >> bit) & (_isTarget[node] ? 1 : 0);
        }

        return buffer.AsSpan(0, count);
    }

    private sealed record Scratch(FirstArcSearch Search, GridPoint[] Points);
}

/// <summary>Dijkstra's algorithm that records the first arcs of all shortest paths.</summary>
[Search]
[Mixin<FirstArcs>]
internal partial struct FirstArcSearch;
