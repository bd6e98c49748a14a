using System.Globalization;
using MixinRouting.Primitives;

namespace MixinRouting.IO.OpenStreetMap;

/// <summary>Finds nodes in the ascending list of their OpenStreetMap ids.</summary>
internal sealed class OsmNodeNames(long[] ids) : INodeNames
{
    public string NameOf(int node)
    {
        NodeChecks.RequireNode(node, ids.Length);
        return ids[node].ToString(CultureInfo.InvariantCulture);
    }

    public bool TryGetNode(string name, out int node)
    {
        bool isNumber = long.TryParse(name, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long id);
        node = isNumber && NodesOf(id) is [var first, ..] ? first : -1;
        return node >= 0;
    }

    public int[] NodesOf(long id)
    {
        int found = Array.BinarySearch(ids, id);
        if (found < 0)
        {
            return [];
        }

        int first = found;
        while (first > 0 && ids[first - 1] == id)
        {
            first--;
        }

        var nodes = new List<int>();
        for (int node = first; node < ids.Length && ids[node] == id; node++)
        {
            nodes.Add(node);
        }

        return nodes.ToArray();
    }
}
