using System.Runtime.CompilerServices;
using MixinRouting.IO.OpenStreetMap.Reading;
using static System.FormattableString;

namespace MixinRouting.IO.OpenStreetMap.Building;

/// <summary>The OpenStreetMap nodes that roads refer to, called points here, numbered in the order of their ids.</summary>
internal sealed class RoadNodes
{
    public RoadNodes(List<OsmRoad> roads)
    {
        long referenceCount = 0;
        foreach (var road in roads)
        {
            referenceCount += road.NodeIds.Length;
        }

        if (referenceCount > Graph.MaxCount / 2)
        {
            throw new InvalidDataException(
                Invariant($"The roads have {referenceCount} points; the limit is {Graph.MaxCount / 2}."));
        }

        var ids = new long[referenceCount];
        int count = 0;
        foreach (var road in roads)
        {
            road.NodeIds.CopyTo(ids, count);
            count += road.NodeIds.Length;
        }

        // Sorting brings equal ids together. The distinct ones are then moved to the front, where their positions number them.
        int[] references = RadixSort.Sort(ref ids);
        ReferencedPoints = new int[count];
        int last = -1;
        for (int i = 0; i < ids.Length; i++)
        {
            if (last < 0 || ids[i] != ids[last])
            {
                last++;
                ids[last] = ids[i];
            }

            ReferencedPoints[references[i]] = last;
        }

        Ids = ids[..(last + 1)];
        Positions = new OsmPosition[Ids.Length];
        IsPresent = new bool[Ids.Length];
        IsBarrier = new bool[Ids.Length];
    }

    public long[] Ids { get; }

    /// <summary>The points of all roads, one road after the other.</summary>
    public int[] ReferencedPoints { get; }

    public OsmPosition[] Positions { get; }

    public bool[] IsPresent { get; }

    public bool[] IsBarrier { get; }

    /// <summary>The point with an id. If there is none, it is the complement of the place where the id would be.</summary>
    public int Find(long id) => Array.BinarySearch(Ids, id);

    /// <summary>Takes the positions of those nodes that roads use. Of a repeated node the first counts.</summary>
    [MethodImpl(FirstRun.Hot)]
    public void Locate(List<OsmNode> nodes)
    {
        int point = 0;
        foreach (var node in nodes)
        {
            // Most files are sorted, so the place after the last node is nearly always the right one.
            bool liesLater = point < Ids.Length && Ids[point] < node.Id;
            if (liesLater || (point > 0 && Ids[point - 1] >= node.Id))
            {
                int found = Find(node.Id);
                point = found < 0 ? ~found : found;
            }

            if (point < Ids.Length && Ids[point] == node.Id && !IsPresent[point])
            {
                IsPresent[point] = true;
                Positions[point] = node.Position;
                IsBarrier[point] = node.IsBarrier;
                point++;
            }
        }
    }
}
