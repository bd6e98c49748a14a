using System.Numerics;
using MixinRouting.Primitives;

namespace MixinRouting.Graphs;

/// <summary>
/// Chooses the unit of a <see cref="RoundedGraph"/>. Too coarse a unit loses much on every arc, and in too fine a unit long
/// distances saturate. Either only weakens the bounds. The weights alone do not tell how long routes get, so this measures them.
/// </summary>
/// <remarks>
/// Saved indexes recognise their graph by its rounded weights, so the choice must never change.
/// </remarks>
internal static class RoundingUnit
{
    // The longest measured length gets this many bits. Routes may be twice as long, and landmarks hold 30 bits.
    private const int LengthBits = 29;

    // A float holds multiples of the unit exactly up to 24 bits, and RoundedGraph.ToBound relies on that. This leaves room for
    // routes that penalties and detours make eight times as long.
    private const int FloatLengthBits = 21;

    // A length that has this many more bits than the median is an outlier, such as a huge weight that stands for a closed road.
    private const int OutlierBits = 8;

    // The exponents of the smallest positive numbers, and the number of exponents that a double has.
    private const int LowestFloatExponent = -149;
    private const int LowestExponent = -1074;
    private const int ExponentCount = 1024 - LowestExponent;

    private const int SpreadRootCount = 16;

    /// <summary>The unit is two to this power.</summary>
    public static int ExponentFor<TWeight>(Graph<TWeight> graph, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        // A root that lies behind a closed road finds all lengths huge. So two measurements are made, and the shorter counts.
        if (Measure(firstDraw: 1) is not { } first || Measure(firstDraw: 1 + SpreadRootCount) is not { } second)
        {
            return 0;
        }

        int bitCount = Math.Min(first, second) + 1;
        return TWeight.Zero switch
        {
            long => Math.Max(bitCount - LengthBits, 0),
            float => Math.Max(bitCount - FloatLengthBits, LowestFloatExponent),
            _ => Math.Max(bitCount - LengthBits, LowestExponent),
        };

        int? Measure(int firstDraw)
        {
            var roots = Roots(graph.NodeCount, firstDraw);
            return LongestUsualExponent(CountLengthsByExponent(graph, roots, cancellationToken));
        }
    }

    /// <summary>The highest exponent that is no outlier, or null if no length was counted.</summary>
    private static int? LongestUsualExponent(int[] counts)
    {
        int total = counts.Sum();
        if (total == 0)
        {
            return null;
        }

        int median = 0;
        for (long upToMedian = counts[0]; 2 * upToMedian < total; upToMedian += counts[median])
        {
            median++;
        }

        int highestUsual = Math.Min(median + OutlierBits, ExponentCount - 1);
        return Array.FindLastIndex(counts, highestUsual, count => count > 0) + LowestExponent;
    }

    /// <summary>
    /// Covers the graph with shortest-path trees, of which each takes the nodes that the earlier ones have left. For each arc,
    /// it counts the length from its tree's root to the arc's end, unless that is 0.
    /// </summary>
    private static int[] CountLengthsByExponent<TWeight>(
        Graph<TWeight> graph, IEnumerable<int> roots, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        const double Settled = -1;
        var counts = new int[ExponentCount];
        var outgoing = graph.Outgoing;
        var queue = new InlineHeap<double>();
        var distances = new double[graph.NodeCount];
        Array.Fill(distances, double.PositiveInfinity);
        foreach (int root in roots.Where(node => distances[node] != Settled))
        {
            queue.Push(0, root);
            while (queue.TryPop(out double distance, out int node))
            {
                if (distances[node] == Settled)
                {
                    continue;
                }

                cancellationToken.ThrowIfCancellationRequested();
                distances[node] = Settled;
                foreach (var (head, _, weight) in outgoing[node])
                {
                    double length = Distances.Add(distance, double.CreateTruncating(weight));
                    if (length > 0)
                    {
                        counts[Math.ILogB(length) - LowestExponent]++;
                    }

                    if (length < distances[head])
                    {
                        distances[head] = length;
                        queue.Push(length, head);
                    }
                }
            }
        }

        return counts;
    }

    /// <summary>
    /// All nodes, after a few that the golden ratio spreads over the ids. In the order of their ids alone, the trees of a graph
    /// whose arcs lead to lower ids would each be a single node.
    /// </summary>
    private static IEnumerable<int> Roots(int nodeCount, int firstDraw)
    {
        const uint GoldenRatio = 0x9E3779B9;
        var draws = Enumerable.Range(firstDraw, Math.Min(nodeCount, SpreadRootCount));
        var fractions = draws.Select(draw => (uint)draw * GoldenRatio);
        var spread = fractions.Select(fraction => (int)((fraction * (long)nodeCount) >> 32));
        return spread.Concat(Enumerable.Range(0, nodeCount));
    }
}
