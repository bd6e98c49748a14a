using System.Globalization;
using MixinRouting.Primitives;

namespace MixinRouting.IO.DimacsFiles;

/// <summary>Nodes that a file numbers in a row, from 1 or from 0.</summary>
internal sealed class NumberedNodes(int first, int count) : INodeNames
{
    public int First => first;

    public string NameOf(int node)
    {
        NodeChecks.RequireNode(node, count);
        return (node + first).ToString(CultureInfo.InvariantCulture);
    }

    public bool TryGetNode(string name, out int node)
    {
        bool isNumber = int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out node);
        node -= first;
        return isNumber && (uint)node < (uint)count;
    }
}
