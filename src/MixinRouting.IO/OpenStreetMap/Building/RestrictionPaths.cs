using MixinRouting.IO.OpenStreetMap.Reading;

namespace MixinRouting.IO.OpenStreetMap.Building;

/// <summary>
/// Finds the sequences of passages that fit a restriction's members, whether or not they can be driven. A passage is one
/// direction of one of the <see cref="RoadSegments"/>.
/// </summary>
internal sealed class RestrictionPaths
{
    private readonly RoadSegments _segments;

    /// <summary>The first passage of each way. Its other passages have the numbers that follow.</summary>
    private readonly Dictionary<long, int> _firstPassages = [];

    public RestrictionPaths(RoadSegments segments)
    {
        _segments = segments;
        for (int passage = 0; passage < segments.PassageCount; passage += 2)
        {
            _firstPassages.TryAdd(segments.WayOf(passage), passage);
        }
    }

    public bool HasWay(long way) => _firstPassages.ContainsKey(way);

    public List<int> PassagesOf(long way)
    {
        var passages = new List<int>();
        for (int next = _firstPassages[way]; next < _segments.PassageCount && _segments.WayOf(next) == way; next++)
        {
            passages.Add(next);
        }

        return passages;
    }

    /// <summary>The chains that run through all via ways from end to end, in any order and direction.</summary>
    public List<Via> ChainsOf(long[] viaWays)
    {
        var runs = new List<Via>();
        foreach (long way in viaWays)
        {
            int[] forward = [.. PassagesOf(way).FindAll(passage => passage % 2 == 0)];
            var backward = new int[forward.Length];
            for (int step = 0; step < forward.Length; step++)
            {
                bool hasGap = step > 0 && _segments.EndPoint(forward[step - 1]) != _segments.StartPoint(forward[step]);
                if (hasGap)
                {
                    return [];
                }

                backward[^(step + 1)] = RoadSegments.Opposite(forward[step]);
            }

            int start = _segments.StartPoint(forward[0]);
            int end = _segments.EndPoint(forward[^1]);
            runs.Add(new(start, forward, end));
            runs.Add(new(end, backward, start));
        }

        return [.. runs.Select(first => Extend(first, runs)).OfType<Via>()];
    }

    /// <summary>The paths that come in by a from passage, follow a via chain, and leave by a to passage.</summary>
    public List<int[]> Through(List<Via> vias, List<int> from, List<int> to)
    {
        var paths = new List<int[]>();
        foreach (var via in vias)
        {
            var exits = to.FindAll(passage => _segments.StartPoint(passage) == via.EndPoint);
            foreach (int entry in from.FindAll(passage => _segments.EndPoint(passage) == via.StartPoint))
            {
                foreach (int exit in exits)
                {
                    paths.Add([entry, .. via.Passages, exit]);
                }

                if (paths.Count > OsmLimits.RestrictionPaths)
                {
                    return paths;
                }
            }
        }

        return paths;
    }

    /// <summary>
    /// Appends the other via ways to the first, or returns null if they do not all join. Where several could come next, the order
    /// of the members decides.
    /// </summary>
    private Via? Extend(Via first, List<Via> runs)
    {
        var unused = new List<Via>(runs);
        var passages = new List<int>();
        int end = first.EndPoint;
        var next = first;
        while (next is not null)
        {
            long way = _segments.WayOf(next.Passages[0]);
            unused.RemoveAll(run => _segments.WayOf(run.Passages[0]) == way);
            passages.AddRange(next.Passages);
            end = next.EndPoint;
            next = unused.Find(run => run.StartPoint == end);
        }

        return unused.Count == 0 ? new(first.StartPoint, [.. passages], end) : null;
    }
}

/// <summary>The middle of a restriction. A via node has no passages.</summary>
internal sealed record Via(int StartPoint, int[] Passages, int EndPoint);
