namespace MixinRouting.Tests;

/// <summary>
/// Decides whether some place of a large undirected graph is within a radius of all nodes, with no search of the library.
/// A place is ruled out by a witness, which is any node that is too far from it. Lengths are doubled, which makes them whole.
/// </summary>
internal sealed class CenterCertificate(Graph<int> graph)
{
    /// <summary>Twice the distance from a centre to its farthest node.</summary>
    public long DoubledRadiusOf(Center center)
    {
        if (center.Node is { } node)
        {
            return DoubledDistancesFrom((node, 0)).Max();
        }

        int arc = center.Arc.Value;
        long offset = Doubled(center.Offset);
        Assert.Equal((center.From, center.To), (graph.Tails[arc], graph.Heads[arc]));
        Assert.InRange(offset, 0, 2L * graph.Weights[arc]);
        return DistancesFrom(new(arc, offset, offset)).Max();
    }

    /// <summary>Whether a place has less than a doubled radius. The best place has a whole doubled offset.</summary>
    public bool HasPlaceBelow(long doubledRadius, bool isAbsolute)
    {
        // Every node is the tail of some arc.
        var open = Enumerable.Range(0, graph.ArcCount)
            .Select(arc => new Stretch(arc, First: 0, Last: isAbsolute ? 2L * graph.Weights[arc] : 0))
            .ToList();
        while (open.Count > 0)
        {
            long[] fromCandidate = DistancesFrom(open[open.Count / 2]);
            long farthest = fromCandidate.Max();
            if (farthest < doubledRadius)
            {
                return true;
            }

            long[] fromWitness = DoubledDistancesFrom((Array.IndexOf(fromCandidate, farthest), 0));
            open = [.. open.SelectMany(stretch => PartsWithin(stretch, fromWitness, doubledRadius - 1))];
        }

        return false;
    }

    public static long Doubled(Fraction value)
    {
        Assert.InRange(value.Denominator, 1, 2);
        return (long)(2 * value.Numerator / value.Denominator);
    }

    /// <summary>The parts of a stretch that the witness reaches within a limit, through the tail or through the head.</summary>
    private IEnumerable<Stretch> PartsWithin(Stretch stretch, long[] fromWitness, long limit)
    {
        long lastViaTail = limit - fromWitness[graph.Tails[stretch.Arc]];
        long firstViaHead = (2L * graph.Weights[stretch.Arc]) - (limit - fromWitness[graph.Heads[stretch.Arc]]);
        var nearTail = stretch with { Last = Math.Min(stretch.Last, lastViaTail) };
        var nearHead = stretch with { First = Math.Max(stretch.First, firstViaHead) };
        Stretch[] parts = firstViaHead <= lastViaTail + 1 ? [stretch] : [nearTail, nearHead];
        return parts.Where(part => part.First <= part.Last);
    }

    /// <summary>The doubled distances from the first place of a stretch.</summary>
    private long[] DistancesFrom(Stretch stretch) => DoubledDistancesFrom(
        (graph.Tails[stretch.Arc], stretch.First), (graph.Heads[stretch.Arc], (2L * graph.Weights[stretch.Arc]) - stretch.First));

    /// <summary>Dijkstra's algorithm from the textbook, because Bellman and Ford's is too slow on a city.</summary>
    private long[] DoubledDistancesFrom(params (int Node, long Distance)[] sources)
    {
        long[] distances = [.. Enumerable.Repeat(long.MaxValue, graph.NodeCount)];
        var queue = new PriorityQueue<int, long>(sources);
        while (queue.TryDequeue(out int node, out long distance))
        {
            if (distances[node] != long.MaxValue)
            {
                continue;
            }

            distances[node] = distance;
            foreach (var (head, _, weight) in graph.Outgoing[node])
            {
                if (distances[head] == long.MaxValue)
                {
                    queue.Enqueue(head, distance + (2L * weight));
                }
            }
        }

        return distances;
    }

    /// <summary>The places on an arc whose doubled offsets are in a range.</summary>
    private readonly record struct Stretch(int Arc, long First, long Last);
}
