namespace MixinRouting.Testing.Comparing;

/// <summary>A grid's open cells when a comparison began. The report keeps to them, whatever happens to the grid later.</summary>
internal sealed class GridSnapshot(GridMap grid)
{
    private readonly long _version = grid.Version;

    public int Width => grid.Width;

    public int Height => grid.Height;

    /// <summary>The node ids of the open cells, in ascending order.</summary>
    public int[] OpenNodes { get; } = [.. Enumerable.Range(0, grid.NodeCount).Where(node => grid.IsOpen(grid.KeyOf(node)))];

    public bool IsOpen(int node) => Array.BinarySearch(OpenNodes, node) >= 0;

    public GridCell CellOf(int node) => grid.KeyOf(node);

    /// <summary>Random pairs of open cells, or none if no cell is open.</summary>
    public (int Source, int Target)[] RandomPairs(int count, int seed)
    {
        var picks = OpenNodes.Length == 0 ? [] : GraphGenerator.Pairs(OpenNodes.Length, count, seed);
        return Array.ConvertAll(picks, pick => (OpenNodes[pick.Source], OpenNodes[pick.Target]));
    }

    public void RequireUnchanged()
    {
        if (grid.Version != _version)
        {
            throw new InvalidOperationException(
                "The grid has changed since the comparison began, so its answers are out of date. Start a new comparison.");
        }
    }
}
