namespace MixinRouting.Primitives;

/// <summary>
/// Finds out whether a graph, given as the tail, head and weight of each arc, is the same in both directions. A loop is its own
/// reverse.
/// </summary>
internal static class Symmetry
{
    /// <summary>Returns an arc that has no reverse arc of the same weight, or null if every arc has one.</summary>
    public static int? FindOneWayArc(
        int nodeCount, ReadOnlySpan<int> tails, ReadOnlySpan<int> heads, ReadOnlySpan<int> weights) =>
        FindUnmatchedArc(nodeCount, tails, heads, weights, onlyLightest: false, includesNode: null);

    /// <summary>
    /// Whether the lightest arc between any two nodes weighs the same in both directions, which makes all distances symmetric. If
    /// <paramref name="includesNode"/> is given, only the arcs between nodes that it accepts count.
    /// </summary>
    public static bool HoldsForLightestArcs(
        int nodeCount, ReadOnlySpan<int> tails, ReadOnlySpan<int> heads, ReadOnlySpan<int> weights,
        Func<int, bool>? includesNode = null) =>
        FindUnmatchedArc(nodeCount, tails, heads, weights, onlyLightest: true, includesNode) is null;

    private static int? FindUnmatchedArc(
        int nodeCount, ReadOnlySpan<int> tails, ReadOnlySpan<int> heads, ReadOnlySpan<int> weights,
        bool onlyLightest, Func<int, bool>? includesNode)
    {
        const int EndOfList = -1;

        // Each arc goes into a linked list at its end with the lower id, so an arc and its reverse are in the same list.
        var firstArcs = new int[nodeCount];
        var nextArcs = GC.AllocateUninitializedArray<int>(tails.Length);
        Array.Fill(firstArcs, EndOfList);
        for (int arc = 0; arc < tails.Length; arc++)
        {
            int lowerEnd = Math.Min(tails[arc], heads[arc]);
            nextArcs[arc] = firstArcs[lowerEnd];
            firstArcs[lowerEnd] = arc;
        }

        var entries = new Entry[16];
        for (int node = 0; node < nodeCount; node++)
        {
            int count = 0;
            for (int arc = firstArcs[node]; arc != EndOfList; arc = nextArcs[arc])
            {
                int neighbor = Math.Max(tails[arc], heads[arc]);
                bool isIncluded = includesNode is null || (includesNode(node) && includesNode(neighbor));
                if (neighbor == node || !isIncluded)
                {
                    continue;
                }

                if (count == entries.Length)
                {
                    Array.Resize(ref entries, 2 * count);
                }

                // Sums stop at Overflow, so a weight above it gives the same distances as Overflow does.
                int weight = onlyLightest ? Math.Min(weights[arc], Saturating.Overflow) : weights[arc];
                entries[count] = new(neighbor, weight, IsOutgoing: tails[arc] == node, arc);
                count++;
            }

            if (FindUnmatchedAt(entries.AsSpan(0, count), onlyLightest) is { } unmatched)
            {
                return unmatched;
            }
        }

        return null;
    }

    /// <summary>
    /// Sorts one node's arcs into groups with the same neighbour and weight, and returns an arc of a group that lacks one of the
    /// two directions.
    /// </summary>
    private static int? FindUnmatchedAt(Span<Entry> entries, bool onlyLightest)
    {
        entries.Sort();
        int start = 0;
        while (start < entries.Length)
        {
            var first = entries[start];
            bool hasReverse = false;
            int end = start + 1;
            while (end < entries.Length && entries[end].CompareTo(first) == 0)
            {
                hasReverse |= entries[end].IsOutgoing != first.IsOutgoing;
                end++;
            }

            bool isLightest = start == 0 || entries[start - 1].Neighbor != first.Neighbor;
            bool needsReverse = isLightest || !onlyLightest;
            if (needsReverse && !hasReverse)
            {
                return first.Arc;
            }

            start = end;
        }

        return null;
    }

    private readonly record struct Entry(int Neighbor, int Weight, bool IsOutgoing, int Arc) : IComparable<Entry>
    {
        // Neither ids nor weights are negative, so the differences cannot overflow.
        public int CompareTo(Entry other) => Neighbor != other.Neighbor ? Neighbor - other.Neighbor : Weight - other.Weight;
    }
}
