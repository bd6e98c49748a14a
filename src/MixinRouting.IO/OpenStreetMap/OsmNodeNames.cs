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

        int first = ids.AsSpan(0, found).LastIndexOfAnyExcept(id) + 1;
        int count = ids.AsSpan(first).IndexOfAnyExcept(id);
        return [.. Enumerable.Range(first, count < 0 ? ids.Length - first : count)];
    }
}
