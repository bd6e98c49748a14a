using System.Globalization;

namespace MixinRouting.NestedDissection.Policies;

/// <summary>
/// A connected region's edges in their circular order round each node. A dart is an edge as seen from one of its ends.
/// </summary>
internal sealed class PlaneEmbedding
{
    private readonly RegionGraph _region;
    private readonly int[] _heads;
    private readonly int[] _twins;
    private readonly List<int> _faces = [];

    /// <exception cref="InvalidOperationException">The order given by the coordinates is not that of a plane drawing.</exception>
    public PlaneEmbedding(RegionGraph region)
    {
        _region = region;
        _heads = HeadsByAngle(region);
        _twins = PairDarts();
        var isTraced = new bool[DartCount];
        for (int first = 0; first < DartCount; first++)
        {
            if (!isTraced[first])
            {
                _faces.Add(first);
            }

            for (int dart = first; !isTraced[dart]; dart = NextInFace(dart))
            {
                isTraced[dart] = true;
            }
        }

        // By Euler's formula, only a plane embedding has this many faces.
        int planeFaces = 2 - region.NodeCount + (DartCount / 2);
        if (_faces.Count != planeFaces)
        {
            throw new InvalidOperationException(string.Create(
                CultureInfo.InvariantCulture,
                $"Lipton and Tarjan's separator needs a plane graph, but edges cross among the {region.NodeCount} nodes "
                + $"connected to node {region.OriginalNodes[0]}: they bound {_faces.Count} faces, not {planeFaces}. "
                + $"Use {nameof(FlowSeparator)}."));
        }
    }

    public int DartCount => _heads.Length;

    /// <summary>One dart of each face.</summary>
    public IReadOnlyList<int> Faces => _faces;

    public int HeadOf(int dart) => _heads[dart];

    public int TwinOf(int dart) => _twins[dart];

    public int NextInFace(int dart) => NextRound(_heads[dart], _twins[dart]);

    /// <summary>The dart that follows another one at their common tail.</summary>
    public int NextRound(int tail, int dart) => dart + 1 < _region.FirstSlots[tail + 1] ? dart + 1 : _region.FirstSlots[tail];

    private static int[] HeadsByAngle(RegionGraph region)
    {
        int[] heads = region.AllNeighbors.ToArray();
        var angles = new (double Radians, int OriginalNode)[heads.Length];
        for (int node = 0; node < region.NodeCount; node++)
        {
            var (center, darts) = (region.PointOf(node), region.FirstSlots[node]..region.FirstSlots[node + 1]);
            for (int dart = darts.Start.Value; dart < darts.End.Value; dart++)
            {
                var point = region.PointOf(heads[dart]);
                angles[dart] = (Math.Atan2(point.Y - center.Y, point.X - center.X), region.OriginalNodes[heads[dart]]);
            }

            angles.AsSpan(darts).Sort(heads.AsSpan(darts));
        }

        return heads;
    }

    private int[] PairDarts()
    {
        // Each node first receives its incoming darts with their tails, then matches them to its own by their heads.
        var (tails, incoming, nextSlots) = (new int[DartCount], new int[DartCount], _region.FirstSlots.ToArray());
        for (int node = 0, dart = 0; node < _region.NodeCount; node++)
        {
            for (; dart < _region.FirstSlots[node + 1]; dart++)
            {
                int slot = nextSlots[_heads[dart]]++;
                (tails[slot], incoming[slot]) = (node, dart);
            }
        }

        var (twins, dartFrom) = (new int[DartCount], new int[_region.NodeCount]);
        for (int node = 0; node < _region.NodeCount; node++)
        {
            var (first, end) = (_region.FirstSlots[node], _region.FirstSlots[node + 1]);
            for (int slot = first; slot < end; slot++)
            {
                dartFrom[tails[slot]] = incoming[slot];
            }

            for (int dart = first; dart < end; dart++)
            {
                twins[dart] = dartFrom[_heads[dart]];
            }
        }

        return twins;
    }
}
