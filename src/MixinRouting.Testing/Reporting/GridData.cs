using MixinRouting.Testing.Comparing;

namespace MixinRouting.Testing.Reporting;

/// <summary>
/// A grid as the page's script reads it. Walls and settled cells mostly lie side by side, so a set of cells is stored as its runs
/// of node ids: the first id of each run, and the id after its last.
/// </summary>
internal sealed class GridData(GridSnapshot grid) : IPictureData
{
    public string Script => "grid.js";

    public void OpenPictures(Markup page, int source, int target) =>
        page.Add($"""
            <div id="maps" data-width="{grid.Width}" data-height="{grid.Height}"
            data-walls="{RunsOf(node => !grid.IsOpen(node))}" data-ends="{PathOf([source, target])}">
            """);

    public string PathOf(int[] nodes) => NumberTable.Encode([.. nodes], columns: 1);

    public string SetOf((int Node, Side Side)[] settled, Side side)
    {
        var nodes = settled.Where(entry => entry.Side == side).Select(entry => entry.Node).ToHashSet();
        return RunsOf(nodes.Contains);
    }

    private string RunsOf(Func<int, bool> isInSet)
    {
        int nodeCount = grid.Width * grid.Height;
        List<int> bounds = [];
        for (int node = 0; node <= nodeCount; node++)
        {
            bool isInRun = bounds.Count % 2 == 1;
            if (isInRun != (node < nodeCount && isInSet(node)))
            {
                bounds.Add(node);
            }
        }

        return NumberTable.Encode(bounds, columns: 1);
    }
}
