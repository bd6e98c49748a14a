using System.Globalization;

namespace MixinRouting.IO.MovingAiFiles;

/// <summary>Names each cell of a grid <c>x:y</c>.</summary>
internal sealed class CellNames(GridMap map) : INodeNames
{
    public GridMap Map => map;

    /// <summary>A sentence that says which names there are.</summary>
    public string Range => $"A node is a cell x:y, from 0:0 to {new GridCell(map.Width - 1, map.Height - 1)}.";

    public string NameOf(int node) => map.KeyOf(node).ToString();

    public bool TryGetNode(string name, out int node)
    {
        var cell = name?.Split(':') is [var x, var y] ? new GridCell(Parse(x), Parse(y)) : new GridCell(-1, -1);
        node = map.Contains(cell) ? map.NodeOf(cell) : -1;
        return node >= 0;
    }

    /// <summary>A column or a row, or -1 if the text is none.</summary>
    private static int Parse(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : -1;
}
