using System.Globalization;

namespace MixinRouting.NestedDissection.Policies;

/// <summary>
/// A connected region's edges in their circular order round each node, which determines the faces of its drawing. A dart is an
/// edge as seen from one of its ends, the dart's tail. Its twin is the same edge seen from the other end. Darts are numbered by
/// tail, and then by angle.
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

    /// <summary>The dart that follows another one on the boundary of their face.</summary>
    public int NextInFace(int dart) => NextRound(_heads[dart], _twins[dart]);

    /// <summary>The dart that follows another one in the circular order round their common tail.</summary>
    public int NextRound(int tail, int dart)
    {
        bool isLast = dart + 1 >= _region.FirstSlots[tail + 1];
        return isLast ? _region.FirstSlots[tail] : dart + 1;
    }

    private static int[] HeadsByAngle(RegionGraph region)
    {
        int[] heads = region.AllNeighbors.ToArray();

        // Equal angles are ordered by the heads' ids in the whole graph, so that every region orders them alike.
        var angles = new (double Radians, int OriginalNode)[heads.Length];
        for (int node = 0; node < region.NodeCount; node++)
        {
            var center = region.PointOf(node);
            int first = region.FirstSlots[node];
            int end = region.FirstSlots[node + 1];
            for (int dart = first; dart < end; dart++)
            {
                var point = region.PointOf(heads[dart]);
                double radians = Math.Atan2(point.Y - center.Y, point.X - center.X);
                angles[dart] = (radians, region.OriginalNodes[heads[dart]]);
            }

            angles.AsSpan(first..end).Sort(heads.AsSpan(first..end));
        }

        return heads;
    }

    /// <summary>Finds each dart's twin, in linear time.</summary>
    private int[] PairDarts()
    {
        // Group the darts by head. A node has as many incoming darts as outgoing ones, so the groups fit the same slots.
        var incoming = new (int Tail, int Dart)[DartCount];
        int[] nextSlots = _region.FirstSlots.ToArray();
        for (int node = 0; node < _region.NodeCount; node++)
        {
            for (int dart = _region.FirstSlots[node]; dart < _region.FirstSlots[node + 1]; dart++)
            {
                ref int slot = ref nextSlots[_heads[dart]];
                incoming[slot] = (node, dart);
                slot++;
            }
        }

        // At each node, the twin of the dart to a neighbour is the incoming dart from that neighbour.
        var twins = new int[DartCount];
        var dartFrom = new int[_region.NodeCount];
        for (int node = 0; node < _region.NodeCount; node++)
        {
            int first = _region.FirstSlots[node];
            int end = _region.FirstSlots[node + 1];
            foreach (var (tail, dart) in incoming.AsSpan(first..end))
            {
                dartFrom[tail] = dart;
            }

            for (int dart = first; dart < end; dart++)
            {
                twins[dart] = dartFrom[_heads[dart]];
            }
        }

        return twins;
    }
}
