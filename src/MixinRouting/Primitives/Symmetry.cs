using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int? FindUnmatchedArc(
        int nodeCount, ReadOnlySpan<int> tails, ReadOnlySpan<int> heads, ReadOnlySpan<int> weights,
        bool onlyLightest, Func<int, bool>? includesNode)
    {
        const int EndOfList = -1;

        // Each arc goes into a linked list at its end with the lower id, so an arc and its reverse are in the same list.
        var firstArcs = GC.AllocateUninitializedArray<int>(nodeCount);
        var nextArcs = GC.AllocateUninitializedArray<int>(tails.Length);
        Array.Fill(firstArcs, EndOfList);
        for (int arc = 0; arc < tails.Length; arc++)
        {
            int lowerEnd = Math.Min(tails[arc], heads[arc]);
            bool isIncluded = includesNode is null || (includesNode(tails[arc]) && includesNode(heads[arc]));
            if (isIncluded && tails[arc] != heads[arc])
            {
                nextArcs[arc] = firstArcs[lowerEnd];
                firstArcs[lowerEnd] = arc;
            }
        }

        // Sums stop at Overflow, so a weight above it gives the same distances as Overflow does.
        int maxWeight = onlyLightest ? Saturating.Overflow : int.MaxValue;
        var keys = new List<long>();
        foreach (int firstArc in firstArcs)
        {
            keys.Clear();
            for (int arc = firstArc; arc != EndOfList; arc = nextArcs[arc])
            {
                keys.Add(KeyOf(tails[arc], heads[arc], Math.Min(weights[arc], maxWeight)));
            }

            if (FindUnmatchedKey(CollectionsMarshal.AsSpan(keys), onlyLightest) is not { } unmatchedKey)
            {
                continue;
            }

            int unmatched = firstArc;
            while (KeyOf(tails[unmatched], heads[unmatched], Math.Min(weights[unmatched], maxWeight)) != unmatchedKey)
            {
                unmatched = nextArcs[unmatched];
            }

            return unmatched;
        }

        return null;
    }

    /// <summary>
    /// Packs an arc into a number that sorts quickly: its higher end in the upper half, then its weight, and its direction in the
    /// lowest bit. The keys of an arc and of its reverse differ only in that bit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long KeyOf(int tail, int head, int weight)
    {
        long higherEnd = Math.Max(tail, head);
        long direction = tail < head ? 0 : 1;
        return (higherEnd << 32) | ((long)weight << 1) | direction;
    }

    /// <summary>
    /// Sorts one list's keys into groups that differ only in direction, and returns a key whose group lacks one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long? FindUnmatchedKey(Span<long> keys, bool onlyLightest)
    {
        keys.Sort();
        int start = 0;
        while (start < keys.Length)
        {
            long first = keys[start];
            int end = start + 1;
            while (end < keys.Length && keys[end] >> 1 == first >> 1)
            {
                end++;
            }

            bool hasBothDirections = keys[end - 1] != first;
            bool isLightest = start == 0 || keys[start - 1] >> 32 != first >> 32;
            if (!hasBothDirections && (isLightest || !onlyLightest))
            {
                return first;
            }

            start = end;
        }

        return null;
    }
}
